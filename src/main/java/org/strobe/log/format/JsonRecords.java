package org.strobe.log.format;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.strobe.log.Field;
import org.strobe.log.FieldName;
import org.strobe.log.Lines;
import org.strobe.log.LogException;

/**
 * JSON, parsed by Jackson as it comes. A record is an object that starts a line, and may span more;
 * an element of an array that starts a line, or that the user names; or a line with JSON after a
 * prefix.
 */
final class JsonRecords extends LineRecords {
  private static final String JSON_HELP = "jq . finds the fault too; --match reads lines as text";

  private final boolean prefixed;
  private final JsonFields fields;
  private final JsonFeed feed;
  private final Optional<String> path;
  private final ToIntFunction<JsonLocation> placeInRecord;

  /** Stands inside an array of records, if it is not null. */
  private @Nullable JsonParser document;

  /** Where the last value ended in the present line, or -1 if the line is done with. */
  private int position = -1;

  /** Where the JSON starts in the record's text, or -1 if it has none. */
  private int jsonStart;

  /**
   * Unless {@code prefixed}, a line that does not start with JSON has no fields: a message may
   * quote a record.
   */
  JsonRecords(Lines lines, Wishes wishes, boolean prefixed) {
    super(lines, wishes.row());
    this.prefixed = prefixed;
    fields = new JsonFields(row);
    feed = new JsonFeed(lines);
    path = wishes.recordsPath();
    placeInRecord = location -> feed.offsetInRecord(feed.indexOf(location));
  }

  /** Whether the present record has JSON in it. */
  boolean hasJson() {
    return jsonStart >= 0;
  }

