package org.strobe.log;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * JSON Lines, parsed by Jackson. The field {@code a.b} is the member b of a, or a member named
 * "a.b"; {@code a.0} is the first element of an array.
 */
final class JsonRecords implements Records {
  static final String ONE_OBJECT_A_LINE =
      "write one object on each line; jq -c '.[]' makes that of an array, and jq -c . of objects";

  /** Loggers write NaN into fields that are none of our business. */
  private final JsonFactory factory =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  private final Lines lines;
  private final Row row;
  private final Step root = new Step(new ArrayList<>(), new HashMap<>());
  private boolean isObject;

  /** A place on the way to wanted fields: those that end here, and the members that lead on. */
  private record Step(List<Field> fields, Map<String, Step> members) {}

  JsonRecords(Lines lines, Row row) {
    this.lines = lines;
    this.row = row;
    Map<String, Step> stepOfPath = new HashMap<>();
    for (Field field : row.fields) {
      List<String> parts = List.of(field.name().split("\\.", -1));
      List<Step> way = new ArrayList<>(List.of(root));
      for (int end = 1; end <= parts.size(); end++) {
        Step step =
            stepOfPath.computeIfAbsent(
                String.join(".", parts.subList(0, end)),
                path -> new Step(new ArrayList<>(), new HashMap<>()));
        for (int start = 0; start < end; start++) {
          way.get(start).members().put(String.join(".", parts.subList(start, end)), step);
        }
        way.add(step);
      }
      way.get(parts.size()).fields().add(field);
    }
  }

  @Override
  public boolean next() {
    while (lines.next()) {
      int first = lines.firstVisible();
      if (first < lines.end() && !lines.isComment()) {
        row.clear();
        isObject = lines.chars()[first] == '{';
        if (isObject) {
          parse();
        }
        return true;
      }
    }
    return false;
  }

  @Override
  public long line() {
    return lines.number();
  }

  @Override
  public LogException error(Field field, String cause, String help) {
    return lines.error(field.place(), cause, help);
  }

  @Override
  public String describeAbsence(Field field) {
    if (!isObject) {
      return "the line is not a JSON object";
    }
    Set<String> paths = new LinkedHashSet<>();
    try (JsonParser parser = parser()) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue() && isWorthListing(parser)) {
          paths.add(
              parser
                  .getParsingContext()
                  .pathAsPointer()
                  .toString()
                  .substring(1)
                  .replace('/', '.')
                  .replace("~1", "/")
                  .replace("~0", "~"));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> shallowFirst = new ArrayList<>(paths);
    shallowFirst.sort(Comparator.comparingLong(path -> path.chars().filter(c -> c == '.').count()));
    return "the record has no field "
        + LogException.quote(field.name())
        + "; its fields are "
        + LogException.list(shallowFirst);
  }

  /** Leaves out what lies deep, late in an array, or late in a huge record. */
  private static boolean isWorthListing(JsonParser parser) {
    var context = parser.getParsingContext();
    return context.getNestingDepth() <= 4
        && context.getCurrentIndex() < (context.inArray() ? 1 : 100)
        && parser.currentTokenLocation().getColumnNr() < 20_000;
  }

  private JsonParser parser() throws IOException {
    int first = lines.firstVisible();
    return factory.createParser(lines.chars(), first, lines.end() - first);
  }

  private void parse() {
    try (JsonParser parser = parser()) {
      parser.nextToken();
      visit(parser, root);
      if (parser.nextToken() != null) {
        throw lines.error(
            offset(parser.currentTokenLocation()), "text follows the object", ONE_OBJECT_A_LINE);
      }
    } catch (StreamConstraintsException e) {
      throw lines.error(
          0,
          "the record nests deeper than 1000, or holds a number or name of thousands of characters",
          "leave that field out of the log");
    } catch (JsonProcessingException e) {
      throw lines.error(offset(e.getLocation()), "the line is not valid JSON", ONE_OBJECT_A_LINE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads the value on which the parser stands. Recurses once for each part of a field's name. */
  private void visit(JsonParser parser, Step step) throws IOException {
    for (Field field : step.fields()) {
      take(parser, field);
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
          visit(parser, member);
        }
      }
    }
  }

  private void take(JsonParser parser, Field field) throws IOException {
    JsonToken token = parser.currentToken();
    int offset = offset(parser.currentTokenLocation());
    if (field.isPresent()) {
      throw lines.error(
          offset,
          "the record has the field " + LogException.quote(field.name()) + " twice",
          "give the two different names");
    }
    if (token.isStructStart()) {
      throw lines.error(
          offset,
          "the field " + LogException.quote(field.name()) + " holds an object or an array",
          "name a part of it, as in " + field.option() + " a.b or " + field.option() + " a.0");
    }
    char[] text = parser.getTextCharacters();
    int start = parser.getTextOffset();
    int length = token == JsonToken.VALUE_NULL ? 0 : parser.getTextLength();
    field.set(text, start, start + length, offset);
    field.detach();
    if (token.isNumeric()) {
      field.markJsonNumber();
    }
  }

  private int offset(@Nullable JsonLocation location) {
    int indent = lines.firstVisible() - lines.start();
    return location == null ? 0 : Math.max(0, indent + location.getColumnNr() - 1);
  }
}
