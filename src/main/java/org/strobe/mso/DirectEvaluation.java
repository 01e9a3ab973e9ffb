package org.strobe.mso;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Evaluates a formula without quantifiers as it is written, in unbounded integers. It shares no
 * code with the compiler, so that it can confirm the compiler's witnesses.
 */
public final class DirectEvaluation {
  private record Application(Predicate predicate, List<BigInteger> arguments) {}

  private final Map<Application, Optional<Boolean>> calls = new HashMap<>();

  private DirectEvaluation() {}

  /**
   * Whether a formula that {@link Expressibility} accepts holds at x and x'. Empty if the answer
   * takes a quantifier. A predicate is evaluated once for each list of values.
   */
  public static Optional<Boolean> holds(Formula formula, long x, long next) {
    Map<String, BigInteger> values =
        Map.of(Term.X.name(), BigInteger.valueOf(x), Term.X_NEXT.name(), BigInteger.valueOf(next));
    return new DirectEvaluation().evaluate(formula, values);
  }

  private Optional<Boolean> evaluate(Formula formula, Map<String, BigInteger> values) {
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
    return Optional.empty();
  }

  private Optional<Boolean> junction(
      List<Formula> operands, boolean decisive, Map<String, BigInteger> values) {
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

  private Optional<Boolean> call(Formula.Call call, Map<String, BigInteger> values) {
    List<BigInteger> arguments = new ArrayList<>();
    Map<String, BigInteger> parameters = new HashMap<>();
    for (Argument argument : call.arguments()) {
      if (!(argument instanceof Term term)) {
        return Optional.empty();
      }
      BigInteger value = value(term, values);
      parameters.put(call.predicate().parameters().get(arguments.size()), value);
      arguments.add(value);
    }
    Application application = new Application(call.predicate(), arguments);
    Optional<Boolean> holds = calls.getOrDefault(application, Optional.empty());
    if (!calls.containsKey(application) && calls.size() < Instance.MAX_COUNT) {
      holds = evaluate(call.predicate().body(), parameters);
      calls.put(application, holds);
    }
    return holds;
  }

  private static boolean inRanges(Formula.InRanges in, Map<String, BigInteger> values) {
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

  private static BigInteger value(Term term, Map<String, BigInteger> values) {
    if (term instanceof Term.Literal literal) {
      return BigInteger.valueOf(literal.value());
    } else if (term instanceof Term.Constant constant) {
      return BigInteger.valueOf(constant.value());
    } else if (term instanceof Term.Variable variable) {
      return Objects.requireNonNull(values.get(variable.name()), variable.name());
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
