package org.strobe.spec.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.strobe.source.Lexicon;
import org.strobe.source.Original;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.source.Unicode;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.parse.SourceStream;

/**
 * Finds the comments and blank lines around a token. A semicolon that is left out counts as a
 * space.
 */
final class Gaps {
  /**
   * Joins a comment at a line's end with one right under it, which goes on with it. No comment
   * holds this character itself.
   */
  static final String CONTINUED = "\r";

  /** {@code breaks} counts the line breaks before it. */
  record Remark(String text, int breaks) {}

  /**
   * What stands between two tokens.
   *
   * @param trailing the comments on the line of the first
   * @param leading those that start a later line, or follow one that does
   * @param breaks the line breaks after the last of all
   */
  record Gap(List<String> trailing, List<Remark> leading, int breaks) {
    static final Gap NONE = new Gap(List.of(), List.of(), 0);
  }

  private final Original original;
  private final String text;

  /**
   * By the offset at which each starts, and again by that at which it ends. Plain spaces within a
   * line are left out.
   */
  private final Map<Integer, Gap> byStart = new HashMap<>();

  private final Map<Integer, Gap> byEnd = new HashMap<>();

  /** The text must have no syntax error. */
  Gaps(Source source, Original original, boolean keepsSemicolons) {
    this.original = original;
    text = source.text();
    Lexer lexer = new StrobeLexer(new SourceStream(new Span(source, 0, text.length())));
    int start = 0;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      if (keepsSemicolons || token.getType() != StrobeLexer.SEMICOLON) {
        scan(start, token.getStartIndex());
        start = token.getStopIndex() + 1;
      }
    }
    scan(start, text.length());
  }

  Gap before(int offset) {
    return byEnd.getOrDefault(offset, Gap.NONE);
  }

  Gap after(int offset) {
    return byStart.getOrDefault(offset, Gap.NONE);
  }

  private void scan(int start, int end) {
    List<String> trailing = new ArrayList<>(0);
    List<Remark> leading = new ArrayList<>(0);
    int breaks = 0;
    int lineComment = -1;
    for (int at = start; at < end; at++) {
      char next = text.charAt(at);
      if (next == '#' || next == '/') {
        int stop = next == '/' && text.charAt(at + 1) != '/' ? endOfBlock(at) : endOfLine(at);
        String comment = original.between(at, stop).replaceAll("\r\n?", "\n").stripTrailing();
        if (start > 0 && breaks == 0 && leading.isEmpty()) {
          trailing.add(comment);
          lineComment = trailing.size() == 1 && !text.startsWith("/*", at) ? at : -1;
        } else if (lineComment >= 0
            && breaks == 1
            && leading.isEmpty()
            && !comment.contains("\n")
            && columnOf(at) == columnOf(lineComment)) {
          trailing.set(0, trailing.get(0) + CONTINUED + comment);
        } else {
          leading.add(new Remark(comment, breaks));
        }
        breaks = 0;
        at = stop - 1;
      } else if (next == '\n' || (next == '\r' && !text.startsWith("\n", at + 1))) {
        breaks++;
      }
    }
    if (breaks > 1 || !trailing.isEmpty() || !leading.isEmpty()) {
      Gap gap = new Gap(trailing, leading, breaks);
      byStart.put(start, gap);
      byEnd.put(end, gap);
    }
  }

  /** The lexer takes typographic stars for stars, here too. */
  private int endOfBlock(int start) {
    int at = start + 2;
    while (Lexicon.standIn(text.charAt(at)) != '*' || text.charAt(at + 1) != '/') {
      at++;
    }
    return at + 2;
  }

  private int columnOf(int offset) {
    int start = offset;
    while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
      start--;
    }
    return Unicode.width(original.between(start, offset));
  }

  private int endOfLine(int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
    return at;
  }
}
