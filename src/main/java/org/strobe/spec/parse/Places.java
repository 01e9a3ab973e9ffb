package org.strobe.spec.parse;

import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.spec.grammar.StrobeLexer;

/** Where tokens and rules stand in their source. */
public final class Places {
  private Places() {}

  /** A source whose stretches are quoted by the tokens of the spec language. */
  public static Source source(String name, String text) {
    return new Source(name, text, span -> oneLine(span, new StrobeLexer(new SourceStream(span))));
  }

  public static Span of(Token token) {
    Source source = ((SourceStream) token.getInputStream()).source();
    return new Span(source, token.getStartIndex(), token.getStopIndex() + 1);
  }

  public static Span of(ParserRuleContext rule) {
    return of(rule.start).through(of(rule.stop));
  }

  /** The tokens that the lexer finds in the stretch, with one space for whatever parts two. */
  public static String oneLine(Span span, Lexer lexer) {
    StringBuilder line = new StringBuilder();

    int previousEnd = span.start();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      line.append(token.getStartIndex() > previousEnd ? " " : "").append(token.getText());
      previousEnd = token.getStopIndex() + 1;
    }
    return line.toString();
  }
}
