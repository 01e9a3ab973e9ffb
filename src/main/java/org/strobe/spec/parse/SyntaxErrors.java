package org.strobe.spec.parse;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.strobe.source.Mistake;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.source.Spelling;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser;
import org.strobe.spec.grammar.StrobeParser.ComplementContext;
import org.strobe.spec.grammar.StrobeParser.FactorContext;
import org.strobe.spec.grammar.StrobeParser.OperandContext;
import org.strobe.spec.grammar.StrobeParser.QuantityContext;
import org.strobe.spec.grammar.StrobeParser.QuestionContext;

/** Stops the parser at the first token that does not fit, and says why in the user's terms. */
public final class SyntaxErrors extends DefaultErrorStrategy {
  public static final List<String> DECLARATIONS =
      List.of(
          "import",
          "alphabet",
          "const",
          "pred",
          "strong",
          "oca",
          "pattern",
          "let",
          "check",
          "values",
          "transient",
          "monitor");
  public static final List<String> MONITOR_CLAUSES = List.of("key", "event", "expect");
  private static final List<String> CLAUSES =
      List.of("initial", "final", "when", "on", "inc", "dec", "set", "skip", "and", "or");
  private static final List<String> QUESTIONS =
      List.of("empty", "universal", "valid", "satisfiable", "accepts", "rejects");

  private static final String CONDITIONS =
      "conditions read like $type = \"DATA\" and $0 ~ `len=(?<n>\\d+)`; for or, write another event line";

  /** A parser that keeps only the labelled parts of each rule, and throws {@link Mistake}s. */
  static StrobeParser parser(Tokens tokens) {
    StrobeParser parser = new StrobeParser(new UnbufferedTokenStream<>(tokens));
    parser.setBuildParseTree(false);
    parser.removeErrorListeners();
    parser.setErrorHandler(new SyntaxErrors());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    return parser;
  }

  /** Reads a whole text, such as an argument of a command, by one rule. */
  public static <T> T parseAll(Source source, Function<StrobeParser, T> rule) {
    StrobeParser parser = parser(new Tokens(new Span(source, 0, source.text().length())));
    try {
      T result = rule.apply(parser);
      while (parser.getCurrentToken().getType() == StrobeLexer.SEMICOLON) {
        parser.getTokenStream().consume();
      }
      if (parser.getCurrentToken().getType() != Token.EOF) {
        throw unexpected(parser.getCurrentToken(), "the end", "");
      }
      return result;
    } catch (Mistake mistake) {
      throw NearMisses.explained(mistake);
    }
  }

  /** Called in each round of a loop, and so the place to stop a run of operators that nest. */
  @Override
  public void sync(Parser parser) {
    ParserRuleContext rule = parser.getContext();
    int stacked =
        switch (rule.getRuleIndex()) {
          case StrobeParser.RULE_operand -> ((OperandContext) rule).prefixes.size();
          case StrobeParser.RULE_quantity -> ((QuantityContext) rule).signs.size();
          case StrobeParser.RULE_complement -> ((ComplementContext) rule).bangs.size();
          case StrobeParser.RULE_question -> ((QuestionContext) rule).negations.size();
          case StrobeParser.RULE_factor -> ((FactorContext) rule).repetitions.size();
          default -> 0;
        };
    if (stacked > ReadingLimits.NESTING) {
      throw ReadingLimits.tooDeep(Places.of(parser.getTokenStream().LT(-1)), "operators");
    }
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw describe(parser, parser.getCurrentToken());
  }

  @Override
  public void reportError(Parser parser, RecognitionException e) {
    throw describe(parser, e.getOffendingToken());
  }

