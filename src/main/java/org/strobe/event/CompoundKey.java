package org.strobe.event;

import java.util.Arrays;
import org.strobe.log.Field;
import org.strobe.log.FieldName;

/**
 * Joins the fields of a key into one text. A backslash before a field's own commas keeps different
 * keys apart.
 */
final class CompoundKey {
  private final Field[] fields;
  private final Field compound = new Field(FieldName.of("key"));
  private char[] joined = new char[0];

  CompoundKey(Field[] fields) {
    this.fields = fields;
  }

  /** The present record's key, which is empty if there are no fields. */
  Field read() {
    if (fields.length <= 1) {
      return fields.length == 0 ? compound : fields[0];
    }
    int length = 0;
    for (Field field : fields) {
      length = append(field, length);
    }
    compound.set(joined, 0, length - 1, 0);
    return compound;
  }

  /** Adds the field and a comma. */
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
