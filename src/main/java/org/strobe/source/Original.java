package org.strobe.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A text as it was written. A {@link Source} holds it normalised, which may be shorter or longer,
 * and this maps offsets between the two. It is exact at the ends of words and symbols.
 */
public final class Original {
  private final String text;

  /**
   * Where each word or other character starts, here and in the source. Both are empty if the two
   * texts are equal.
   */
  private final int[] written;

  private final int[] normalised;

  public Original(String text) {
    this.text = text;
    IntStream.Builder here = IntStream.builder();
    IntStream.Builder there = IntStream.builder();
    if (!Unicode.normalize(text).equals(text)) {
      int length = 0;
      for (int start = 0, end; start < text.length(); start = end) {
        end = endOfPart(start);
        here.add(start);
        there.add(length);
        // Only the text's first character counts as a byte-order mark.
        length +=
            start == 0
                ? Unicode.normalize(text.substring(0, end)).length()
                : Unicode.normalize("\n" + text.substring(start, end)).length() - 1;
      }
      here.add(text.length());
      there.add(length);
    }
    written = here.build().toArray();
    normalised = there.build().toArray();
  }

  public String text() {
    return text;
  }

  /** The text between two offsets of the source. */
  public String between(int start, int end) {
    return text.substring(fromSource(start), fromSource(end));
  }

  public int fromSource(int offset) {
    return map(offset, normalised, written);
  }

  public int toSource(int offset) {
    return map(offset, written, normalised);
  }

  private static int map(int offset, int[] from, int[] to) {
    if (from.length == 0) {
      return offset;
    }
    int found = Arrays.binarySearch(from, offset);
    int part = found >= 0 ? found : -found - 2;
    while (part + 1 < from.length && from[part + 1] == offset) {
      part++;
    }
    return part + 1 == from.length
        ? to[part]
        : Math.min(to[part] + offset - from[part], to[part + 1]);
  }

  /** Normalising joins characters only within a run of letters, or a character with its marks. */
  private int endOfPart(int start) {
    boolean isWord = Character.isLetterOrDigit(text.codePointAt(start));
    int end = text.offsetByCodePoints(start, 1);
    while (end < text.length()
        && (isMark(text.codePointAt(end))
            || (isWord && Character.isLetterOrDigit(text.codePointAt(end))))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }
}
