package org.strobe.log.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.strobe.log.Field;
import org.strobe.log.FieldName;
import org.strobe.log.Row;

/**
 * Finds the wanted fields in a JSON value. {@code a.b} is the member b of a, or a member named
 * "a.b"; {@code a.0} is the first element of the array a.
 */
final class JsonFields {
  /** Loggers write NaN into fields that are none of our business. */
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  private static final int LISTED_DEPTH = 6;
  private static final int LISTED_MEMBERS = 100;
  private static final int LISTED_CHARACTERS = 200_000;

  /** A place on the way to wanted fields: those that end here, and the members that lead on. */
  private record Step(List<Field> fields, Map<String, Step> members) {
    Step() {
      this(new ArrayList<>(), new HashMap<>());
    }
  }

  private final Step ofObject = new Step();

  /**
   * A record that is an array has columns, and one that is a number or a string is its own value.
   */
  private final Step ofArray = new Step();

  private final Step ofScalar = new Step();

  JsonFields(Row row) {
    Map<String, Step> stepOfPath = new HashMap<>();
    for (Field field : row.fields()) {
      FieldName name = field.name();
      if (name.column() > 0) {
        ofArray
            .members()
            .computeIfAbsent(Integer.toString(name.column() - 1), index -> new Step())
            .fields()
            .add(field);
      }
      if (name.column() == 1 || name.text().equals("value")) {
        ofScalar.fields().add(field);
      }
      if (name.isName()) {
        addPath(field, stepOfPath);
      }
    }
  }

  /** The paths of a record's first fields, shallow ones first. */
  static List<String> pathsIn(String record) {
    Set<String> paths = new LinkedHashSet<>();
    try (JsonParser parser = FACTORY.createParser(record)) {
      do {
        JsonToken token = parser.nextToken();
        JsonStreamContext place = parser.getParsingContext();
        if (token != null && token.isScalarValue() && !place.inRoot() && isWorthListing(place)) {
          paths.add(pathOf(place));
        }
      } while (!parser.getParsingContext().inRoot()
          && parser.currentLocation().getCharOffset() < LISTED_CHARACTERS);
    } catch (IOException cutShort) {
      return List.copyOf(paths);
    }
    return paths.stream()
        .sorted(Comparator.comparingLong(path -> path.chars().filter(c -> c == '.').count()))
        .toList();
  }

  /** As the user would write it; empty for the document itself. */
  static String pathOf(JsonStreamContext place) {
    return place
        .pathAsPointer()
        .toString()
        .replaceFirst("^/", "")
        .replace('/', '.')
        .replace("~1", "/")
        .replace("~0", "~");
  }

  /**
   * Fills the fields from the value on which the parser stands. {@code placeOf} gives a location's
   * offset in the record.
   */
  void read(JsonParser parser, ToIntFunction<JsonLocation> placeOf) throws IOException {
    JsonToken first = parser.currentToken();
    visit(
        parser,
        first == JsonToken.START_OBJECT
            ? ofObject
            : first == JsonToken.START_ARRAY ? ofArray : ofScalar,
        placeOf);
  }

  private static boolean isWorthListing(JsonStreamContext place) {
    for (JsonStreamContext above = place; above != null; above = above.getParent()) {
      if (above.getCurrentIndex() >= (above.inArray() ? 1 : LISTED_MEMBERS)) {
        return false;
      }
    }
    return place.getNestingDepth() <= LISTED_DEPTH;
  }

  private void addPath(Field field, Map<String, Step> stepOfPath) {
    List<String> parts = List.of(field.name().text().split("\\.", -1));
    List<Step> way = new ArrayList<>(List.of(ofObject));
    for (int end = 1; end <= parts.size(); end++) {
      Step step =
          stepOfPath.computeIfAbsent(String.join(".", parts.subList(0, end)), path -> new Step());
      for (int start = 0; start < end; start++) {
        way.get(start).members().put(String.join(".", parts.subList(start, end)), step);
      }
      way.add(step);
    }
    way.get(parts.size()).fields().add(field);
  }

  /** Recurses once for each part of a field's name. */
  private static void visit(JsonParser parser, Step step, ToIntFunction<JsonLocation> placeOf)
      throws IOException {
    for (Field field : step.fields()) {
      take(parser, field, placeOf.applyAsInt(parser.currentTokenLocation()));
    }
    if (parser.currentToken().isStructStart()) {
      for (int index = 0; !parser.nextToken().isStructEnd(); index++) {
        boolean named = parser.currentToken() == JsonToken.FIELD_NAME;
        Step member = step.members().get(named ? parser.currentName() : Integer.toString(index));
        if (named) {
          parser.nextToken();
        }
        if (member == null) {
          parser.skipChildren();
        } else {
          visit(parser, member, placeOf);
        }
      }
    }
  }

  private static void take(JsonParser parser, Field field, int place) throws IOException {
    JsonToken token = parser.currentToken();
    field.mark(
        field.isPresent()
            ? Field.Mark.REPEATED
            : token.isStructStart()
                ? Field.Mark.STRUCTURE
                : token.isNumeric() ? Field.Mark.NUMBER : Field.Mark.TEXT);
    char[] text = parser.getTextCharacters();
    int start = parser.getTextOffset();
    field.set(
        text,
        start,
        start
            + (token == JsonToken.VALUE_NULL || token.isStructStart() ? 0 : parser.getTextLength()),
        place);
    field.detach();
  }
}
