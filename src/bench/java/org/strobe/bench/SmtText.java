package org.strobe.bench;

import java.util.List;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.formula.FreeVariables;
import org.strobe.formula.Term;
import org.strobe.mso.linear.Constants;

/** Quantifier-free guards in SMT-LIB, over the integers {@code x} and {@code y}, which is x'. */
final class SmtText {
  private SmtText() {}

  /** Throws {@link IllegalArgumentException} for what linear arithmetic cannot say. */
  static String of(Formula formula) {
    if (formula instanceof Formula.Truth truth) {
      return String.valueOf(truth.value());
    } else if (formula instanceof Formula.Compare compare) {
      return apply(symbol(compare.comparison()), of(compare.left()), of(compare.right()));
    } else if (formula instanceof Formula.InRanges list) {
      String element = of(list.element());
      return any(
          list.ranges().stream()
              .map(range -> apply("<=", of(range.first()), element, of(range.last())))
              .toList());
    } else if (formula instanceof Formula.InProgression progression) {
      return of(progression);
    } else if (formula instanceof Formula.Not not) {
      return apply("not", of(not.operand()));
    } else if (formula instanceof Formula.And and) {
      return all(and.operands().stream().map(SmtText::of).toList());
    } else if (formula instanceof Formula.Or or) {
      return any(or.operands().stream().map(SmtText::of).toList());
    } else if (formula instanceof Formula.Implies implies) {
      return apply("=>", of(implies.premise()), of(implies.conclusion()));
    } else if (formula instanceof Formula.Iff iff) {
      return apply("=", of(iff.left()), of(iff.right()));
    }
    throw new IllegalArgumentException("no Horn clause for the guard " + FormulaText.of(formula));
  }

  private static String of(Formula.InProgression progression) {
    String offset = apply("-", of(progression.element()), of(progression.base()));
    long step = Constants.valueOf(progression.step()).longValueExact();
    return step == 0
        ? apply("=", offset, "0")
        : apply("and", apply(">=", offset, "0"), apply("=", apply("mod", offset, of(step)), "0"));
  }

  /** Constants are folded, since Spacer takes a remainder only by a numeral. */
  private static String of(Term term) {
    if (FreeVariables.of(term).isEmpty()) {
      return of(Constants.valueOf(term).longValueExact());
    } else if (term instanceof Term.Negation negation) {
      return apply("-", of(negation.operand()));
    } else if (term instanceof Term.Sum sum) {
      return apply("+", sum.operands().stream().map(SmtText::of).toArray(String[]::new));
    } else if (term instanceof Term.Binary binary) {
      return apply(symbol(binary.operator()), of(binary.left()), of(binary.right()));
    }
    return term.equals(Term.X) ? "x" : "y";
  }

  static String of(long number) {
    return number < 0 ? apply("-", Long.toUnsignedString(-number)) : Long.toString(number);
  }

  static String all(List<String> conditions) {
    return connect("and", "true", conditions);
  }

  static String any(List<String> conditions) {
    return connect("or", "false", conditions);
  }

  static String apply(String function, String... arguments) {
    return "(" + function + " " + String.join(" ", arguments) + ")";
  }

  private static String connect(String connective, String neutral, List<String> conditions) {
    return switch (conditions.size()) {
      case 0 -> neutral;
      case 1 -> conditions.get(0);
      default -> apply(connective, conditions.toArray(String[]::new));
    };
  }

  private static String symbol(Formula.Comparison comparison) {
    return switch (comparison) {
      case EQUAL -> "=";
      case NOT_EQUAL -> "distinct";
      case LESS -> "<";
      case AT_MOST -> "<=";
      case GREATER -> ">";
      case AT_LEAST -> ">=";
    };
  }

  private static String symbol(Term.Operator operator) {
    return switch (operator) {
      case TIMES -> "*";
      case DIVIDE -> "div";
      case REMAINDER -> "mod";
      case POWER, SHIFT_LEFT, SHIFT_RIGHT, MASK ->
          throw new IllegalArgumentException("no Horn clause for " + operator);
    };
  }
}
