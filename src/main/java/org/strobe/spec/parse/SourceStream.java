package org.strobe.spec.parse;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;
import org.strobe.source.Lexicon;
import org.strobe.source.Source;
import org.strobe.source.Span;

/**
 * Feeds a source to the lexer without copying it. Beyond ASCII it shows one stand-in for each class
 * of characters, which keeps the lexer's tables small and quick to load.
 */
public final class SourceStream implements CharStream {
  private final Source source;
  private final String text;
  private final int end;
  private int index;

  public SourceStream(Span span) {
    this.source = span.source();
    this.text = source.text();
    this.index = span.start();
    this.end = span.end();
  }

  Source source() {
    return source;
  }

  /** Only the next character is ever asked for, as the lexer has no predicates. */
  @Override
  public int LA(int distance) {
    if (index >= end) {
      return EOF;
    }
    char c = text.charAt(index);
    return c < 0x80 ? c : Lexicon.standIn(text.codePointAt(index));
  }

  @Override
  public void consume() {
    index += text.charAt(index) < 0x80 ? 1 : Character.charCount(text.codePointAt(index));
  }

  @Override
  public String getText(Interval interval) {
    return text.substring(interval.a, Math.min(interval.b + 1, end));
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int offset) {
    index = offset;
  }

  @Override
  public int size() {
    return end;
  }

  @Override
  public String getSourceName() {
    return source.name();
  }
}
