package org.strobe.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Picks figures out of what {@code --json} prints. */
final class JsonNumbers {
  private JsonNumbers() {}

  /** The numbers in all fields of that name, at any depth and in order. */
  static List<Number> named(String field, String json) throws IOException {
    List<Number> numbers = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isNumeric() && field.equals(parser.currentName())) {
          numbers.add(parser.getNumberValue());
        }
      }
    }
    return numbers;
  }
}
