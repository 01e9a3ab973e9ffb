package org.strobe.spec;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Feeds a source to the lexer without copying it. Beyond ASCII it shows one stand-in for each class
 * of characters, which keeps the lexer's tables small and quick to load.
 */
final class SourceStream implements CharStream {
  private final Source source;
  private final String text;
  private final int end;
  private int index;

  SourceStream(Span span) {
    this.source = span.source();
    this.text = source.text();
    this.index = span.start();
    this.end = span.end();
  }

  Source source() {
    return source;
  }

  /** What the lexer takes a character for. */
  static int standIn(int c) {
    return switch (c) {
      case 'ℕ' -> c;
      case '′', '″', '‴', '’', '‘', '´', 'ʹ', 'ʼ' -> '\'';
      case '−', '–', '‐', '‑' -> '-';
      case '∗', '×', '·', '⋅' -> '*';
      case 0x85, 0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF -> ' ';
      default -> c < 0x80 ? c : Character.isSpaceChar(c) ? ' ' : isNamePart(c) ? 'z' : c;
    };
  }

  private static boolean isNamePart(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || c == 0x200C
        || c == 0x200D
        || (c >= '₀' && c <= '₉');
  }

  /** Only the next character is ever asked for, as the lexer has no predicates. */
  @Override
  public int LA(int distance) {
    if (index >= end) {
      return EOF;
    }
    char c = text.charAt(index);
    return c < 0x80 ? c : standIn(text.codePointAt(index));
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
