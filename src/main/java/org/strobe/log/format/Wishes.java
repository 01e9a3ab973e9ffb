package org.strobe.log.format;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.strobe.log.Field;
import org.strobe.log.FieldName;
import org.strobe.log.LogException;
import org.strobe.log.NameTable;
import org.strobe.log.Row;

/**
 * What the formats need to know of how a log is used.
 *
 * @param row the fields to fill
 * @param letters the letters that a plain line may start with
 * @param anyLetter whether it may start with any other word too
 * @param passesOver whether lines that are no events may be passed over, so that many may come
 *     before one that tells the format
 * @param recordsPath the array that holds the records in a JSON document, if the user named one
 * @param warnings takes what is doubtful but readable
 */
public record Wishes(
    Row row,
    NameTable letters,
    boolean anyLetter,
    boolean passesOver,
    Optional<String> recordsPath,
    Consumer<LogException> warnings) {
  /** For trying a line, which must not warn. */
  Wishes quietly() {
    return new Wishes(row, letters, anyLetter, passesOver, recordsPath, warning -> {});
  }

  /** Plain lines have only a letter and a value. */
  boolean allowPlainLines() {
    return Stream.of(row.fields())
        .allMatch(field -> isNamed(field, "letter") || isNamed(field, "value"));
  }

  /** The row's field of this name, or else one that nobody reads. */
  Field fieldNamed(String name) {
    return Stream.of(row.fields())
        .filter(field -> isNamed(field, name))
        .findFirst()
        .orElseGet(() -> new Field(FieldName.of(name)));
  }

  private static boolean isNamed(Field field, String name) {
    return field.name().isName() && field.name().text().equals(name);
  }
}
