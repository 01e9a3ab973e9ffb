package org.strobe.log.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.strobe.log.Field;
import org.strobe.log.Lines;
import org.strobe.log.LogException;
import org.strobe.log.Numbers;
import org.strobe.log.Row;
import org.strobe.source.Unicode;

/** Tries one line in each format. Trying fills the row, so the present record's fields are lost. */
final class Evidence {
  private final Lines.Line line;
  private final Wishes wishes;
  private final Row row;
  private final boolean startsJson;

  Evidence(Lines.Line line, Wishes wishes) {
    this.line = line;
    this.wishes = wishes.quietly();
    row = wishes.row();
    char[] chars = line.text().toCharArray();
    int first = Field.skipPadding(chars, 0, chars.length);
    startsJson = first < chars.length && JsonStarts.startsJson(chars, first, chars.length);
  }

  /** How well a line speaks for a format. */
  enum Sign {
    NONE,
    /** It has the form, but not the wanted fields. */
    FORM,
    /** It has both. */
    FIELDS
  }

  boolean startsJson() {
    return startsJson;
  }

  /** An array, or an object that does not end on its line, can be nothing but JSON. */
  Sign json() {
    if (startsJson && line.text().strip().startsWith("[")) {
      return Sign.FIELDS;
    }
    if (line.text().indexOf('{') < 0) {
      return Sign.NONE;
    }
    JsonRecords records = new JsonRecords(Lines.of(line), wishes, true);
    try {
      return !records.next() || !records.hasJson()
          ? Sign.NONE
          : row.isUsable() ? Sign.FIELDS : Sign.FORM;
    } catch (LogException unfinished) {
      return Sign.FIELDS;
    }
  }

  Sign logfmt() {
    if (line.text().indexOf('=') < 0) {
      return Sign.NONE;
    }
    LogfmtRecords records = new LogfmtRecords(Lines.of(line), row);
    return !records.next() || !records.isConvincing()
        ? Sign.NONE
        : row.isUsable() ? Sign.FIELDS : Sign.FORM;
  }

  /** The form alone is that of an event with an unnamed letter. */
  Sign plain() {
    PlainRecords records = new PlainRecords(Lines.of(line), wishes, 0);
    return !wishes.allowPlainLines() || !records.next() || !records.isAtEvent()
        ? Sign.NONE
        : records.isSurelyAtEvent() ? Sign.FIELDS : Sign.FORM;
  }

  /** The line as a header that has every required column, and some of them by name. */
  Optional<Header> header() {
    String lowered =
        Unicode.composed(line.text().replace('\u00A0', ' ').replace('\n', ' '))
            .toLowerCase(Locale.ROOT);
    if (row.required().stream()
            .noneMatch(
                field ->
                    field.name().isName()
                        && lowered.contains(
                            Unicode.composed(
                                    field
                                        .name()
                                        .text()
                                        .replace('\u00A0', ' ')
                                        .replace("\"", "")
                                        .strip())
                                .toLowerCase(Locale.ROOT)))
        && line.text().indexOf('"') < 0) {
      return Optional.empty();
    }
    Header header = Header.of(line, row);
    if (header.missing(row).isPresent() || logfmt() != Sign.NONE) {
      return Optional.empty();
    }
    if (!onlyNumbersAreWanted(row)) {
      // Words with a number among them are a message.
      return Optional.of(header)
          .filter(
              found ->
                  found.separator() != Header.ALIGNED
                      || found.names().stream().noneMatch(name -> Numbers.parse(name).isPresent()));
    }
    // A number among the cells may be data. Columns that are named 0, 1, 2 are a data frame's.
    boolean named =
        row.required().stream().allMatch(field -> !header.columnsNamed(field).isEmpty());
    List<String> names = header.names().stream().dropWhile(String::isEmpty).toList();
    boolean counted =
        names.size() > 1
            && IntStream.range(0, names.size())
                .allMatch(index -> names.get(index).equals(Integer.toString(index)));
    return named && (counted || headerless().isEmpty()) ? Optional.of(header) : Optional.empty();
  }

  static boolean onlyNumbersAreWanted(Row row) {
    return row.required().stream().allMatch(field -> field.name().column() > 0);
  }

  /** The table without a header in which the line is a plausible record. */
  Optional<Header> headerless() {
    return "\t;|, "
        .chars()
        .filter(separator -> line.text().strip().indexOf(separator) >= 0)
        .mapToObj(separator -> Header.none((char) separator))
        .filter(this::isRecordOf)
        .findFirst()
        .or(() -> Optional.of(Header.none('\t')).filter(this::isRecordOf));
  }

  /**
   * The same, but it refuses a line whose numbers depend on whether commas or spaces set the
   * columns apart.
   */
  Optional<Header> soleHeaderless() {
    Optional<Header> found = headerless();
    Supplier<List<String>> numbers =
        () ->
            row.numbers().stream()
                .filter(Numbers::resemblesOne)
                .map(field -> field.text().replaceAll("^,|,$", ""))
                .toList();
    List<String> byCommas = numbers.get();
    if (found.isPresent()
        && found.get().separator() == ','
        && line.text().strip().contains(" ")
        && isRecordOf(Header.none(Header.ALIGNED))
        && !numbers.get().equals(byCommas)) {
      throw new LogException(
          line.number(),
          line.text(),
          0,
          "commas or spaces could set these columns apart, and the values differ",
          "add a header, or say where the value stands with --match, as in --match '^\\S+ (\\d+)'");
    }
    return found;
  }

  /** Whether the line is a record of the table, with numbers where they are expected. */
  boolean isRecordOf(Header header) {
    return readUnder(header).isPresent() && row.isPlausible();
  }

  /** Whether the line is a record with a cell for each of the header's names. */
  boolean fills(Header header) {
    return readUnder(header).filter(TableRecords::isFull).isPresent();
  }

  private Optional<TableRecords> readUnder(Header header) {
    TableRecords records = TableRecords.of(Lines.of(line), wishes, header.inherited());
    try {
      return records.next() ? Optional.of(records) : Optional.empty();
    } catch (LogException unfit) {
      return Optional.empty();
    }
  }
}