  private static Mistake describe(Parser parser, Token found) {
    ParserRuleContext rule = parser.getContext();
    boolean atStart = rule.start.getTokenIndex() == found.getTokenIndex();
    return switch (rule.getRuleIndex()) {
      case StrobeParser.RULE_statement ->
          atStart ? notADeclaration(found) : missing(parser, found, expectedToken(parser), "");
      case StrobeParser.RULE_member -> inMember(parser, found, atStart);
      case StrobeParser.RULE_clause ->
          atStart
              ? unexpected(
                  found,
                  "key, event, expect or }",
                  Spelling.didYouMean(found.getText(), MONITOR_CLAUSES, ""))
              : missing(parser, found, "a field", "a key reads like key $order, $2");
      case StrobeParser.RULE_eventLine ->
          missing(
              parser,
              found,
              atStart ? "a letter or a field" : expectedToken(parser),
              "an event reads like data($size) when $type = \"DATA\"; data(x) keeps the value");
      case StrobeParser.RULE_condition ->
          missing(
              parser,
              found,
              atStart
                  ? "a field"
                  : parser.getTokenStream().LA(-1) == StrobeLexer.FIELD
                      ? "=, != or ~"
                      : "a text in quotes or backticks",
              CONDITIONS);
      case StrobeParser.RULE_claim -> inClaim(parser, found);
      case StrobeParser.RULE_state, StrobeParser.RULE_states ->
          missing(parser, found, "a state", "");
      case StrobeParser.RULE_letter, StrobeParser.RULE_others ->
          missing(parser, found, "a letter", "");
      case StrobeParser.RULE_name -> missing(parser, found, "a name", "");
      case StrobeParser.RULE_variable -> missing(parser, found, "a name", reservedHint(found));
      case StrobeParser.RULE_word ->
          missing(parser, found, expectedToken(parser), "a word reads like [req(2) prod(1)]");
      case StrobeParser.RULE_item -> inItem(parser, found);
      default -> missing(parser, found, expectedToken(parser), "");
    };
  }

  private static String reservedHint(Token found) {
    return Tokens.isReserved(found.getType())
        ? found.getText() + " is reserved, and cannot name a variable, a constant or a predicate"
        : "";
  }

  private static Mistake notADeclaration(Token found) {
    String help = "a declaration starts with one of " + String.join(", ", DECLARATIONS);
    return unexpected(
        found, "a declaration", Spelling.didYouMean(found.getText(), DECLARATIONS, help));
  }

  private static Mistake inMember(Parser parser, Token found, boolean atStart) {
    String example = "a transition reads like p -> q on a when x > 0";
    if (atStart) {
      return unexpected(found, "a transition, initial, final or }", example);
    }
    Token previous = parser.getTokenStream().LT(-1);
    if (previous.getTokenIndex() == parser.getContext().start.getTokenIndex()) {
      String meant = Spelling.didYouMean(previous.getText(), CLAUSES, "");
      if (!meant.isEmpty()) {
        return unexpected(previous, "a keyword or a transition", meant);
      }
      return missing(parser, found, "->", example);
    }
    return missing(
        parser, found, previous.getType() == StrobeLexer.ARROW ? "a state" : "a letter or *", "");
  }

  static Mistake afterClause(Token found) {
    return unexpected(
        found,
        "the end of the line",
        found.getType() == StrobeLexer.OR
            ? CONDITIONS
            : "several keys or rules take commas, and a condition starts with when");
  }

  static Mistake afterTransition(Token found) {
    String parts = "its parts go in this order: p -> q inc on a, b when x > 0";
    return unexpected(
        found, "the end of the transition", Spelling.didYouMean(found.getText(), CLAUSES, parts));
  }

  /** Reads a check that may start with the word {@code check}. */
  public static QuestionContext question(StrobeParser parser) {
    int second = parser.getTokenStream().LA(2);
    if (parser.getTokenStream().LA(1) == StrobeLexer.CHECK
        && (Tokens.isLabel(second) || second == StrobeParser.EVERY)
        && second != StrobeLexer.ACCEPTS
        && second != StrobeLexer.REJECTS) {
      parser.getTokenStream().consume();
    }
    return parser.question();
  }

  private static Mistake inClaim(Parser parser, Token found) {
    String forms =
        "a check reads like A == B, A <= B, empty A, universal A, A accepts [a(1)], valid F"
            + " or satisfiable F";
    Token first = parser.getContext().start;
    if (first.getTokenIndex() == found.getTokenIndex()) {
      return missing(parser, found, "a question", forms);
    }
    String meant = Spelling.didYouMean(first.getText(), QUESTIONS, "");
    if (first.getType() == StrobeLexer.NAME
        && found.getTokenIndex() == first.getTokenIndex() + 1
        && !meant.isEmpty()) {
      return unexpected(first, "a question", meant);
    }
    String expected =
        switch (first.getType()) {
          case StrobeLexer.EMPTY, StrobeLexer.UNIVERSAL -> "a language";
          case StrobeLexer.VALID, StrobeLexer.SATISFIABLE -> "a formula";
          default -> "==, <=, >=, accepts or rejects";
        };
    return missing(parser, found, expected, Spelling.didYouMean(found.getText(), QUESTIONS, forms));
  }

