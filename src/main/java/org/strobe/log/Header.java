package org.strobe.log;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line read as the column names of a table. */
record Header(Lines.Line line, char separator, List<String> names) {
  static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  /** Longer lines are not split, since that makes an object of every cell. */
  private static final int MAX_LENGTH = 1_000_000;

  /** Orders readings by the wanted fields that they have, and then by their width. */
  static Comparator<Header> byFit(Row row) {
    return Comparator.<Header>comparingLong(header -> header.countOf(row))
        .thenComparingInt(header -> header.names.size());
  }

  /** The line's best reading under any separator. */
  static Header of(Lines.Line line, Row row) {
    List<Header> readings = new ArrayList<>();
    for (char separator : SEPARATORS) {
      if (readings.isEmpty() || line.text().indexOf(separator) >= 0) {
        readings.add(new Header(line, separator, split(line.text(), separator)));
      }
    }
    return Collections.max(readings, byFit(row));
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

  /** The columns of exactly this name, or else those that differ from it only in case. */
  List<Integer> columnsOf(Field field) {
    String wanted = tidy(field.name());
    List<Integer> exact = columnsWhere(wanted::equals);
    return exact.isEmpty()
        ? columnsWhere(name -> wanted.equalsIgnoreCase(name.replaceFirst("^#\\s*", "")))
        : exact;
  }

  /** The first field that the row needs and the header lacks. */
  Optional<Field> missing(Row row) {
    return Stream.of(row.fields)
        .filter(field -> row.needs(field) && columnsOf(field).isEmpty())
        .findFirst();
  }

  LogException error(String cause, String help) {
    return new LogException(
        line.number(), line.text().lines().findFirst().orElse(""), 0, cause, help);
  }

  private long countOf(Row row) {
    return Stream.of(row.fields).filter(field -> !columnsOf(field).isEmpty()).count();
  }

  private List<Integer> columnsWhere(Predicate<String> test) {
    return IntStream.range(0, names.size()).filter(i -> test.test(names.get(i))).boxed().toList();
  }

  private static List<String> split(String text, char separator) {
    if (text.length() > MAX_LENGTH) {
      return List.of(text);
    }
    try {
      return dialect(separator).ofSingleCsvRecord(text + "\n").getFields().stream()
          .map(Header::tidy)
          .toList();
    } catch (CsvParseException notWithThisSeparator) {
      return List.of(text);
    }
  }

  private static String tidy(String name) {
    return NameTable.composed(name.replace('\u00A0', ' ').replace('\n', ' ').strip());
  }
}
