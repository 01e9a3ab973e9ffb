package org.strobe.log;

import java.util.Arrays;
import java.util.Optional;

/** Numbers the traces of a log by their keys, in the order in which they first appear. */
final class Keys {
  private final Field[] fields;
  private final NameTable names = new NameTable();
  private final Field compound = new Field("key", "--key");
  private char[] joined = new char[0];

  Keys(Field[] fields) {
    this.fields = fields;
  }

  /** The number of the trace to which the present record belongs. */
  int trace() {
    if (fields.length <= 1) {
      return fields.length == 0 ? 0 : names.intern(fields[0]);
    }
    int length = 0;
    for (Field field : fields) {
      length = append(field, length);
    }
    compound.set(joined, 0, length - 1, 0);
    return names.intern(compound);
  }

  Optional<String> of(int trace) {
    return fields.length == 0 ? Optional.empty() : Optional.of(names.name(trace));
  }

  /** Adds the field and a comma. A backslash before its own commas keeps different keys apart. */
  private int append(Field field, int start) {
    int most = start + 2 * field.length() + 1;
    if (most > joined.length) {
      joined = Arrays.copyOf(joined, most);
    }
    int end = start;
    for (int at = 0; at < field.length(); at++) {
      char c = field.charAt(at);
      if (c == ',' || c == '\\') {
        joined[end++] = '\\';
      }
      joined[end++] = c;
    }
    joined[end++] = ',';
    return end;
  }
}
