package org.strobe.mso.linear;

import java.math.BigInteger;
import java.util.List;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.strategy.SizeLimits;

/**
 * Works out constant terms in wide integers, so that only the result has to fit, as in {@code 2^63
 * - 1}.
 */
public final class Constants {
  private static final BigInteger WIDEST = BigInteger.valueOf(SizeLimits.CONSTANT_BITS);

  private final Bindings bindings;

  Constants(Bindings bindings) {
    this.bindings = bindings;
  }

  /**
   * The value of a term without variables.
   *
   * @throws InexpressibleException if it has a variable, or no value
   */
  public static BigInteger valueOf(Term term) {
    return new Constants(Bindings.of(List.of(), 0)).value(term);
  }

  BigInteger value(Term term) {
    if (term instanceof Term.Negation negation) {
      return value(negation.operand()).negate();
    } else if (term instanceof Term.Magnitude magnitude) {
      return value(magnitude.operand()).abs();
    } else if (term instanceof Term.Sum sum) {
      return sum.operands().stream().map(this::value).reduce(BigInteger.ZERO, BigInteger::add);
    } else if (term instanceof Term.Extremum extremum) {
      return extremum.operands().stream()
          .map(this::value)
          .reduce(extremum.greatest() ? BigInteger::max : BigInteger::min)
          .orElseThrow();
    } else if (term instanceof Term.Choice choice) {
      return value(holds(choice.condition()) ? choice.ifTrue() : choice.ifFalse());
    } else if (term instanceof Term.Binary binary) {
      BigInteger value = apply(value(binary.left()), binary, value(binary.right()));
      Flaw.OVERFLOW.unless(value.bitLength() <= SizeLimits.CONSTANT_BITS, term);
      return value;
    }
    Quotient plain = bindings.term(term);
    Flaw.NOT_CONSTANT.unless(plain.isConstant(), term);
    return BigInteger.valueOf(plain.constant());
  }

  /** Whether a condition holds that compares only constants. */
  boolean holds(Formula condition) {
    if (condition instanceof Formula.Truth truth) {
      return truth.value();
    } else if (condition instanceof Formula.Compare compare) {
      return compare.comparison().holdsAt(value(compare.left()).compareTo(value(compare.right())));
    } else if (condition instanceof Formula.InRanges in) {
      BigInteger element = value(in.element());
      return in.ranges().stream()
          .anyMatch(
              range ->
                  value(range.first()).compareTo(element) <= 0
                      && element.compareTo(value(range.last())) <= 0);
    } else if (condition instanceof Formula.Not not) {
      return !holds(not.operand());
    } else if (condition instanceof Formula.And and) {
      return and.operands().stream().allMatch(this::holds);
    } else if (condition instanceof Formula.Or or) {
      return or.operands().stream().anyMatch(this::holds);
    } else if (condition instanceof Formula.Implies implies) {
      return !holds(implies.premise()) || holds(implies.conclusion());
    } else if (condition instanceof Formula.Iff iff) {
      return holds(iff.left()) == holds(iff.right());
    } else if (condition instanceof Formula.Choice choice) {
      return holds(holds(choice.condition()) ? choice.ifTrue() : choice.ifFalse());
    }
    throw new InexpressibleException(condition, Flaw.CONDITION_NOT_CONSTANT);
  }

  static BigInteger apply(BigInteger left, Term.Binary term, BigInteger right) {
    return switch (term.operator()) {
      case TIMES -> left.multiply(right);
      case REMAINDER -> {
        Flaw.MODULUS_NOT_POSITIVE.unless(right.signum() > 0, term);
        yield left.mod(right);
      }
      case DIVIDE -> {
        Flaw.DIVISION_BY_ZERO.unless(right.signum() != 0, term);
        BigInteger[] division = left.divideAndRemainder(right);
        boolean roundedUp = division[1].signum() == -right.signum();
        yield roundedUp ? division[0].subtract(BigInteger.ONE) : division[0];
      }
      case POWER -> {
        Flaw.NEGATIVE_EXPONENT.unless(right.signum() >= 0, term);
        if (left.abs().compareTo(BigInteger.ONE) <= 0 && right.signum() > 0) {
          yield right.testBit(0) ? left : left.abs();
        }
        Flaw.OVERFLOW.unless(right.compareTo(WIDEST) <= 0, term);
        yield left.pow(right.intValueExact());
      }
      case SHIFT_LEFT, SHIFT_RIGHT -> {
        Flaw.NEGATIVE_SHIFT.unless(right.signum() >= 0, term);
        Flaw.OVERFLOW.unless(right.compareTo(WIDEST) <= 0, term);
        yield left.shiftLeft(
            term.operator() == Term.Operator.SHIFT_LEFT ? right.intValue() : -right.intValue());
      }
      case MASK -> left.and(right);
    };
  }
}
