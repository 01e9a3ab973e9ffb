package org.strobe.source;

/** Whole numbers as people read them. */
public final class Digits {
  private Digits() {}

  /** With commas between the thousands. Loading a {@code Formatter} would slow a short run. */
  public static String grouped(Number whole) {
    StringBuilder digits = new StringBuilder(whole.toString());
    int first = digits.charAt(0) == '-' ? 1 : 0;
    for (int at = digits.length() - 3; at > first; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }
}
