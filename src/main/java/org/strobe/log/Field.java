package org.strobe.log;

/** One wanted field and its text in the present record, in a buffer that is used again. */
final class Field {
  private final String name;
  private final String option;
  private char[] chars = new char[32];
  private int length;
  private int place;
  private boolean jsonNumber;

  /** {@code option} is the flag that names the field. */
  Field(String name, String option) {
    this.name = name;
    this.option = option;
  }

  static boolean isPadding(char c) {
    return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF'));
  }

  String name() {
    return name;
  }

  String option() {
    return option;
  }

  /** Marks the field as one that the record does not have. */
  void clear() {
    length = 0;
    place = -1;
  }

  /** Takes the text without its padding. What {@code where} means is the format's affair. */
  void set(char[] source, int from, int to, int where) {
    int first = from;
    int last = to;
    while (first < last && isPadding(source[first])) {
      first++;
    }
    while (first < last && isPadding(source[last - 1])) {
      last--;
    }
    length = last - first;
    if (length > chars.length) {
      chars = new char[length];
    }
    System.arraycopy(source, first, chars, 0, length);
    place = where;
    jsonNumber = false;
  }

  /** In a JSON number a point is surely a decimal point. */
  void markJsonNumber() {
    jsonNumber = true;
  }

  boolean isJsonNumber() {
    return jsonNumber;
  }

  /** Whether the record has the field, even if empty. */
  boolean isPresent() {
    return place >= 0;
  }

  int place() {
    return place;
  }

  char[] chars() {
    return chars;
  }

  int length() {
    return length;
  }

  String text() {
    return new String(chars, 0, length);
  }
}
