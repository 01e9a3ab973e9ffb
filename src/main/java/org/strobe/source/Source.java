package org.strobe.source;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The normalised text of one file or argument, and the name that messages give it. */
public final class Source {
  private final String name;
  private final String text;
  private final Function<Span, String> oneLine;
  private int @Nullable [] lineStarts;

  /** A text that has no comments to leave out when it is quoted. */
  Source(String name, String text) {
    this(name, text, Span::text);
  }

  /** {@code oneLine} puts a stretch on one line, by the rules of the text's language. */
  public Source(String name, String text, Function<Span, String> oneLine) {
    this.oneLine = oneLine;
    this.name = name;
    this.text = Unicode.normalize(text);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The line that holds an offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Whether a line ends between two offsets. Costs their distance, and needs no table of lines. */
  public boolean breaksLine(int from, int to) {
    for (int at = from; at < to; at++) {
      if (text.charAt(at) == '\n' || text.charAt(at) == '\r') {
        return true;
      }
    }
    return false;
  }

  /** The column of an offset, in characters from 1. */
  public int column(int offset) {
    return text.codePointCount(lineStart(offset), offset) + 1;
  }

  String oneLine(Span span) {
    return oneLine.apply(span);
  }

  int lineStart(int offset) {
    return lineStarts()[line(offset) - 1];
  }

  int lineEnd(int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private synchronized int[] lineStarts() {
    if (lineStarts == null) {
      int[] starts = new int[64];
      int lines = 1;
      boolean feedsOnly = text.indexOf('\r') < 0;
      for (int end = lineEnd(0);
          end >= 0 && end < text.length();
          end = feedsOnly ? text.indexOf('\n', starts[lines - 1]) : lineEnd(starts[lines - 1])) {
        if (lines == starts.length) {
          starts = Arrays.copyOf(starts, 2 * lines);
        }
        starts[lines++] = end + (text.startsWith("\r\n", end) ? 2 : 1);
      }
      lineStarts = Arrays.copyOf(starts, lines);
    }
    return lineStarts;
  }
}
