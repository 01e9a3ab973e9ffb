package org.strobe.log;

/** One wanted field and its text in the present record, which lasts until the next one. */
public final class Field {
  /** What a format knows of the text, beyond its characters. */
  public enum Mark {
    TEXT,
    /** A point in it is surely a decimal point. */
    NUMBER,
    /** An object or an array, which has no text. */
    STRUCTURE,
    /** The record has it twice. */
    REPEATED
  }

  private final FieldName name;
  private char[] copy = new char[0];
  private char[] chars = copy;
  private int start;
  private int length;
  private int place = -1;
  private Mark mark = Mark.TEXT;

  public Field(FieldName name) {
    this.name = name;
  }

  public static boolean isPadding(char c) {
    return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF'));
  }

  /** Where the first character that is not padding stands, or else {@code to}. */
  public static int skipPadding(char[] source, int from, int to) {
    int at = from;
    while (at < to && isPadding(source[at])) {
      at++;
    }
    return at;
  }

  /** Where the next padding stands, or else {@code to}. */
  public static int skipWord(char[] source, int from, int to) {
    int at = from;
    while (at < to && !isPadding(source[at])) {
      at++;
    }
    return at;
  }

  public FieldName name() {
    return name;
  }

  /** Marks the field as one that the record does not have. */
  public void clear() {
    length = 0;
    place = -1;
    mark = Mark.TEXT;
  }

  /** Points at the text, without its padding. What {@code where} means is the format's affair. */
  public void set(char[] source, int from, int to, int where) {
    int first = skipPadding(source, from, to);
    int last = to;
    while (first < last && isPadding(source[last - 1])) {
      last--;
    }
    setPadded(source, first, last, where);
  }

  public void set(String text, int where) {
    set(text.toCharArray(), 0, text.length(), where);
  }

  /** Points at the text as it is. */
  public void setPadded(char[] source, int from, int to, int where) {
    chars = source;
    start = from;
    length = to - from;
    place = where;
  }

  /** Copies the text, for a parser that will overwrite it before the record ends. */
  public void detach() {
    if (length > copy.length) {
      copy = new char[2 * length];
    }
    System.arraycopy(chars, start, copy, 0, length);
    chars = copy;
    start = 0;
  }

  /** The mark lasts until {@link #clear}. */
  public void mark(Mark known) {
    mark = known;
  }

  public Mark mark() {
    return mark;
  }

  /** Whether the record has the field, even if empty. */
  public boolean isPresent() {
    return place >= 0;
  }

  public int place() {
    return place;
  }

  /** Holds the text from {@link #start} on. */
  public char[] chars() {
    return chars;
  }

  public int start() {
    return start;
  }

  public char charAt(int index) {
    return chars[start + index];
  }

  public int length() {
    return length;
  }

  public String text() {
    return length == 0 ? "" : new String(chars, start, length);
  }
}
