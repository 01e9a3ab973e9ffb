package org.strobe.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells a log's format from the first line that is a JSON object, a header with the wanted columns,
 * or a plain event. It reads no further than that line.
 *
 * <p>Lines above a header are its title. In the other formats they are records like any other.
 */
final class Sniffer {
  /** The header must be among this many lines, blank ones and comments aside. */
  private static final int MAX_LINES = 100;

  private static final int MAX_CHARACTERS = 2_000_000;
  private static final int MAX_HEADER_LINES = 20;
  private static final Pattern PLAIN_HEADER = Pattern.compile("(?i)letter +value");
  private static final Pattern JSON_ARRAY = Pattern.compile("\\[\\s*+(\\{.*|]|)");
  private static final Pattern LIKE_PLAIN = Pattern.compile("([^\\s,;]++\\s++)?[-+]?\\d[^\\s,;]*+");

  private final Lines lines;
  private final Row row;
  private final NameTable alphabet;
  private final boolean allowsPlainLines;
  private final List<Lines.Line> seen = new ArrayList<>();
  private final List<Header> candidates = new ArrayList<>();
  private int likePlain;

  Sniffer(Lines lines, Row row, NameTable alphabet, boolean allowsPlainLines) {
    this.lines = lines;
    this.row = row;
    this.alphabet = alphabet;
    this.allowsPlainLines = allowsPlainLines;
  }

  Records records() {
    PlainRecords plain = new PlainRecords(lines, row, alphabet);
    int characters = 0;
    while (seen.size() < MAX_LINES && characters < MAX_CHARACTERS && lines.next()) {
      String text = lines.text().substring(lines.firstVisible() - lines.start()).strip();
      if (text.isEmpty()) {
        continue;
      }
      Lines.Line line = new Lines.Line(lines.number(), lines.text());
      seen.add(line);
      if (allowsPlainLines && plain.isAtEvent()) {
        lines.replay(seen);
        return plain;
      }
      if (text.startsWith("{")) {
        lines.replay(seen);
        return new JsonRecords(lines, row);
      }
      if (allowsPlainLines && PLAIN_HEADER.matcher(text).matches()) {
        return plain;
      }
      if (JSON_ARRAY.matcher(text).matches()) {
        throw lines.error(0, "this is a JSON array, not JSON Lines", JsonRecords.ONE_OBJECT_A_LINE);
      }
      boolean comment = lines.isComment();
      Header header = Header.of(comment ? line : withRestOfQuote(line), row);
      if (header.missing(row).isEmpty()) {
        return new TableRecords(lines, row, header);
      }
      if (comment) {
        seen.remove(seen.size() - 1);
      } else {
        characters += header.line().text().length();
        candidates.add(header);
        likePlain += LIKE_PLAIN.matcher(text).matches() ? 1 : 0;
      }
    }
    if (candidates.isEmpty() || (allowsPlainLines && likePlain == candidates.size())) {
      lines.replay(seen);
      return plain;
    }
    throw missingColumn(Collections.max(candidates, Header.byFit(row)));
  }

  /** A spreadsheet may break a quoted column name over several lines. */
  private Lines.Line withRestOfQuote(Lines.Line line) {
    StringBuilder text = new StringBuilder(line.text());
    for (int count = 1;
        count < MAX_HEADER_LINES && opensQuote(text.toString()) && lines.next();
        count++) {
      seen.add(new Lines.Line(lines.number(), lines.text()));
      text.append('\n').append(lines.text());
    }
    return new Lines.Line(line.number(), text.toString());
  }

  private static boolean opensQuote(String text) {
    int last = text.lastIndexOf('"');
    return text.length() < MAX_CHARACTERS
        && text.chars().filter(c -> c == '"').count() % 2 == 1
        && (last == 0 || Header.SEPARATORS.contains(text.charAt(last - 1)));
  }

  private LogException missingColumn(Header header) {
    Field field = header.missing(row).orElseThrow();
    return header.error(
        "no column is named "
            + LogException.quote(field.name())
            + "; the columns are "
            + LogException.list(header.names()),
        "name one with "
            + field.option()
            + "; a table needs a header, within its first "
            + MAX_LINES
            + " lines");
  }
}
