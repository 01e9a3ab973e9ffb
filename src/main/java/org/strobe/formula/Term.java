package org.strobe.formula;

import java.util.List;

/** An integer term as it was written. It is made linear only once arguments are substituted. */
public sealed interface Term extends Argument {
  /** The previous value in a strong automaton, and the counter in an OCA. */
  Variable X = new Variable("x");

  /** The value being read. */
  Variable X_NEXT = new Variable("x'");

  /** A number. */
  record Literal(long value) implements Term {}

  /** A declared constant; the name is kept for printing. */
  record Constant(String name, long value) implements Term {}

  /** A number variable, or a predicate's number parameter. */
  record Variable(String name) implements Term {}

  /** Unary minus. */
  record Negation(Term operand) implements Term {}

  /** Two or more summands; {@code a - b} is the sum of {@code a} and the negation of {@code b}. */
  record Sum(List<Term> operands) implements Term {
    public Sum {
      operands = List.copyOf(operands);
    }
  }

  /** {@code min} or {@code max} of two or more operands. */
  record Extremum(boolean greatest, List<Term> operands) implements Term {
    public Extremum {
      operands = List.copyOf(operands);
    }
  }

  /** {@code abs}. */
  record Magnitude(Term operand) implements Term {}

  /** {@code (F ? a : b)}. */
  record Choice(Formula condition, Term ifTrue, Term ifFalse) implements Term {}

  /** A product, quotient, remainder, power, shift or mask. */
  record Binary(Term left, Operator operator, Term right) implements Term {}

  /**
   * Division and {@code >>} round down, a remainder is never negative, and a mask is in two's
   * complement.
   */
  enum Operator {
    TIMES,
    DIVIDE,
    REMAINDER,
    POWER,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    MASK
  }
}
