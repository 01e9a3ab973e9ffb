package org.strobe.log;

/** One wanted field and its text in the present record, which lasts until the next one. */
final class Field {
  private final String name;
  private final String option;
  private char[] copy = new char[0];
  private char[] chars = copy;
  private int start;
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

  /** Where the first character that is not padding stands, or else {@code to}. */
  static int skipPadding(char[] source, int from, int to) {
    int at = from;
    while (at < to && isPadding(source[at])) {
      at++;
    }
    return at;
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

  /** Points at the text, without its padding. What {@code where} means is the format's affair. */
  void set(char[] source, int from, int to, int where) {
    int first = skipPadding(source, from, to);
    int last = to;
    while (first < last && isPadding(source[last - 1])) {
      last--;
    }
    length = last - first;
    chars = source;
    start = first;
    place = where;
    jsonNumber = false;
  }

  /** Copies the text, for a parser that will overwrite it before the record ends. */
  void detach() {
    if (length > copy.length) {
      copy = new char[2 * length];
    }
    System.arraycopy(chars, start, copy, 0, length);
    chars = copy;
    start = 0;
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

  /** Holds the text from {@link #start} on. */
  char[] chars() {
    return chars;
  }

  int start() {
    return start;
  }

  char charAt(int index) {
    return chars[start + index];
  }

  int length() {
    return length;
  }

  String text() {
    return new String(chars, start, length);
  }
}
