package org.strobe.log.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.strobe.log.Field;
import org.strobe.log.Lines;
import org.strobe.log.LogException;
import org.strobe.log.Row;

/** Lines of pairs such as {@code level=info msg="a b"}. Other words may stand among them. */
final class LogfmtRecords extends LineRecords {
  private final char[][] names;

  /**
   * Takes one pair of the line: the name runs from {@code start} to the equals sign, and the value
   * from there to {@code end}.
   */
  private interface Pairs {
    void take(int start, int equals, int end);
  }

  LogfmtRecords(Lines lines, Row row) {
    super(lines, row);
    names =
        Stream.of(row.fields())
            .map(field -> field.name().isName() ? field.name().text().toCharArray() : new char[0])
            .toArray(char[][]::new);
  }

  @Override
  boolean read() {
    if (role == Role.DATA) {
      forPairs(this::fill);
    }
    return true;
  }

  /** Whether the line is more than prose with one equals sign in it. */
  boolean isConvincing() {
    List<String> found = fieldNames();
    return found.size() > 1 || (found.size() == 1 && text().strip().startsWith(found.get(0) + "="));
  }

  @Override
  public LogException absenceOf(Field field) {
    List<String> found = fieldNames();
    return found.isEmpty()
        ? errorAt(0, "the line has no pair such as name=value", "--match reads other text")
        : errorAt(
            0,
            "the record has no "
                + field.name().described()
                + "; its fields are "
                + LogException.list(found),
            helpToRename(field));
  }

  @Override
  public List<String> fieldNames() {
    List<String> found = new ArrayList<>();
    forPairs((start, equals, end) -> found.add(new String(lines.chars(), start, equals - start)));
    return found;
  }

  private void forPairs(Pairs pairs) {
    char[] chars = lines.chars();
    int limit = lines.end();
    int start = lines.firstVisible();
    while (start < limit) {
      int equals = start;
      while (equals < limit && chars[equals] != '=' && !Field.isPadding(chars[equals])) {
        equals++;
      }
      boolean paired = equals > start && equals < limit && chars[equals] == '=';
      boolean quoted = paired && equals + 1 < limit && chars[equals + 1] == '"';
      int end = Field.skipWord(chars, quoted ? closingQuote(equals + 2) : equals, limit);
      if (paired) {
        pairs.take(start, equals, end);
      }
      start = Field.skipPadding(chars, end, limit);
    }
  }

  private int closingQuote(int from) {
    int at = from;
    while (at < lines.end() && lines.chars()[at] != '"') {
      at += lines.chars()[at] == '\\' ? 2 : 1;
    }
    return Math.min(at, lines.end());
  }

  private void fill(int start, int equals, int end) {
    char[] chars = lines.chars();
    for (int index = 0; index < names.length; index++) {
      if (Arrays.equals(names[index], 0, names[index].length, chars, start, equals)) {
        Field field = row.fields()[index];
        int place = equals + 1 - lines.start();
        if (field.isPresent()) {
          field.mark(Field.Mark.REPEATED);
        }
        if (equals + 1 < end && chars[equals + 1] == '"') {
          String quoted = new String(chars, equals + 2, closingQuote(equals + 2) - equals - 2);
          field.set(
              quoted.indexOf('\\') < 0 ? quoted : quoted.replaceAll("\\\\([\"\\\\])", "$1"), place);
        } else {
          boolean separated = end < lines.end() && (chars[end - 1] == ',' || chars[end - 1] == ';');
          field.set(chars, equals + 1, separated ? end - 1 : end, place);
        }
      }
    }
  }
}
