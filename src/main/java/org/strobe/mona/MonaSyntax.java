package org.strobe.mona;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.source.Spelling;
import org.strobe.spec.grammar.MonaLexer;
import org.strobe.spec.grammar.MonaParser;
import org.strobe.spec.grammar.MonaParser.DeclarationContext;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.SourceStream;
import org.strobe.spec.parse.SyntaxErrors;

/** Parses one file into its declarations. After an error it goes on behind the next semicolon. */
final class MonaSyntax extends DefaultErrorStrategy {
  private static final List<String> KEYWORDS =
      List.of(
          "var0",
          "var1",
          "var2",
          "pred",
          "macro",
          "const",
          "assert",
          "include",
          "defaultwhere1",
          "defaultwhere2",
          "lastpos",
          "allpos",
          "all0",
          "all1",
          "all2",
          "ex0",
          "ex1",
          "ex2",
          "let0",
          "let1",
          "let2",
          "where",
          "notin",
          "sub",
          "union",
          "inter");

  /** What users of other languages write for MONA's operators. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "!",
          "~ for not, and ~= for unequal",
          "and",
          "&",
          "or",
          "|",
          "not",
          "~ or notin",
          "subset",
          "sub",
          "forall",
          "all0, all1 or all2",
          "exists",
          "ex0, ex1 or ex2",
          "all",
          "all1 for numbers, and all2 for sets",
          "ex",
          "ex1 for numbers, and ex2 for sets");

  private MonaSyntax() {}

  /** The declarations, or nothing if one could not be parsed. */
  static Optional<List<DeclarationContext>> parse(Source source, Mistakes mistakes) {
    TokenStream tokens =
        new UnbufferedTokenStream<>(
            new MonaLexer(new SourceStream(new Span(source, 0, source.text().length()))));
    MonaParser parser = new MonaParser(tokens);
    parser.setBuildParseTree(false);
    parser.removeErrorListeners();
    parser.setErrorHandler(new MonaSyntax());
    List<DeclarationContext> declarations = new ArrayList<>();
    boolean whole = true;
    while (tokens.LA(1) != Token.EOF) {
      boolean first = tokens.index() == 0;
      boolean aboutTrees = tokens.LA(1) == MonaLexer.ABOUT_TREES;
      Optional<DeclarationContext> declaration = mistakes.attempt(parser::declaration);
      declaration.ifPresent(declarations::add);
      if (declaration.isEmpty()) {
        if (first && aboutTrees) {
          return Optional.empty();
        }
        whole = false;
        skipDeclaration(tokens);
      }
    }
    return whole ? Optional.of(declarations) : Optional.empty();
  }

  private static void skipDeclaration(TokenStream tokens) {
    for (boolean ended = false; !ended && tokens.LA(1) != Token.EOF; tokens.consume()) {
      ended = tokens.LA(1) == MonaLexer.SEMICOLON;
    }
  }

  /** A stretch on one line, without its comments. */
  static String oneLine(Span span) {
    return Places.oneLine(span, new MonaLexer(new SourceStream(span)));
  }

  @Override
  public void sync(Parser parser) {}

  @Override
  public Token recoverInline(Parser parser) {
    throw describe(parser, parser.getCurrentToken());
  }

  @Override
  public void reportError(Parser parser, RecognitionException e) {
    throw describe(parser, e.getOffendingToken());
  }

  private static Mistake describe(Parser parser, Token found) {
    Span span = Places.of(found);
    return switch (found.getType()) {
      case MonaLexer.ABOUT_TREES ->
          new Mistake(
              span,
              "'" + found.getText() + "' belongs to MONA's tree modes, which are not supported",
              "Strobe reads the modes ws1s and m2l-str");
      case MonaLexer.UNSUPPORTED ->
          new Mistake(
              span, "MONA's '" + found.getText() + "' is not supported", wayRound(found.getText()));
      case MonaLexer.OPEN_COMMENT ->
          new Mistake(
              new Span(span.source(), span.start(), span.start() + 2),
              "this comment is never closed",
              "end it with */");
      case MonaLexer.STRAY ->
          found.getText().equals("\"")
              ? new Mistake(span, "this string is never closed", "end it with \" on the same line")
              : new Mistake(
                  span, "the character '" + found.getText() + "' means nothing here", hint(found));
      default -> unexpected(parser, found);
    };
  }

  private static String wayRound(String keyword) {
    return switch (keyword) {
      case "verify" -> "a file has one formula; give each its own, and include what they share";
      case "prefix" -> "say the prefix closure with quantifiers";
      default -> "Strobe neither reads nor writes automata in files; use a pred, and include it";
    };
  }

  /** What is missing at the end of a line is reported there, and not on the next line. */
  private static Mistake unexpected(Parser parser, Token found) {
    String expected = "expected " + expected(parser);
    Token previous = parser.getTokenStream().LT(-1);
    if (previous == null || previous.getType() == MonaLexer.SEMICOLON) {
      return new Mistake(
          Places.of(found),
          "expected a declaration or a formula, found " + SyntaxErrors.shown(found));
    }
    String help = found.getType() == MonaLexer.NAME ? hint(found) : "";
    help = help.isEmpty() && previous.getType() == MonaLexer.NAME ? hint(previous) : help;
    Span before = Places.of(previous);
    return found.getType() == Token.EOF || before.line() < Places.of(found).line()
        ? new Mistake(
            new Span(before.source(), before.end(), before.end()),
            expected + " after " + SyntaxErrors.shown(previous),
            help)
        : new Mistake(Places.of(found), expected + ", found " + SyntaxErrors.shown(found), help);
  }

  private static String hint(Token token) {
    String text = token.getText();
    return FOREIGN.containsKey(text)
        ? "MONA writes " + FOREIGN.get(text)
        : text.length() < 3 ? "" : Spelling.didYouMean(text, KEYWORDS, "");
  }

  private static String expected(Parser parser) {
    IntervalSet expected = parser.getExpectedTokens();
    if (expected.contains(MonaLexer.NUMBER)) {
      return "a term or a formula";
    } else if (expected.contains(MonaLexer.NAME)) {
      return "a name";
    } else if (expected.contains(MonaLexer.STRING)) {
      return "a path in quotes";
    }
    StringJoiner names = new StringJoiner(" or ");
    for (int type : expected.toArray()) {
      String literal = parser.getVocabulary().getLiteralName(type);
      if (literal != null) {
        names.add(literal);
      }
    }
    return names.toString();
  }
}
