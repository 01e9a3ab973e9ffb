package org.strobe.log.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.strobe.log.Field;
import org.strobe.log.Lines;
import org.strobe.log.Numbers;
import org.strobe.log.Records;
import org.strobe.log.Row;

/**
 * What the first lines of a file are like, for when none has the wanted fields. The best guess then
 * gives the clearest error.
 */
final class Likeness {
  private static final int MOST_KEPT = 100;
  private static final Pattern LIKE_PLAIN =
      Pattern.compile("\\s*+([^\\s,;]++\\s++)?[-+]?\\d[^\\s,;]*+\\s*+");
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\t|]");

  private final Wishes wishes;
  private final List<Lines.Line> first = new ArrayList<>();
  private int lines;
  private int likeJson;
  private int likeLogfmt;
  private int likePlain;
  private boolean jsonLine;

  Likeness(Wishes wishes) {
    this.wishes = wishes;
  }

  /** Notes a line that is no comment. */
  void add(Lines.Line line, Evidence.Sign json, boolean startsJson, Evidence.Sign logfmt) {
    lines++;
    likeJson += json == Evidence.Sign.NONE ? 0 : 1;
    likeLogfmt += logfmt == Evidence.Sign.NONE ? 0 : 1;
    likePlain += LIKE_PLAIN.matcher(line.text()).matches() ? 1 : 0;
    jsonLine |= startsJson;
    if (first.size() < MOST_KEPT) {
      first.add(line);
    }
  }

  int lines() {
    return lines;
  }

  boolean hasJsonLine() {
    return jsonLine;
  }

  boolean isLikeTable() {
    return first.stream().anyMatch(line -> SEPARATOR.matcher(line.text()).find());
  }

  /** A format that reads each line on its own, or else the error that a table lacks a column. */
  Records bestGuess(Lines source) {
    Row row = wishes.row();
    if (jsonLine || 2 * likeJson > lines) {
      return new JsonRecords(source, wishes, !jsonLine);
    }
    if (2 * likeLogfmt > lines) {
      return new LogfmtRecords(source, row);
    }
    if (lines == 0 || (wishes.allowPlainLines() && likePlain == lines)) {
      return new PlainRecords(source, wishes, 0);
    }
    Header best =
        Collections.max(
            first.stream().map(line -> Header.of(line, row)).toList(), Header.byFit(row));
    if (Evidence.onlyNumbersAreWanted(row)) {
      return TableRecords.of(source, wishes, Header.none(best.separator()));
    }
    Field field = best.missing(row).orElse(row.required().get(0));
    String option = field.name().option();
    String byNumber =
        "columns go by number too, as in "
            + (option.isEmpty() ? "$2" : option + (option.equals("--letter") ? " 1" : " 2"));
    String rename = option.isEmpty() ? "" : LineRecords.helpToRename(field) + "; ";
    throw best.lacks(
        field,
        best.separator() == Header.ALIGNED
            ? rename + "if this is free text, --match 'seq=(\\d+)' picks a number out of it"
            : best.names().stream().anyMatch(name -> Numbers.parse(name).isPresent())
                ? "this table seems to have no header; " + byNumber
                : rename + byNumber);
  }
}
