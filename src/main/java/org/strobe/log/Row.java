package org.strobe.log;

import java.util.stream.Stream;

/** The wanted fields of the present record. */
final class Row {
  final Field letter;
  final Field value;
  final Field[] keys;

  /** All of the above. */
  final Field[] fields;

  final boolean openAlphabet;
  private final boolean needsLetter;

  Row(Selection selection) {
    letter = new Field(selection.letter().orElse("letter"), "--letter");
    value = new Field(selection.value().orElse("value"), "--value");
    keys = selection.keys().stream().map(name -> new Field(name, "--key")).toArray(Field[]::new);
    fields = Stream.concat(Stream.of(letter, value), Stream.of(keys)).toArray(Field[]::new);
    openAlphabet = selection.openAlphabet();
    needsLetter = selection.needsLetter();
  }

  /** Only the letter of a one-letter alphabet may be left out. */
  boolean needs(Field field) {
    return needsLetter || !field.equals(letter);
  }

  void clear() {
    for (Field field : fields) {
      field.clear();
    }
  }
}