  @Override
  public boolean next() {
    try {
      while (document == null || !nextElement(document)) {
        feed.endRecord();
        row.clear();
        role = Role.DATA;
        if (!toNextText()) {
          return false;
        }
        if (position < 0) {
          readPrefixed();
          return true;
        }
        if (startDocument()) {
          return true;
        }
      }
      return true;
    } catch (StreamConstraintsException e) {
      throw errorAt(
          0,
          "the record nests deeper than 1000, or holds a number or name of thousands of characters",
          "leave that field out of the log");
    } catch (JsonProcessingException e) {
      throw invalid(e.getLocation());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public long line() {
    return feed.recordLine();
  }

  @Override
  public String text() {
    return feed.recordUpTo(position);
  }

  @Override
  boolean isWholeLine() {
    return position < 0 || (feed.recordStart() == lines.start() && position == lines.end());
  }

  @Override
  public LogException errorAt(int offset, String cause, String help) {
    return feed.recordStart() < 0
        ? super.errorAt(offset, cause, help)
        : new LogException(
            line(), lines.text(), feed.recordStart() - lines.start() + offset, cause, help);
  }

  @Override
  public boolean mayBeCut() {
    return position < 0 && super.mayBeCut();
  }

  @Override
  public List<String> fieldNames() {
    return hasJson() ? JsonFields.pathsIn(text().substring(jsonStart)) : List.of();
  }

  @Override
  public LogException absenceOf(Field field) {
    if (!hasJson()) {
      return errorAt(0, "the line is not a JSON object", "");
    }
    List<String> paths = fieldNames();
    String inArray = ".0." + field.name().text();
    String help =
        paths.stream()
            .filter(found -> found.endsWith(inArray) && path.isEmpty())
            .findFirst()
            .map(
                found ->
                    "--records "
                        + found.substring(0, found.length() - inArray.length())
                        + " reads the elements of that array")
            .or(
                () ->
                    paths.stream()
                        .filter(found -> field.name().text().startsWith(found + "."))
                        .findFirst()
                        .map(
                            text ->
                                "the field "
                                    + LogException.quote(text)
                                    + " is a text, in which a condition finds groups: --event 'e($n) when "
                                    + FieldName.of(text).spelled()
                                    + " ~ `seq\\D+(?<n>\\d+)`'"))
            .orElse(helpToRename(field));
    return errorAt(
        0,
        "the record has no "
            + field.name().described()
            + "; its fields are "
            + LogException.list(paths),
        help);
  }

  /**
   * Moves to the start of a JSON value, or to a line that starts otherwise: then {@link #position}
   * is -1.
   */
  private boolean toNextText() {
    while (position >= 0) {
      char[] chars = lines.chars();
      while (position < lines.end()
          && (Field.isPadding(chars[position]) || chars[position] == ',')) {
        position++;
      }
      if (position < lines.end()) {
        if (JsonStarts.startsJson(chars, position, lines.end())) {
          return true;
        }
        throw errorAt(position - lines.start(), "text follows the object", JSON_HELP);
      }
      position = lines.ending() == Lines.End.MORE && lines.nextPiece() ? lines.start() : -1;
    }
    while (lines.nextPiece()) {
      int first = lines.firstVisible();
      if (first < lines.end()) {
        position =
            JsonStarts.startsJson(lines.chars(), first, lines.end())
                    || (lines.chars()[first] == '[' && path.filter("."::equals).isPresent())
                ? lines.start()
                : -1;
        return true;
      }
    }
    return false;
  }

  /** Returns whether the value is a record itself. */
  private boolean startDocument() throws IOException {
    JsonParser parser = JsonFields.FACTORY.createParser(feed.from(position));
    int start = position;
    boolean isArray = parser.nextToken() == JsonToken.START_ARRAY;
    if (isArray || path.isPresent()) {
      JsonStarts.enterArray(parser, path, lines.number());
      document = parser;
      return false;
    }
    readRecord(parser, start);
    parser.close();
    return true;
  }

  /** At the array's end it reads the rest of the document, and returns false. */
  private boolean nextElement(JsonParser parser) throws IOException {
    feed.endRecord();
    if (parser.nextToken() != JsonToken.END_ARRAY) {
      row.clear();
      readRecord(parser, feed.indexOf(parser.currentTokenLocation()));
      return true;
    }
    while (!parser.getParsingContext().inRoot()) {
      parser.nextToken();
    }
    position = feed.indexOf(parser.currentLocation());
    parser.close();
    document = null;
    return false;
  }

  private void readRecord(JsonParser parser, int start) throws IOException {
    feed.beginRecord(start);
    jsonStart = 0;
    fields.read(parser, placeInRecord);
    parser.finishToken();
    position = feed.indexOf(parser.currentLocation());
  }

  /** All objects on the line fill one row. If none is whole, the line has no fields. */
  private void readPrefixed() throws IOException {
    if (lines.ending() == Lines.End.MORE) {
      throw Lines.tooLong(lines.number());
    }
    jsonStart = -1;
    role = lines.isComment() ? Role.REMARK : Role.DATA;
    char[] chars = lines.chars();
    int at = role == Role.DATA && prefixed ? lines.start() : lines.end();
    while (at < lines.end()) {
      int offset = at - lines.start();
      if (chars[at] != '{' || !JsonStarts.startsJson(chars, at, lines.end())) {
        at++;
        continue;
      }
      try (JsonParser parser =
          JsonFields.FACTORY.createParser(new CharArrayReader(chars, at, lines.end() - at))) {
        parser.nextToken();
        fields.read(parser, location -> offset + (int) location.getCharOffset());
        jsonStart = jsonStart < 0 ? offset : jsonStart;
        at += (int) parser.currentLocation().getCharOffset();
      } catch (JsonProcessingException damaged) {
        row.clear();
        jsonStart = -1;
        at = lines.end();
      }
    }
  }

  private LogException invalid(@Nullable JsonLocation location) {
    position = lines.end();
    if (feed.hasEnded()) {
      return errorAt(
              0,
              "the log ends inside this JSON value",
              "--open passes over a last record that is cut off")
          .cutIf(true);
    }
    if (line() < lines.number()) {
      return errorAt(
          0, "the record that starts here is not valid JSON by line " + lines.number(), JSON_HELP);
    }
    return new LogException(
        lines.number(),
        lines.text(),
        location == null ? 0 : feed.indexOf(location) - lines.start(),
        "the line is not valid JSON",
        JSON_HELP);
  }
}
