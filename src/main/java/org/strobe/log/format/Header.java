package org.strobe.log.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.log.Field;
import org.strobe.log.Lines;
import org.strobe.log.LogException;
import org.strobe.log.Row;
import org.strobe.source.Unicode;

/**
 * The layout of a table: its separator, and the names of its columns if it has any.
 *
 * @param line where it stands; number 0 if not in this file
 * @param separator {@link #ALIGNED} for columns that spaces set apart
 * @param names empty if the table has no header
 * @param marker how many leading words or cells, such as # or #fields, mark the line as a header
 *     and name no column
 */
record Header(Lines.Line line, char separator, List<String> names, int marker) {
  static final char ALIGNED = ' ';
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ALIGNED);
  static final Lines.Line NO_LINE = new Lines.Line(0, "", Lines.End.LINE);

  /** Longer lines are not split, since that makes an object of every cell. */
  private static final int MAX_LENGTH = 1_000_000;

  private static final Pattern MARKER = Pattern.compile("(?i)^#\\s*(fields:?(\\s+|$))?");

  static Header none(char separator) {
    return new Header(NO_LINE, separator, List.of(), 0);
  }

  /**
   * Orders readings by the wanted fields that they have, and then by their width. Spaces come last,
   * as any prose has them.
   */
  static Comparator<Header> byFit(Row row) {
    return Comparator.<Header>comparingLong(
            header ->
                Stream.of(row.fields())
                    .filter(field -> !header.columnsNamed(field).isEmpty())
                    .count())
        .thenComparing(header -> header.separator != ALIGNED && header.names.size() > 1)
        .thenComparingInt(header -> header.names.size());
  }

  /** The line's best reading under any separator. */
  static Header of(Lines.Line line, Row row) {
    List<Header> readings = new ArrayList<>();
    for (char separator : SEPARATORS) {
      if (readings.isEmpty() || line.text().strip().indexOf(separator) >= 0) {
        readings.add(of(line, separator, row));
      }
    }
    return Collections.max(readings, byFit(row));
  }

  static Header of(Lines.Line line, char separator, Row row) {
    List<String> cells =
        separator == ALIGNED
            ? AlignedRecords.namesOf(line.text(), row).stream()
                .map(name -> tidy(name.group()))
                .toList()
            : split(line.text(), separator).stream().map(Header::tidy).toList();
    return new Header(line, separator, cells, 0);
  }

  /** The dialect of the header and of the records below it. */
  static CsvReader.CsvReaderBuilder dialect(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .trimWhitespacesAroundQuotes(true)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .maxBufferSize(Lines.MAX_LENGTH);
  }

  /** The cells of a text that is one record. If its quotes do not pair, they are text. */
  static List<String> split(String text, char separator) {
    if (text.length() > MAX_LENGTH) {
      return List.of(text);
    }
    List<String> literal = List.of(text.split(Pattern.quote(String.valueOf(separator)), -1));
    try {
      return text.indexOf('"') < 0
          ? literal
          : dialect(separator).ofSingleCsvRecord(text + "\n").getFields();
    } catch (CsvParseException unpaired) {
      return literal;
    }
  }

  /**
   * The ways to read it: # may name a column of row numbers, or only mark the line. The records'
   * width must tell.
   */
  List<Header> readings() {
    int most = 0;
    while (most < Math.min(2, names.size() - 1)
        && MARKER.matcher(String.join(" ", names.subList(0, most + 1))).matches()) {
      most++;
    }
    return most == 0
        ? List.of(this)
        : names.get(most - 1).equals("#")
            ? List.of(this, withMarker(most))
            : List.of(withMarker(most));
  }

  Header withMarker(int count) {
    return new Header(
        line, separator, names.subList(Math.min(count, names.size()), names.size()), count);
  }

  /** The same columns, for a later file that has no header of its own. */
  Header inherited() {
    return new Header(new Lines.Line(0, line.text(), Lines.End.LINE), separator, names, marker);
  }

  boolean isComment() {
    return line.text().strip().startsWith("#");
  }

  /** The names that are not empty, in lower case. */
  Set<String> foldedNames() {
    return names.stream()
        .filter(name -> !name.isEmpty())
        .map(name -> name.toLowerCase(Locale.ROOT))
        .collect(Collectors.toCollection(HashSet::new));
  }

  long lastLine() {
    return line.number() + line.text().chars().filter(c -> c == '\n').count();
  }

  /** The columns of the field's name, or else the one of its number. */
  List<Integer> columnsOf(Field field) {
    List<Integer> named = columnsNamed(field);
    int column = field.name().column();
    return named.isEmpty() && column > 0 && (names.isEmpty() || column <= names.size())
        ? List.of(column - 1)
        : named;
  }

  /** The columns of exactly this name, or else those that differ from it only in case. */
  List<Integer> columnsNamed(Field field) {
    if (!field.name().isName()) {
      return List.of();
    }
    String wanted = tidy(field.name().text());
    List<Integer> exact = columnsWhere(wanted::equals);
    return exact.isEmpty()
        ? columnsWhere(
            name ->
                wanted.equalsIgnoreCase(
                    name.startsWith("#") ? MARKER.matcher(name).replaceFirst("") : name))
        : exact;
  }

  /** The first field that the row requires and the header lacks. */
  Optional<Field> missing(Row row) {
    return row.required().stream().filter(field -> columnsOf(field).isEmpty()).findFirst();
  }

  LogException lacks(Field field, String help) {
    return error(
        (field.name().column() > 0
                ? "there is no column " + field.name().text()
                : "no column is named " + LogException.quote(field.name().text()))
            + "; the columns are "
            + LogException.list(names),
        help);
  }

  LogException error(String cause, String help) {
    return LogException.within(line.number(), line.text(), 0, cause, help);
  }

  private List<Integer> columnsWhere(Predicate<String> test) {
    return IntStream.range(0, names.size()).filter(i -> test.test(names.get(i))).boxed().toList();
  }

  private static String tidy(String name) {
    return Unicode.composed(
        name.replace('\u00A0', ' ').replace('\n', ' ').replace("\uFEFF", "").strip());
  }
}
