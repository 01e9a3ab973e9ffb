package org.strobe.log;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.strobe.source.Decoder;

/** A cursor over the lines of a log. LF, CRLF and CR each end one. */
final class Lines {
  /** The most characters in a line, or in a quoted field of several lines. */
  static final int MAX_LENGTH = 10_000_000;

  private static final int FIRST_CAPACITY = 1 << 14;

  private final InputStream source;
  private @Nullable Decoder decoder;
  private CharBuffer buffer = CharBuffer.allocate(FIRST_CAPACITY);
  private int start;
  private int end;
  private int following;
  private long number;
  private boolean afterCarriageReturn;
  private final Deque<Line> replayed = new ArrayDeque<>();
  private char[] chars = buffer.array();
  private long read;

  /** A line that was read earlier. */
  record Line(long number, String text) {}

  Lines(InputStream source) {
    this.source = source;
  }

  /** Makes {@link #next} give these lines before it reads on. */
  void replay(List<Line> lines) {
    replayed.addAll(lines);
  }

  /** Moves to the next line, if there is one. */
  boolean next() {
    if (!replayed.isEmpty()) {
      Line line = replayed.remove();
      show(line.number(), line.text().toCharArray(), 0, line.text().length());
      return true;
    }
    int length = 0;
    do {
      char[] held = buffer.array();
      int limit = buffer.position();
      if (afterCarriageReturn && following < limit) {
        afterCarriageReturn = false;
        following += held[following] == '\n' ? 1 : 0;
      }
      for (int at = following + length; at < limit; at++) {
        char c = held[at];
        if (c <= '\r' && endsLine(c)) {
          afterCarriageReturn = c == '\r';
          show(++read, held, following, at);
          following = at + 1;
          return true;
        }
      }
      length = limit - following;
    } while (fill());
    if (length > 0) {
      show(++read, buffer.array(), following, following + length);
      following += length;
    }
    return length > 0;
  }

  /** Holds the line from {@link #start} up to {@link #end}, until the next move. */
  char[] chars() {
    return chars;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  long number() {
    return number;
  }

  String text() {
    return new String(chars, start, end - start);
  }

  /** Where the line's first visible character stands in {@link #chars}, or else its end. */
  int firstVisible() {
    return Field.skipPadding(chars, start, end);
  }

  /** Whether the line is a comment, starting with # or //. */
  boolean isComment() {
    int at = firstVisible();
    return at < end
        && (chars[at] == '#' || (chars[at] == '/' && at + 1 < end && chars[at + 1] == '/'));
  }

  LogException error(int offset, String cause, String help) {
    return new LogException(number, text(), offset, cause, help);
  }

  private void show(long lineNumber, char[] held, int from, int to) {
    number = lineNumber;
    chars = held;
    start = from < to && held[from] == '\uFEFF' ? from + 1 : from;
    end = to;
  }

  private boolean endsLine(char c) {
    if (c == 0) {
      throw unreadable(
          "this is not text: it holds a NUL byte",
          "a log is CSV, TSV, JSON Lines or plain lines, and may be packed with gzip");
    }
    return c == '\n' || c == '\r';
  }

  /** Moves the unfinished line to the front of the buffer, and adds to it. */
  private boolean fill() {
    if (following > 0) {
      buffer.flip().position(following).compact();
      following = 0;
    }
    if (buffer.position() > MAX_LENGTH) {
      throw unreadable(
          "the line is longer than " + MAX_LENGTH + " characters",
          "put each record on a line of its own");
    }
    if (buffer.remaining() < 2) {
      int capacity = Math.min(2 * buffer.capacity(), MAX_LENGTH + 2);
      buffer = CharBuffer.allocate(capacity).put(buffer.flip());
    }
    try {
      if (decoder == null) {
        decoder = new Decoder(Unpacking.of(source));
      }
      return decoder.decodeInto(buffer);
    } catch (EOFException | ZipException e) {
      throw unreadable("the gzip data is damaged or cut off", "test the file with gzip -t");
    } catch (IOException e) {
      throw unreadable("cannot read the log: " + e.getMessage(), "");
    }
  }

  private LogException unreadable(String cause, String help) {
    return new LogException(read + 1, "", 0, cause, help);
  }
}
