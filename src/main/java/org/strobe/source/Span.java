package org.strobe.source;

import org.jspecify.annotations.Nullable;

/** A stretch of a source, from the offset {@code start} up to but without {@code end}. */
public record Span(Source source, int start, int end) {
  // Written out: every check gets here, and linking the generated methods takes milliseconds.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span that
        && source.equals(that.source)
        && start == that.start
        && end == that.end;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * source.hashCode() + start) + end;
  }

  private static final int QUOTED_LENGTH = 60;

  /** Stands for a file as a whole, such as one that cannot be read. */
  public static Span ofFile(String name) {
    return new Span(new Source(name, ""), 0, 0);
  }

  public Span through(Span last) {
    return new Span(source, start, Math.max(start, last.end));
  }

  /** The line on which it starts. */
  public Span wholeLine() {
    return new Span(source, source.lineStart(start), source.lineEnd(start));
  }

  public int line() {
    return source.line(start);
  }

  public int column() {
    return source.column(start);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  /** The text on one line, without comments. */
  public String oneLine() {
    return source.oneLine(this);
  }

  /** The text on one line, cut to a length that suits a message. */
  public String brief() {
    return brief(oneLine());
  }

  /** Cuts a text to a length that suits a message. */
  public static String brief(String text) {
    return Unicode.shortened(text, QUOTED_LENGTH);
  }

  /** {@code FILE:LINE:COLUMN}. */
  public String place() {
    return source.text().isEmpty() ? source.name() : source.name() + ":" + line() + ":" + column();
  }
}
