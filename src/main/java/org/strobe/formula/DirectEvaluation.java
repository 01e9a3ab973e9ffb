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

  /** Leaves a term whose value hangs on a condition that cannot be evaluated. */
  private static final class Undetermined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Undetermined() {
      super(null, null, false, false);
    }
  }

  private final Map<Application, Optional<Boolean>> calls = new HashMap<>();
  private final long lowest;
  private final Budget budget;

  private DirectEvaluation(long lowest, Budget budget) {
    this.lowest = lowest;
    this.budget = budget;
  }

  /**
   * Whether a formula holds at x and x'. Empty if the answer takes a quantifier. A predicate is
   * evaluated once for each list of values.
   */
  public static Optional<Boolean> holds(Formula formula, long x, long next, Budget budget) {
    Map<String, BigInteger> numbers =
        Map.of(Term.X.name(), BigInteger.valueOf(x), Term.X_NEXT.name(), BigInteger.valueOf(next));
    return holds(formula, numbers, budget);
  }

  /** The same, for a formula whose free variables are the given numbers. */
  public static Optional<Boolean> holds(
      Formula formula, Map<String, BigInteger> numbers, Budget budget) {
    return new DirectEvaluation(0, budget).evaluate(formula, new Valuation(numbers, Map.of()));
  }

  /** The same, for values of all the formula's free variables. */
  public static Optional<Boolean> holds(Formula formula, Assignment values, Budget budget) {
    Map<String, BigInteger> numbers = new HashMap<>();
    values.numbers().forEach((name, value) -> numbers.put(name, BigInteger.valueOf(value)));
    return new DirectEvaluation(values.lowest(), budget)
        .evaluate(formula, new Valuation(numbers, values.sets()));
  }

  /** The value of a term whose variables are the given numbers. Empty if it takes a quantifier. */
  public static Optional<BigInteger> value(Term term, Map<String, BigInteger> numbers) {
    try {
      return Optional.of(
          new DirectEvaluation(0, Budget.unlimited())
              .value(term, new Valuation(numbers, Map.of())));
    } catch (Undetermined open) {
      return Optional.empty();
    }
  }

  private Optional<Boolean> evaluate(Formula formula, Valuation values) {
    if (formula instanceof Formula.Not not) {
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
    } else if (formula instanceof Formula.Choice choice) {
      return evaluate(choice.condition(), values)
          .flatMap(holds -> evaluate(holds ? choice.ifTrue() : choice.ifFalse(), values));
    }
    try {
      return atom(formula, values);
    } catch (Undetermined open) {
      return Optional.empty();
    }
  }

  private Optional<Boolean> atom(Formula formula, Valuation values) {
    if (formula instanceof Formula.Truth truth) {
      return Optional.of(truth.value());
    } else if (formula instanceof Formula.Compare compare) {
      int sign = value(compare.left(), values).compareTo(value(compare.right(), values));
      return Optional.of(compare.comparison().holdsAt(sign));
    } else if (formula instanceof Formula.InRanges in) {
      return Optional.of(inRanges(in, values));
    } else if (formula instanceof Formula.InProgression in) {
      BigInteger distance = value(in.element(), values).subtract(value(in.base(), values));
      BigInteger step = value(in.step(), values);
      BigInteger rest = step.signum() == 0 ? distance : distance.mod(step);
      return Optional.of(distance.signum() >= 0 && rest.signum() == 0);
    } else if (formula instanceof Formula.Call call) {
      return call(call, values);
    }
    return aboutSets(formula, values);
  }

  /**
   * Empty for a quantifier, and where an element or a joint period is beyond the sets' arithmetic.
   */
  private Optional<Boolean> aboutSets(Formula formula, Valuation values) {
    if (formula instanceof Formula.InSet in) {
      BigInteger element = value(in.element(), values).subtract(BigInteger.valueOf(lowest));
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

  private boolean inRanges(Formula.InRanges in, Valuation values) {
    BigInteger element = value(in.element(), values);
    for (Formula.Range range : in.ranges()) {
      if (value(range.first(), values).compareTo(element) <= 0
          && element.compareTo(value(range.last(), values)) <= 0) {
        return true;
      }
    }
    return false;
  }

  private BigInteger value(Term term, Valuation values) {
    if (term instanceof Term.Literal literal) {
      return BigInteger.valueOf(literal.value());
    } else if (term instanceof Term.Constant constant) {
      return BigInteger.valueOf(constant.value());
    } else if (term instanceof Term.Variable variable) {
      return Objects.requireNonNull(values.numbers().get(variable.name()), variable.name());
    } else if (term instanceof Term.Negation negation) {
      return value(negation.operand(), values).negate();
    } else if (term instanceof Term.Magnitude magnitude) {
      return value(magnitude.operand(), values).abs();
    } else if (term instanceof Term.Choice choice) {
      boolean holds = evaluate(choice.condition(), values).orElseThrow(Undetermined::new);
      return value(holds ? choice.ifTrue() : choice.ifFalse(), values);
    } else if (term instanceof Term.Binary binary) {
      return apply(value(binary.left(), values), binary.operator(), value(binary.right(), values));
    }
    List<Term> operands = Parts.operands(term);
    BigInteger total = value(operands.get(0), values);
    for (Term operand : operands.subList(1, operands.size())) {
      BigInteger value = value(operand, values);
      if (term instanceof Term.Extremum extremum) {
        total = extremum.greatest() ? total.max(value) : total.min(value);
      } else {
        total = total.add(value);
      }
    }
    return total;
  }

  private static BigInteger apply(BigInteger left, Term.Operator operator, BigInteger right) {
    return switch (operator) {
      case TIMES -> left.multiply(right);
      case REMAINDER -> left.mod(right);
      case DIVIDE -> floorQuotient(left, right);
      // Only -1, 0 and 1 have large powers that fit, and for them the parity decides.
      case POWER ->
          left.pow(
              left.abs().bitLength() > 1 || right.signum() == 0
                  ? right.intValueExact()
                  : right.testBit(0) ? 1 : 2);
      case SHIFT_LEFT -> left.shiftLeft(right.intValueExact());
      case SHIFT_RIGHT -> left.shiftRight(right.intValueExact());
      case MASK -> left.and(right);
    };
  }

  private static BigInteger floorQuotient(BigInteger dividend, BigInteger divisor) {
    return divisor.signum() < 0
        ? floorQuotient(dividend.negate(), divisor.negate())
        : dividend.subtract(dividend.mod(divisor)).divide(divisor);
  }
}
