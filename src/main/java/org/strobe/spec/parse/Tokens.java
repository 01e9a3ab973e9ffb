package org.strobe.spec.parse;

import java.util.Arrays;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenFactory;
import org.antlr.v4.runtime.TokenSource;
import org.strobe.source.Span;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser;

/**
 * The lexer's tokens, with the start of each transition settled: a word before {@code ->} is a
 * name, keyword or not, and a semicolon goes in where the optional end of a statement would swallow
 * it. Also counts open brackets, so that the parser never recurses past the nesting limit.
 */
final class Tokens implements TokenSource {
  /** The type given to a bracket that passes the nesting limit. No rule takes it. */
  static final int TOO_DEEP = StrobeParser.VOCABULARY.getMaxTokenType() + 1;

  private static final int PARENTHESES = 0;
  private static final int BRACKETS = 1;
  private static final int BRACES = 2;

  private final SourceStream input;
  private final Lexer lexer;
  private final int[] open = new int[3];
  private CommonToken next;
  private CommonToken afterNext;
  private int last;
  private int secondLast;
  private int thirdLast;

  /** How many tokens have followed the word monitor, if at most one; else -1. */
  private int sinceMonitor = -1;

  private boolean inMonitor;

  Tokens(Span span) {
    input = new SourceStream(span);
    lexer = new StrobeLexer(input);
    next = lex();
    afterNext = lex();
  }

  /** Half of a file's tokens are blanks, and passing over them here costs far less than a match. */
  private void lexFrom(int offset) {
    input.seek(offset);
    lexer._hitEOF = false;
  }

  private CommonToken lex() {
    while (input.LA(1) == ' ' || input.LA(1) == '\n') {
      input.consume();
    }
    return (CommonToken) lexer.nextToken();
  }

  static boolean isKeyword(int type) {
    return type >= StrobeLexer.IMPORT && type <= StrobeLexer.NATURALS;
  }

  static boolean isReserved(int type) {
    return type >= StrobeLexer.NOT && type <= StrobeLexer.NATURALS;
  }

  static boolean isDeclarationKeyword(int type) {
    return type >= StrobeLexer.IMPORT && type <= StrobeLexer.CHECK;
  }

  /** Whether a token can be a letter or a state. */
  static boolean isLabel(int type) {
    return isKeyword(type)
        || type == StrobeLexer.NAME
        || type == StrobeLexer.NUMBER
        || type == StrobeLexer.STRING;
  }

  /** Goes on at the start of a later statement of the same automaton. */
  void skipTo(int offset) {
    lexFrom(offset);
    next = lex();
    afterNext = lex();
    last = StrobeLexer.SEMICOLON;
    secondLast = last;
    thirdLast = last;
  }

  /** Forgets the brackets that a faulty statement left open. */
  void closeBrackets() {
    Arrays.fill(open, 0);
    open[BRACES] = inMonitor ? 1 : 0;
  }

  @Override
  public Token nextToken() {
    boolean beforeArrow = afterNext.getType() == StrobeLexer.ARROW && isLabel(next.getType());
    boolean afterMove =
        thirdLast == StrobeLexer.ARROW && (last == StrobeLexer.INC || last == StrobeLexer.DEC);
    if (beforeArrow && (afterMove || last == StrobeLexer.FINAL)) {
      return semicolon();
    }
    if (beforeArrow && isKeyword(next.getType()) && next.getType() < StrobeLexer.TRUE) {
      next.setType(StrobeLexer.NAME);
    }
    boolean startsList =
        next.getType() == StrobeLexer.INITIAL || next.getType() == StrobeLexer.FINAL;
    if (afterMove && startsList && (isState(afterNext) || isStarOfStates())) {
      return semicolon();
    }
    settleContextualWord();
    joinFraction();
    CommonToken token = next;
    next = afterNext;
    afterNext = lex();
    countBrackets(token);
    followMonitor(token);
    return remembered(token);
  }

  /** Gives a token a type of its own only where it cannot be a name or an operator. */
  private void settleContextualWord() {
    if (next.getType() == StrobeLexer.TIMES && afterNext.getType() == StrobeLexer.ARROW) {
      next.setType(StrobeParser.ANY_STATE);
    } else if (next.getType() == StrobeLexer.NAME
        && secondLast == StrobeLexer.ARROW
        && afterNext.getType() != StrobeLexer.ARROW
        && (isLabel(last) || last == StrobeLexer.TIMES)
        && !isOperatorWord(last)
        && next.getText().equals("set")) {
      next.setType(StrobeParser.SET);
    } else if (next.getType() == StrobeLexer.NAME
        && afterNext.getType() == StrobeLexer.OPEN_BRACKET
        && isOutsideAutomata()
        && (next.getText().equals("always") || next.getText().equals("steps"))) {
      next.setType(StrobeParser.EVERY);
    }
  }

