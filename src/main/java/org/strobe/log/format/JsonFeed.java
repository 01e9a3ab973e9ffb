package org.strobe.log.format;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.Reader;
import java.util.List;
import org.strobe.log.Lines;

/**
 * Gives a JSON parser one line at a time, so that the cursor stays on the line of the parser's
 * token. It keeps the text of a record that spans lines.
 */
final class JsonFeed extends Reader {
  private final Lines lines;
  private final StringBuilder earlier = new StringBuilder();

  /** Added to the parser's count of characters, this gives an index in the present line. */
  private long shift;

  private int position;
  private boolean ended;
  private int recordStart = -1;
  private long recordLine;

  JsonFeed(Lines lines) {
    this.lines = lines;
  }

  /** Starts a new parser at this index in the present line. */
  JsonFeed from(int index) {
    position = index;
    shift = index;
    ended = false;
    endRecord();
    return this;
  }

  /** Where in the present line the parser's location lies. */
  int indexOf(JsonLocation location) {
    return (int) Math.max(lines.start(), Math.min(lines.end(), location.getCharOffset() + shift));
  }

  boolean hasEnded() {
    return ended;
  }

  void beginRecord(int index) {
    earlier.setLength(0);
    recordStart = index;
    recordLine = lines.number();
  }

  void endRecord() {
    earlier.setLength(0);
    recordStart = -1;
  }

  long recordLine() {
    return recordStart < 0 ? lines.number() : recordLine;
  }

  /** Where the record starts in the present line, or -1 if it does not. */
  int recordStart() {
    return earlier.length() == 0 ? recordStart : -1;
  }

  /** The record's text up to an index in the present line. */
  String recordUpTo(int index) {
    return recordStart < 0
        ? lines.text()
        : earlier + new String(lines.chars(), recordStart, Math.max(0, index - recordStart));
  }

  /** The offset in the record's text of an index in the present line. */
  int offsetInRecord(int index) {
    return earlier.length() + Math.max(0, index - recordStart);
  }

  @Override
  public int read(char[] target, int offset, int room) {
    int lineEnd = lines.ending() == Lines.End.LINE ? 1 : 0;
    while (!ended && position >= lines.end() + lineEnd) {
      advance();
      lineEnd = lines.ending() == Lines.End.LINE ? 1 : 0;
    }
    if (ended) {
      return -1;
    }
    int count = Math.min(room, lines.end() - position);
    System.arraycopy(lines.chars(), position, target, offset, count);
    if (count < room && lineEnd > 0) {
      target[offset + count++] = '\n';
    }
    position += count;
    return count;
  }

  private void advance() {
    Lines.Line left =
        recordStart < 0
            ? new Lines.Line(lines.number(), "", lines.ending())
            : new Lines.Line(
                lines.number(),
                new String(lines.chars(), recordStart, lines.end() - recordStart),
                lines.ending());
    long fed = position - shift;
    ended = !lines.nextPiece();
    if (ended) {
      lines.replay(List.of(left));
      lines.nextPiece();
    } else if (recordStart >= 0) {
      earlier.append(left.text()).append(left.ending() == Lines.End.LINE ? "\n" : "");
    }
    if (earlier.length() > Lines.MAX_LENGTH) {
      throw Lines.tooLong(recordLine);
    }
    recordStart = recordStart < 0 ? -1 : lines.start();
    position = lines.start();
    shift = position - fed;
  }

  @Override
  public void close() {}
}
