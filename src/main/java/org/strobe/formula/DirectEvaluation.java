package org.strobe.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.strategy.SizeLimits;

/**
 * Evaluates a formula without quantifiers as it is written, in unbounded integers. It shares no
 * code with the compiler but the periodic sets that an assignment gives, so that it can confirm the
 * compiler's witnesses.
 */
public final class DirectEvaluation {
  private record Application(Predicate predicate, List<Object> arguments) {}

  /** What the variables in scope stand for. */
  private record Valuation(Map<String, BigInteger> numbers, Map<String, PeriodicSet> sets) {
    PeriodicSet set(String name) {
      return Objects.requireNonNull(sets.get(name), name);
    }
  }

  private final Map<Application, Optional<Boolean>> calls = new HashMap<>();

  private final Budget budget;

  private DirectEvaluation(Budget budget) {
    this.budget = budget;
  }

  /**
   * Whether a formula holds at x and x'. Empty if the answer takes a quantifier. A predicate is
   * evaluated once for each list of values.
   */
  public static Optional<Boolean> holds(Formula formula, long x, long next, Budget budget) {
    Map<String, BigInteger> numbers =
        Map.of(Term.X.name(), BigInteger.valueOf(x), Term.X_NEXT.name(), BigInteger.valueOf(next));
    return new DirectEvaluation(budget).evaluate(formula, new Valuation(numbers, Map.of()));
  }

  /** The same, for values of all the formula's free variables. */
  public static Optional<Boolean> holds(Formula formula, Assignment values, Budget budget) {
    Map<String, BigInteger> numbers = new HashMap<>();
    values.numbers().forEach((name, value) -> numbers.put(name, BigInteger.valueOf(value)));
    return new DirectEvaluation(budget).evaluate(formula, new Valuation(numbers, values.sets()));
  }

  private Optional<Boolean> evaluate(Formula formula, Valuation values) {
    if (formula instanceof Formula.Truth truth) {
      return Optional.of(truth.value());
    } else if (formula instanceof Formula.Compare compare) {
      int sign = value(compare.left(), values).compareTo(value(compare.right(), values));
      return Optional.of(fits(compare.comparison(), sign));
    } else if (formula instanceof Formula.InRanges in) {
      return Optional.of(inRanges(in, values));
    } else if (formula instanceof Formula.InProgression in) {
      BigInteger distance = value(in.element(), values).subtract(value(in.base(), values));
      BigInteger step = value(in.step(), values);
      BigInteger rest = step.signum() == 0 ? distance : distance.mod(step);
      return Optional.of(distance.signum() >= 0 && rest.signum() == 0);
    } else if (formula instanceof Formula.Not not) {
      return evaluate(not.operand(), values).map(holds -> !holds);
    } else if (formula instanceof Formula.And and) {
      return junction(and.operands(), false, values);
    } else if (formula instanceof Formula.Or or) {
      return junction(or.operands(), true, values);
    } else if (formula instanceof Formula.Implies implies) {
      return junction(
          List.of(new Formula.Not(implies.premise()), implies.conclusion()), true, values);
    } else if (formula instanceof Formula.Iff iff) {
      return evaluate(iff.left(), values)
          .flatMap(left -> evaluate(iff.right(), values).map(left::equals));
    } else if (formula instanceof Formula.Call call) {
      return call(call, values);
    }
    return aboutSets(formula, values);
  }

  /**
   * Empty for a quantifier, and where an element or a joint period is beyond the sets' arithmetic.
   */
  private static Optional<Boolean> aboutSets(Formula formula, Valuation values) {
    if (formula instanceof Formula.InSet in) {
      BigInteger element = value(in.element(), values);
      return element.bitLength() < Long.SIZE
          ? Optional.of(values.set(in.set()).contains(element.longValue()))
          : Optional.empty();
    } else if (formula instanceof Formula.Subset subset) {
      return Outcome.of(() -> values.set(subset.right()).containsAll(values.set(subset.left())))
          .value();
    } else if (formula instanceof Formula.SameSet same) {
      PeriodicSet left = values.set(same.left());
      PeriodicSet right = values.set(same.right());
      return Outcome.of(() -> left.containsAll(right) && right.containsAll(left)).value();
    }
    return Optional.empty();
  }

  private Optional<Boolean> junction(List<Formula> operands, boolean decisive, Valuation values) {
    boolean open = false;
    for (Formula operand : operands) {
      Optional<Boolean> holds = evaluate(operand, values);
      if (holds.isEmpty()) {
        open = true;
      } else if (holds.get() == decisive) {
        return holds;
      }
    }
    return open ? Optional.empty() : Optional.of(!decisive);
  }

  private Optional<Boolean> call(Formula.Call call, Valuation values) {
    budget.tick();
    List<Object> arguments = new ArrayList<>();
    Valuation parameters = new Valuation(new HashMap<>(), new HashMap<>());
    for (Argument argument : call.arguments()) {
      String name = call.predicate().parameters().get(arguments.size());
      if (argument instanceof Argument.SetName set) {
        parameters.sets().put(name, values.set(set.name()));
        arguments.add(values.set(set.name()));
      } else {
        BigInteger value = value((Term) argument, values);
        parameters.numbers().put(name, value);
        arguments.add(value);
      }
    }
    Application application = new Application(call.predicate(), arguments);
    Optional<Boolean> holds = calls.getOrDefault(application, Optional.empty());
    if (!calls.containsKey(application) && calls.size() < SizeLimits.PREDICATE_CALLS) {
      holds = evaluate(call.predicate().body(), parameters);
      calls.put(application, holds);
    }
    return holds;
  }

  private static boolean inRanges(Formula.InRanges in, Valuation values) {
    BigInteger element = value(in.element(), values);
    for (Formula.Range range : in.ranges()) {
      if (value(range.first(), values).compareTo(element) <= 0
          && element.compareTo(value(range.last(), values)) <= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean fits(Formula.Comparison comparison, int sign) {
    return switch (comparison) {
      case EQUAL -> sign == 0;
      case NOT_EQUAL -> sign != 0;
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case GREATER -> sign > 0;
      case AT_LEAST -> sign >= 0;
    };
  }

  private static BigInteger value(Term term, Valuation values) {
    if (term instanceof Term.Literal literal) {
      return BigInteger.valueOf(literal.value());
    } else if (term instanceof Term.Constant constant) {
      return BigInteger.valueOf(constant.value());
    } else if (term instanceof Term.Variable variable) {
      return Objects.requireNonNull(values.numbers().get(variable.name()), variable.name());
    } else if (term instanceof Term.Negation negation) {
      return value(negation.operand(), values).negate();
    } else if (term instanceof Term.Sum sum) {
      BigInteger total = BigInteger.ZERO;
      for (Term operand : sum.operands()) {
        total = total.add(value(operand, values));
      }
      return total;
    }
    Term.Binary binary = (Term.Binary) term;
    BigInteger left = value(binary.left(), values);
    BigInteger right = value(binary.right(), values);
    return switch (binary.operator()) {
      case TIMES -> left.multiply(right);
      case REMAINDER -> left.mod(right);
      case DIVIDE -> floorQuotient(left, right);
      // Only -1, 0 and 1 have large powers that fit, and for them the parity decides.
      case POWER -> left.pow(right.bitLength() < 8 ? right.intValue() : right.testBit(0) ? 1 : 2);
    };
  }

  private static BigInteger floorQuotient(BigInteger dividend, BigInteger divisor) {
    return divisor.signum() < 0
        ? floorQuotient(dividend.negate(), divisor.negate())
        : dividend.subtract(dividend.mod(divisor)).divide(divisor);
  }
}
