package org.strobe.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The body of a call: one JSON object of strings and integers. */
record Request(Map<String, String> fields) {
  private static final JsonFactory FACTORY = new JsonFactory();

  static Request read(InputStream body) throws IOException {
    byte[] bytes = body.readNBytes(RequestLimits.REQUEST_BYTES + 1);
    if (bytes.length > RequestLimits.REQUEST_BYTES) {
      throw new Refusal(413, "the playground takes at most 1 MB; strobe check takes larger specs");
    }
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = FACTORY.createParser(bytes)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw malformed();
      }
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        JsonToken value = json.nextToken();
        if (value != JsonToken.VALUE_STRING && value != JsonToken.VALUE_NUMBER_INT) {
          throw malformed();
        }
        fields.put(name, json.getText());
      }
      if (json.nextToken() != null) {
        throw malformed();
      }
    } catch (JsonProcessingException | CharConversionException e) {
      throw malformed();
    }
    return new Request(fields);
  }

  Optional<String> optional(String name) {
    return Optional.ofNullable(fields.get(name));
  }

  String text(String name) {
    return optional(name).orElseThrow(() -> new Refusal(400, "the field " + name + " is missing"));
  }

  /** A natural number, which is 0 unless given. */
  long number(String name) {
    String digits = optional(name).orElse("0");
    if (!digits.matches("[0-9]{1,18}")) {
      throw new Refusal(400, "the field " + name + " must be a natural number");
    }
    return Long.parseLong(digits);
  }

  /** One of the constants, written in lower case. */
  <E extends Enum<E>> E choice(String name, E[] choices) {
    List<String> names =
        Stream.of(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(text(name));
    if (index < 0) {
      throw new Refusal(400, "the field " + name + " must be one of " + String.join(", ", names));
    }
    return choices[index];
  }

  private static Refusal malformed() {
    return new Refusal(400, "the body must be one JSON object of strings and integers");
  }
}
