package org.strobe.spec.format;

import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser;
import org.strobe.spec.grammar.StrobeParser.ConditionContext;
import org.strobe.spec.grammar.StrobeParser.FactorContext;
import org.strobe.spec.grammar.StrobeParser.FormalsContext;
import org.strobe.spec.grammar.StrobeParser.OperandContext;
import org.strobe.spec.grammar.StrobeParser.OperatorContext;
import org.strobe.spec.grammar.StrobeParser.PrefixContext;
import org.strobe.spec.grammar.StrobeParser.RepetitionContext;

/**
 * Which neighbours within one rule of the grammar stand without a space, and where a line may be
 * broken between them.
 */
final class Spacing {
  /** The operators with a lower {@link #looseness} join formulas, and the others terms. */
  static final int CONNECTIVES = 4;

  private Spacing() {}

  /** From 0, for the operator that binds least. */
  static int looseness(ParseTree operator) {
    return switch (typeOf(operator.getChild(0))) {
      case StrobeLexer.IFF -> 0;
      case StrobeLexer.IMPLIES, StrobeLexer.ARROW -> 1;
      case StrobeLexer.OR, StrobeLexer.VEE -> 2;
      case StrobeLexer.AND, StrobeLexer.WEDGE -> 3;
      case StrobeLexer.PLUS,
          StrobeLexer.MINUS,
          StrobeLexer.AMPERSAND,
          StrobeLexer.SHIFT_LEFT,
          StrobeLexer.SHIFT_RIGHT,
          StrobeLexer.DOT ->
          CONNECTIVES + 1;
      case StrobeLexer.TIMES,
          StrobeLexer.SLASH,
          StrobeLexer.PERCENT,
          StrobeLexer.MOD,
          StrobeLexer.CARET ->
          CONNECTIVES + 2;
      default -> CONNECTIVES;
    };
  }

  static boolean isOperator(ParseTree part) {
    return part instanceof OperatorContext || part instanceof TerminalNode;
  }

  /** Such as in {@code 2^31} and {@code 1..9}. */
  static boolean isTightOperator(ParseTree operator) {
    int type = typeOf(operator instanceof TerminalNode ? operator : operator.getChild(0));
    return type == StrobeLexer.CARET || type == StrobeLexer.DOT;
  }

  static boolean opensBrackets(@Nullable ParseTree part) {
    return part != null
        && (typeOf(part) == StrobeLexer.OPEN_PAREN || typeOf(part) == StrobeLexer.OPEN_BRACKET);
  }

  static boolean isTight(ParseTree before, ParseTree after) {
    ParseTree rule = after.getParent();
    int left =
        typeOf(
            before instanceof PrefixContext ? before.getChild(before.getChildCount() - 1) : before);
    int right = typeOf(after);
    if (rule instanceof FactorContext
        || rule instanceof RepetitionContext
        || after instanceof FormalsContext) {
      return true;
    }
    boolean isSign =
        left == StrobeLexer.MINUS
            || left == StrobeLexer.BANG
            || (left == StrobeLexer.TILDE && !(rule instanceof ConditionContext));
    boolean isSymbol =
        (left == StrobeLexer.EXISTS || left == StrobeLexer.FORALL)
            && before.getText().length() == 1;
    boolean isCall = right == StrobeLexer.OPEN_PAREN && !(before instanceof PrefixContext);
    boolean isOfSet =
        rule instanceof OperandContext
            && (left == StrobeLexer.OPEN_BRACE || right == StrobeLexer.CLOSE_BRACE);
    boolean endsBinder = rule instanceof PrefixContext && is(after, ":");
    return isSign
        || isSymbol
        || isCall
        || isOfSet
        || endsBinder
        || opensBrackets(before)
        || left == StrobeLexer.DOT
        || is(after, ",")
        || switch (right) {
          case StrobeLexer.CLOSE_PAREN,
              StrobeLexer.OPEN_BRACKET,
              StrobeLexer.CLOSE_BRACKET,
              StrobeLexer.DOT,
              StrobeLexer.SEMICOLON,
              StrobeParser.FRACTION ->
              true;
          default -> false;
        };
  }

  static boolean mayBreak(ParseTree before, ParseTree after) {
    int right = typeOf(after);
    return is(before, ",")
        || right == StrobeLexer.AND
        || right == StrobeLexer.WEDGE
        || is(after, "|");
  }

  /** {@link Token#INVALID_TYPE} for a rule. */
  static int typeOf(ParseTree part) {
    return part instanceof TerminalNode leaf ? leaf.getSymbol().getType() : Token.INVALID_TYPE;
  }

  private static boolean is(ParseTree part, String symbol) {
    return part instanceof TerminalNode && part.getText().equals(symbol);
  }
}