  private static Mistake inItem(Parser parser, Token found) {
    int taken = found.getTokenIndex() - parser.getContext().start.getTokenIndex();
    // The parser may have looked past `a(1` without taking the number.
    String expected = taken == 0 ? "a letter" : taken == 3 ? "')'" : expectedToken(parser);
    return missing(parser, found, expected, "");
  }

  private static String expectedToken(Parser parser) {
    IntervalSet expected =
        parser.getATN().nextTokens(parser.getATN().states.get(parser.getState()));
    if (expected.contains(StrobeLexer.MULTIPLES)) {
      return "a term or a formula";
    }
    if (parser.getContext().getRuleIndex() == StrobeParser.RULE_statement
        && expected.contains(StrobeLexer.TIMES)) {
      return "a letter";
    }
    if (expected.contains(StrobeLexer.NAME)) {
      return expected.contains(StrobeLexer.NUMBER) ? "a number" : "a name";
    }
    if (expected.contains(StrobeLexer.STRING)) {
      return "a path in quotes";
    }
    if (expected.contains(StrobeLexer.IN)) {
      return "in";
    }
    StringJoiner names = new StringJoiner(" or ");
    for (int type : expected.toArray()) {
      // Parameters and choices are optional, and seldom what is missing.
      boolean optional =
          expected.size() > 1 && (type == StrobeLexer.OPEN_PAREN || type == StrobeLexer.QUESTION);
      String literal = optional ? null : parser.getVocabulary().getLiteralName(type);
      if (literal != null) {
        names.add(literal.equals("'.'") ? "'..'" : literal);
      }
    }
    return names.length() == 0 ? "more" : names.toString();
  }

  /** What is missing at the end of a line is reported there, and not on the next line. */
  private static Mistake missing(Parser parser, Token found, String expected, String help) {
    Token previous = parser.getTokenStream().LT(-1);
    if (previous != null
        && !isMalformed(found)
        && previous.getTokenIndex() < found.getTokenIndex()) {
      Span before = Places.of(previous);
      if (found.getType() == Token.EOF || before.line() < Places.of(found).line()) {
        Span end = new Span(before.source(), before.end(), before.end());
        return new Mistake(end, "expected " + expected + " after " + shown(previous), help);
      }
    }
    return unexpected(found, expected, help);
  }

  private static boolean isMalformed(Token token) {
    return token.getType() == StrobeLexer.BAD_NUMBER
        || (token.getType() >= StrobeLexer.OPEN_COMMENT && token.getType() <= StrobeLexer.STRAY)
        || token.getType() == Tokens.TOO_DEEP;
  }

  static Mistake unexpected(Token found, String expected, String help) {
    Span span = Places.of(found);
    if (found.getType() == Tokens.TOO_DEEP) {
      return ReadingLimits.tooDeep(span, "brackets");
    }
    return switch (found.getType()) {
      case StrobeLexer.OPEN_COMMENT ->
          new Mistake(
              new Span(span.source(), span.start(), span.start() + 2),
              "this comment is never closed",
              "end it with */");
      case StrobeLexer.OPEN_STRING ->
          new Mistake(
              span,
              "this string is never closed",
              "end it with "
                  + (found.getText().startsWith("`") ? "`" : "\"")
                  + " on the same line");
      case StrobeLexer.BAD_NUMBER ->
          new Mistake(
              span,
              span.brief() + " is neither a number nor a name",
              "write numbers like 65_535, 0xFFFF or 10^9, products like 2 * K, and other letters"
                  + " or states in quotes");
      case StrobeLexer.STRAY ->
          new Mistake(
              span,
              "the character " + shown(found) + " means nothing here",
              "a letter or a state with such a character goes in double quotes");
      default -> new Mistake(span, "expected " + expected + ", found " + shown(found), help);
    };
  }

  /** A token as an error names it. */
  public static String shown(Token token) {
    return token.getType() == Token.EOF ? "the end" : "'" + Span.brief(token.getText()) + "'";
  }
}
