package org.strobe.spec.parse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.strobe.formula.Formula;
import org.strobe.source.Span;

/** A term or a formula, grouped by precedence but with its names not yet looked up. */
public sealed interface Syntax {
  Span span();

  /** How tightly operators bind, loosest first. */
  public enum Level {
    QUANTIFIER,
    IFF,
    IMPLIES,
    OR,
    AND,
    COMPARISON,
    RANGE,
    MASK,
    SHIFT,
    SUM,
    PRODUCT,
    POWER
  }

  /** A binary operator, whatever its spelling. */
  public enum Operator {
    IFF(Level.IFF),
    IMPLIES(Level.IMPLIES),
    OR(Level.OR),
    AND(Level.AND),
    EQUAL(Level.COMPARISON),
    NOT_EQUAL(Level.COMPARISON),
    LESS(Level.COMPARISON),
    AT_MOST(Level.COMPARISON),
    GREATER(Level.COMPARISON),
    AT_LEAST(Level.COMPARISON),
    IN(Level.COMPARISON),
    NOT_IN(Level.COMPARISON),
    SUBSET(Level.COMPARISON),
    RANGE(Level.RANGE),
    MASK(Level.MASK),
    SHIFT_LEFT(Level.SHIFT),
    SHIFT_RIGHT(Level.SHIFT),
    PLUS(Level.SUM),
    MINUS(Level.SUM),
    TIMES(Level.PRODUCT),
    DIVIDE(Level.PRODUCT),
    REMAINDER(Level.PRODUCT),
    POWER(Level.POWER);

    final Level level;

    Operator(Level level) {
      this.level = level;
    }
  }

  /** A number of any size. */
  record Numeral(Span span, BigInteger value) implements Syntax {}

  /** A number with a decimal point. */
  record Decimal(Span span, BigDecimal value) implements Syntax {}

  /** A field of a log's record. {@code isColumn} says that it is a bare number. */
  record LogField(Span span, String name, boolean isColumn) implements Syntax {}

  /** A text in quotes or backticks. */
  record Text(Span span, String text) implements Syntax {}

  /** A name where it is declared or used. */
  record Name(Span span, String text) implements Syntax {}

  /** {@code true} or {@code false}. */
  record Truth(Span span, boolean value) implements Syntax {}

  /** {@code N}. */
  record Naturals(Span span) implements Syntax {}

  /** Parentheses. */
  record Group(Span span, Syntax inner) implements Syntax {}

  /** A name with arguments. */
  record Call(Span span, Name predicate, List<Syntax> arguments) implements Syntax {}

  /** {@code {1, 5..9}}. */
  record Ranges(Span span, List<Syntax> ranges) implements Syntax {}

  /** {@code (F ? a : b)}. */
  record Choice(Span span, Syntax condition, Syntax ifTrue, Syntax ifFalse) implements Syntax {}

  /** {@code ~}, which flips every bit. */
  record Flip(Span span, Syntax operand) implements Syntax {}

  /** Unary minus. */
  record Minus(Span span, Syntax operand) implements Syntax {}

  /** Negation. */
  record Not(Span span, Syntax operand) implements Syntax {}

  /** A quantifier with its scope. */
  record Binder(
      Span span, Formula.Quantifier quantifier, boolean finite, List<Name> variables, Syntax body)
      implements Syntax {}

  /** Two or more operands, with operators of one level between them. */
  record Chain(Span span, List<Syntax> operands, List<Operator> operators) implements Syntax {
    public Level level() {
      return operators.get(0).level;
    }
  }

  /** What is left without the parentheses around it. */
  default Syntax bare() {
    Syntax bare = this;
    while (bare instanceof Group group) {
      bare = group.inner();
    }
    return bare;
  }
}
