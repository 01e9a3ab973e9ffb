package org.strobe.draw.svg;

import java.util.ArrayList;
import java.util.List;
import org.strobe.source.Unicode;

/** Measures and breaks text for a monospace font. */
public final class Text {
  static final double SIZE = 13;
  static final double COLUMN = 0.6 * SIZE;
  public static final double LINE = 17;

  private static final List<String> BREAKS = List.of(" or ", " and ", ", ", " ");

  private Text() {}

  public static double width(String text) {
    return columns(text) * COLUMN;
  }

  public static int columns(String text) {
    return text.codePoints().map(Text::columns).sum();
  }

  private static int columns(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (character >= 0x2E80 && character <= 0xD7A3)
            || (character >= 0xFF01 && character <= 0xFF60)
            || character >= 0x1F300;
    return wide ? 2 : 1;
  }

  /** Spells out the characters that XML forbids, or that would reorder a line. */
  public static String visible(String text) {
    return Unicode.printable(text).replace("\uFFFE", "\\ufffe").replace("\uFFFF", "\\uffff");
  }

  public static String shortened(String text, int columns) {
    return columns(text) <= columns ? text : text.substring(0, fitting(text, 0, columns - 1)) + "…";
  }

  /** Lines of at most so many columns, broken at the loosest connective that is near their end. */
  public static List<String> wrapped(String text, int columns) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = fitting(text, start, columns);
      if (end < text.length()) {
        end = start + breakIn(text.substring(start, end));
      }
      lines.add(text.substring(start, end).strip());
      start = text.startsWith(" ", end) ? end + 1 : end;
    }
    return lines;
  }

  private static int breakIn(String line) {
    for (String separator : BREAKS) {
      int at = line.lastIndexOf(separator);
      if (at > line.length() / 4) {
        return at + separator.indexOf(' ');
      }
    }
    return line.length();
  }

  /** The end of the longest stretch from {@code start} that fits. */
  private static int fitting(String text, int start, int columns) {
    int end = start;
    int used = 0;
    while (end < text.length() && used + columns(text.codePointAt(end)) <= columns) {
      used += columns(text.codePointAt(end));
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }
}
