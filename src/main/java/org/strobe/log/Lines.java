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

/**
 * A cursor over the lines of a log. LF, CRLF and CR each end one. A terminal's colour codes are
 * left out.
 */
public final class Lines {
  /** The most characters in a line, or in a record of several lines. */
  public static final int MAX_LENGTH = 10_000_000;

  private static final int FIRST_CAPACITY = 1 << 14;
  private static final char ESCAPE = '\u001B';

  private final InputStream source;
  private final Deque<Line> replayed = new ArrayDeque<>();
  private @Nullable Decoder decoder;
  private CharBuffer buffer = CharBuffer.allocate(0);
  private int following;
  private long read;
  private boolean afterCarriageReturn;
  private boolean coloured;
  private boolean exhausted;

  private char[] chars = buffer.array();
  private int start;
  private int end;
  private long number;
  private End ending = End.LINE;

  /** What comes after a line's text. */
  public enum End {
    LINE,
    /** The log ends with no line end. */
    LOG,
    /** More of a line that is too long to be held. */
    MORE
  }

  /** A line that was read earlier. */
  public record Line(long number, String text, End ending) {}

  public Lines(InputStream source) {
    this.source = source;
  }

  /** A cursor over just this line. */
  public static Lines of(Line line) {
    Lines lines = new Lines(InputStream.nullInputStream());
    lines.exhausted = true;
    lines.replayed.add(line);
    return lines;
  }

  /** Makes {@link #next} give these lines before any other. */
  public void replay(List<Line> lines) {
    for (int index = lines.size() - 1; index >= 0; index--) {
      replayed.addFirst(lines.get(index));
    }
  }

  /** Moves to the next line, if there is one. */
  public boolean next() {
    boolean found = nextPiece();
    if (ending == End.MORE) {
      throw tooLong(number);
    }
    return found;
  }

  public static LogException tooLong(long line) {
    return new LogException(
        line,
        "",
        0,
        "the record is longer than " + MAX_LENGTH + " characters",
        "put each record on a line of its own; if it is a JSON document that holds them, name their array with --records");
  }

  /** Like {@link #next}, but a line that is too long comes in pieces. */
  public boolean nextPiece() {
    if (!replayed.isEmpty()) {
      Line line = replayed.remove();
      show(line.number(), line.text().toCharArray(), 0, line.text().length(), line.ending());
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
        if (c < ' ' && endsLine(c)) {
          afterCarriageReturn = c == '\r';
          take(at, End.LINE);
          following++;
          return true;
        }
      }
      length = limit - following;
    } while (length <= MAX_LENGTH && fill());
    if (length > 0) {
      take(following + length, length > MAX_LENGTH ? End.MORE : End.LOG);
    }
    return length > 0;
  }

  /** Holds the line from {@link #start} up to {@link #end}, until the next move. */
  public char[] chars() {
    return chars;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public long number() {
    return number;
  }

  public End ending() {
    return ending;
  }

  public String text() {
    return new String(chars, start, end - start);
  }

  public Line current() {
    return new Line(number, text(), ending);
  }

  /** Where the line's first visible character stands in {@link #chars}, or else its end. */
  public int firstVisible() {
    return Field.skipPadding(chars, start, end);
  }

  public boolean isBlank() {
    return firstVisible() == end;
  }

  /** Whether the line is a comment, starting with # or two slashes. */
  public boolean isComment() {
    int at = firstVisible();
    return at < end
        && (chars[at] == '#' || (chars[at] == '/' && at + 1 < end && chars[at + 1] == '/'));
  }

  private void take(int to, End after) {
    char[] held = buffer.array();
    show(read + 1, held, following, coloured ? withoutColours(held, following, to) : to, after);
    read += after == End.MORE ? 0 : 1;
    following = to;
    coloured = false;
  }

  private void show(long lineNumber, char[] held, int from, int to, End after) {
    number = lineNumber;
    chars = held;
    start = from < to && held[from] == '\uFEFF' ? from + 1 : from;
    end = to;
    ending = after;
  }

  /** Closes the text up over its colour codes, and returns its new end. */
  private static int withoutColours(char[] text, int from, int to) {
    int kept = from;
    int at = from;
    while (at < to) {
      int last = at + 2;
      boolean code = text[at] == ESCAPE && last < to && text[at + 1] == '[';
      while (code && last < to - 1 && (Numbers.isDigit(text[last]) || text[last] == ';')) {
        last++;
      }
      if (code && (text[last] == 'm' || text[last] == 'K')) {
        at = last + 1;
      } else {
        text[kept++] = text[at++];
      }
    }
    return kept;
  }

  private boolean endsLine(char c) {
    if (c == 0) {
      throw unreadable(
          "this is not text: it holds a NUL byte",
          "a log is text, which may be packed with gzip; tr -d '\\000' drops the NULs that a crash leaves");
    }
    coloured |= c == ESCAPE;
    return c == '\n' || c == '\r';
  }

  /** Moves the unfinished line to the front of the buffer, and adds to it. */
  private boolean fill() {
    if (exhausted) {
      return false;
    }
    if (following > 0) {
      buffer.flip().position(following).compact();
      following = 0;
    }
    if (buffer.remaining() < 2) {
      int capacity = Math.min(Math.max(FIRST_CAPACITY, 2 * buffer.capacity()), MAX_LENGTH + 2);
      buffer = CharBuffer.allocate(capacity).put(buffer.flip());
    }
    try {
      if (decoder == null) {
        decoder = new Decoder(Unpacking.of(source));
      }
      exhausted = !decoder.decodeInto(buffer);
      return !exhausted;
    } catch (EOFException | ZipException e) {
      throw unreadable(
          "the gzip data is damaged, cut off, or followed by other data",
          "test the file with gzip -t");
    } catch (IOException e) {
      throw unreadable("cannot read the log: " + e.getMessage(), "");
    }
  }

  private LogException unreadable(String cause, String help) {
    return new LogException(read + 1, "", 0, cause, help);
  }
}