  /**
   * A point and digits that directly follow a number in parentheses are its fraction. In a pattern
   * they are a wildcard and a letter.
   */
  private void joinFraction() {
    if (last == StrobeLexer.NUMBER
        && next.getType() == StrobeLexer.DOT
        && afterNext.getType() == StrobeLexer.NUMBER
        && afterNext.getStartIndex() == next.getStopIndex() + 1
        && open[PARENTHESES] > 0
        && isOutsideAutomata()) {
      next.setType(StrobeParser.FRACTION);
      next.setStopIndex(afterNext.getStopIndex());
      afterNext = lex();
    }
  }

  private boolean isOutsideAutomata() {
    return open[BRACKETS] == 0 && open[BRACES] == (inMonitor ? 1 : 0);
  }

  private void followMonitor(Token token) {
    inMonitor =
        open[BRACES] > 0
            && (inMonitor || (sinceMonitor == 1 && token.getType() == StrobeLexer.OPEN_BRACE));
    boolean isWord =
        open[BRACES] == 0
            && sinceMonitor != 0
            && token.getType() == StrobeLexer.NAME
            && token.getText().equals("monitor");
    sinceMonitor = isWord ? 0 : sinceMonitor == 0 ? 1 : -1;
  }

  /** Whether a name can follow the word in a guard, as in {@code a -> not set}. */
  private static boolean isOperatorWord(int type) {
    return type == StrobeLexer.NOT || type == StrobeLexer.EXISTS || type == StrobeLexer.FORALL;
  }

  /** As opposed to a word that goes on with a move. */
  private static boolean isState(Token token) {
    return isLabel(token.getType())
        && token.getType() != StrobeLexer.ON
        && token.getType() != StrobeLexer.WHEN;
  }

  /** In {@code inc final * 2} a constant is multiplied. A list's star has no factor after it. */
  private boolean isStarOfStates() {
    if (afterNext.getType() != StrobeLexer.TIMES) {
      return false;
    }
    Token first = lex();
    Token second = lex();
    lexFrom(afterNext.getStopIndex() + 1);
    return switch (first.getType()) {
      case StrobeLexer.MINUS, StrobeLexer.OPEN_PAREN -> false;
      case StrobeLexer.INITIAL, StrobeLexer.FINAL ->
          isState(second)
              || second.getType() == StrobeLexer.TIMES
              || second.getType() == StrobeLexer.ARROW;
      default -> !isState(first) || second.getType() == StrobeLexer.ARROW;
    };
  }

  private Token semicolon() {
    CommonToken semicolon = new CommonToken(next);
    semicolon.setType(StrobeLexer.SEMICOLON);
    semicolon.setStopIndex(next.getStartIndex() - 1);
    return remembered(semicolon);
  }

  private Token remembered(Token token) {
    thirdLast = secondLast;
    secondLast = last;
    last = token.getType();
    return token;
  }

  /** The grammar lists the brackets in pairs, each opening one before its closing one. */
  private void countBrackets(CommonToken token) {
    int bracket = token.getType() - StrobeLexer.OPEN_PAREN;
    if (bracket >= 0 && token.getType() <= StrobeLexer.CLOSE_BRACE) {
      open[bracket / 2] = Math.max(0, open[bracket / 2] + (bracket % 2 == 0 ? 1 : -1));
      if (open[bracket / 2] > ReadingLimits.NESTING) {
        token.setType(TOO_DEEP);
      }
    }
  }

  @Override
  public int getLine() {
    return lexer.getLine();
  }

  @Override
  public int getCharPositionInLine() {
    return lexer.getCharPositionInLine();
  }

  @Override
  public CharStream getInputStream() {
    return input;
  }

  @Override
  public String getSourceName() {
    return lexer.getSourceName();
  }

  @Override
  public void setTokenFactory(TokenFactory<?> factory) {
    lexer.setTokenFactory(factory);
  }

  @Override
  public TokenFactory<?> getTokenFactory() {
    return lexer.getTokenFactory();
  }
}
