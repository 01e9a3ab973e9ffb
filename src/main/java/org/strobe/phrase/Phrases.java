package org.strobe.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.strobe.formula.Formula;
import org.strobe.formula.Formula.Comparison;
import org.strobe.formula.Term;

/** Builds formulas with nothing needless in them, and tells which of two reads more easily. */
public final class Phrases {
  private static final int ATOM = 10;
  private static final int CHAIN_LINK = 5;

  private Phrases() {}

  public static Formula and(List<Formula> operands) {
    List<Formula> flat = new ArrayList<>();
    for (Formula operand : operands) {
      flat.addAll(operand instanceof Formula.And and ? and.operands() : List.of(operand));
    }
    return junction(flat, Formula.TRUE, Formula.FALSE, Formula.And::new);
  }

  public static Formula or(List<Formula> operands) {
    List<Formula> flat = new ArrayList<>();
    for (Formula operand : operands) {
      flat.addAll(operand instanceof Formula.Or or ? or.operands() : List.of(operand));
    }
    return junction(flat, Formula.FALSE, Formula.TRUE, Formula.Or::new);
  }

  private static Formula junction(
      List<Formula> operands,
      Formula neutral,
      Formula absorbing,
      Function<List<Formula>, Formula> join) {
    operands.removeIf(neutral::equals);
    if (operands.contains(absorbing)) {
      return absorbing;
    }
    return operands.size() > 1
        ? join.apply(operands)
        : operands.isEmpty() ? neutral : operands.get(0);
  }

  static Formula not(Formula formula) {
    if (formula instanceof Formula.Truth truth) {
      return truth.value() ? Formula.FALSE : Formula.TRUE;
    }
    if (formula instanceof Formula.Compare compare && compare.comparison() == Comparison.EQUAL) {
      return new Formula.Compare(compare.left(), Comparison.NOT_EQUAL, compare.right());
    }
    if (formula instanceof Formula.Or or) {
      return and(or.operands().stream().map(Phrases::not).toList());
    }
    return new Formula.Not(formula);
  }

  public static Term plus(Term term, long amount) {
    if (amount == 0) {
      return term;
    }
    Term size = new Term.Literal(Math.abs(amount));
    return amount > 0 ? new Term.Sum(List.of(term, size)) : minus(term, size);
  }

  static Term minus(Term left, Term right) {
    return new Term.Sum(List.of(left, new Term.Negation(right)));
  }

  /** Two numbers in a row are listed, not written as a range. */
  static List<Formula.Range> range(long first, long last) {
    Term low = new Term.Literal(first);
    Term high = new Term.Literal(last);
    return last - first == 1
        ? List.of(new Formula.Range(low, low), new Formula.Range(high, high))
        : List.of(new Formula.Range(low, high));
  }

  /** The first unless the second is shorter. */
  static Formula shorter(Formula first, Formula second) {
    return length(second) < length(first) ? second : first;
  }

  /** Counts atoms above all, and not the digits of numbers. */
  static int length(Formula formula) {
    if (formula instanceof Formula.Compare compare) {
      // Breaks ties as people do: x >= 1 rather than x != 0, but x % 3 != 0 for a remainder.
      int taste =
          switch (compare.comparison()) {
            case EQUAL -> 0;
            case NOT_EQUAL -> 1;
            default -> compare.left() instanceof Term.Binary ? 2 : 0;
          };
      return ATOM + taste + length(compare.left()) + length(compare.right());
    } else if (formula instanceof Formula.InRanges in) {
      return ATOM + length(in.element()) + 3 * in.ranges().size();
    } else if (formula instanceof Formula.InProgression in) {
      return ATOM + 3 + length(in.element()) + length(in.base());
    } else if (formula instanceof Formula.Not not) {
      return 2 + length(not.operand());
    } else if (formula instanceof Formula.And and) {
      int length = 0;
      Term link = null;
      for (Formula operand : and.operands()) {
        boolean chained = operand instanceof Formula.Compare next && next.left().equals(link);
        length += chained ? CHAIN_LINK : length(operand);
        link = operand instanceof Formula.Compare last ? last.right() : null;
      }
      return length;
    } else if (formula instanceof Formula.Or or) {
      return or.operands().size() + or.operands().stream().mapToInt(Phrases::length).sum();
    }
    return 0;
  }

  private static int length(Term term) {
    if (term instanceof Term.Sum sum) {
      return sum.operands().stream().mapToInt(Phrases::length).sum();
    } else if (term instanceof Term.Negation negation) {
      return length(negation.operand());
    } else if (term instanceof Term.Binary binary) {
      return 3 + length(binary.left());
    }
    return term instanceof Term.Variable ? 1 : 0;
  }
}
