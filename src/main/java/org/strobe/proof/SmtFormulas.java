package org.strobe.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Obstacle;
import org.strobe.formula.DirectEvaluation;
import org.strobe.formula.Formula;
import org.strobe.formula.FreeVariables;
import org.strobe.formula.Parts;
import org.strobe.formula.Term;
import org.strobe.strategy.ProofStrategy;

/**
 * Says formulas without sets in linear integer arithmetic, as they were written.
 *
 * <p>The result is exact, unless it must do without the formula's quantifiers. It is then
 * satisfiable if the formula is: a witness becomes an unknown, and "for all" is tried at the points
 * where some comparison turns. So a refutation is sound, whatever points are tried.
 */
final class SmtFormulas {
  /** A term, and its value if it is constant. */
  private record Value(String text, Optional<BigInteger> constant) {
    static Value of(BigInteger constant) {
      return new Value(Smt.number(constant), Optional.of(constant));
    }

    static Value of(String text) {
      return new Value(text, Optional.empty());
    }
  }

  /** Stands for the variable whose points are wanted. It is 0, and can be found in a text. */
  private static final String PROBE = "(* 0 1)";

  private final Smt smt;
  private final boolean keepsQuantifiers;
  private final Quantifiers quantifiers;
  private final IdentityHashMap<Formula, Object> keys = new IdentityHashMap<>();

  /**
   * While a body is looked at for its points: the difference of each comparison, and the joint
   * modulus.
   */
  private @Nullable Set<String> differences;

  private BigInteger period = BigInteger.ONE;

  /**
   * Whether the body has a min, a max, an abs or a quotient, whose turns its comparisons do not
   * show.
   */
  private boolean isCurved;

  private long instances;

  SmtFormulas(Smt smt, Quantifiers quantifiers, boolean keepsQuantifiers) {
    this.keepsQuantifiers = keepsQuantifiers;
    this.smt = smt;
    this.quantifiers = quantifiers;
  }

  /** A formula in x and x' without quantifiers, at two terms. It is written out once in a query. */
  String at(Formula formula, String x, String next) {
    if (formula instanceof Formula.Truth truth) {
      return String.valueOf(truth.value());
    }
    if (quantifiers.kind(formula) != Quantifiers.Kind.NONE) {
      throw Obstacle.gaveUp("a formula of the proof has a quantifier").raised();
    }
    // A key by identity: hashing a long formula for each use would be quadratic.
    Object key = keys.computeIfAbsent(formula, unused -> new Object());
    return Smt.apply(
        smt.function(key, List.of("u", "v"), "Bool", () -> formula(formula, true, scope("u", "v"))),
        x,
        next);
  }

  String at(Term term, String x, String next) {
    return term(term, scope(x, next)).text();
  }

  /** Something that follows from a formula in x and x' having the given truth. */
  String consequence(Formula formula, boolean truth, String x, String next) {
    return formula(formula, truth, scope(x, next));
  }

  private static Map<String, Value> scope(String x, String next) {
    return Map.of(Term.X.name(), Value.of(x), Term.X_NEXT.name(), Value.of(next));
  }

  private String formula(Formula formula, boolean truth, Map<String, Value> scope) {
    if (formula instanceof Formula.Not not) {
      return formula(not.operand(), !truth, scope);
    } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
      List<String> operands =
          Parts.operands(formula).stream().map(operand -> formula(operand, truth, scope)).toList();
      return (formula instanceof Formula.And) == truth ? Smt.all(operands) : Smt.any(operands);
    } else if (formula instanceof Formula.Implies implies) {
      return formula(
          new Formula.Or(List.of(new Formula.Not(implies.premise()), implies.conclusion())),
          truth,
          scope);
    } else if (formula instanceof Formula.Iff iff) {
      return quantifiers.kind(iff) == Quantifiers.Kind.NONE
          ? Smt.apply("=", formula(iff.left(), truth, scope), formula(iff.right(), true, scope))
          : formula(
              new Formula.Choice(iff.left(), iff.right(), new Formula.Not(iff.right())),
              truth,
              scope);
    } else if (formula instanceof Formula.Choice choice) {
      String ifTrue = formula(choice.ifTrue(), truth, scope);
      String ifFalse = formula(choice.ifFalse(), truth, scope);
      return quantifiers.kind(choice.condition()) == Quantifiers.Kind.NONE
          ? Smt.apply("ite", formula(choice.condition(), true, scope), ifTrue, ifFalse)
          : Smt.or(
              Smt.and(formula(choice.condition(), true, scope), ifTrue),
              Smt.and(formula(choice.condition(), false, scope), ifFalse));
    } else if (formula instanceof Formula.Quantified quantified) {
      return quantified(quantified, 0, truth, scope);
    } else if (formula instanceof Formula.Call call) {
      return call(call, truth, scope);
    }
    return truth ? atom(formula, scope) : Smt.not(atom(formula, scope));
  }

  private String quantified(
      Formula.Quantified block, int done, boolean truth, Map<String, Value> scope) {
    if (done == block.variables().size()) {
      return formula(block.body(), truth, scope);
    }
    Function<String, String> at =
        point -> {
          Map<String, Value> inner = new HashMap<>(scope);
          inner.put(block.variables().get(done), Value.of(point));
          return quantified(block, done + 1, truth, inner);
        };
    if (keepsQuantifiers) {
      String name = "q" + instances++;
      return (block.quantifier() == Formula.Quantifier.EXISTS) == truth
          ? Smt.apply("exists", "((" + name + " Int))", Smt.and(smt.isAValue(name), at.apply(name)))
          : Smt.apply(
              "forall",
              "((" + name + " Int))",
              Smt.or(Smt.not(smt.isAValue(name)), at.apply(name)));
    } else if (differences != null) {
      return at.apply(
          scope.values().stream().anyMatch(value -> value.text().contains(PROBE)) ? "0" : PROBE);
    } else if ((block.quantifier() == Formula.Quantifier.EXISTS) == truth) {
      return at.apply(smt.freshValue());
    }
    return Smt.all(
        points(block, done, scope).stream()
            .map(point -> Smt.or(Smt.not(smt.isAValue(point)), at.apply(point)))
            .toList());
  }

  /** With the variable at 0, a comparison's difference is where it turns, up to the sign. */
  private List<String> points(Formula.Quantified block, int done, Map<String, Value> scope) {
    Set<String> turns = new LinkedHashSet<>(List.of(Smt.number(BigInteger.valueOf(smt.lowest()))));
    differences = turns;
    period = BigInteger.ONE;
    isCurved = false;
    quantified(block, done, true, scope);
    differences = null;
    if (isCurved) {
      scope.values().forEach(value -> turns.add(value.text()));
    }
    long reach = period.min(BigInteger.valueOf(ProofStrategy.INSTANCES)).longValue();
    instances += turns.size() * (2 * reach + 1);
    if (instances > ProofStrategy.INSTANCES) {
      throw Obstacle.tooLarge("a guard's quantifiers would have to be tried at too many points")
          .raised();
    }
    return turns.stream()
        .flatMap(
            turn ->
                LongStream.rangeClosed(-reach, reach).mapToObj(offset -> Smt.plus(turn, offset)))
        .toList();
  }

  /**
   * A constant argument may be a modulus or a factor, so a predicate is defined once for each list
   * of those.
   */
  private String call(Formula.Call call, boolean truth, Map<String, Value> scope) {
    List<Value> arguments =
        call.arguments().stream().map(argument -> term((Term) argument, scope)).toList();
    boolean inline = differences != null || quantifiers.kind(call) != Quantifiers.Kind.NONE;
    Map<String, Value> inner = new HashMap<>();
    List<String> parameters = new ArrayList<>();
    for (Value argument : arguments) {
      String parameter = "p" + parameters.size();
      inner.put(
          call.predicate().parameters().get(parameters.size()),
          inline || argument.constant().isPresent() ? argument : Value.of(parameter));
      parameters.add(parameter);
    }
    if (inline) {
      if (++instances > ProofStrategy.INSTANCES) {
        throw Obstacle.tooLarge("a guard's predicates are too long to write out").raised();
      }
      return formula(call.predicate().body(), truth, inner);
    }
    Object key = List.of(call.predicate(), arguments.stream().map(Value::constant).toList());
    String function =
        smt.function(key, parameters, "Bool", () -> formula(call.predicate().body(), true, inner));
    String holds = Smt.apply(function, arguments.stream().map(Value::text).toArray(String[]::new));
    return truth ? holds : Smt.not(holds);
  }

  private String atom(Formula atom, Map<String, Value> scope) {
    if (atom instanceof Formula.Truth truth) {
      return String.valueOf(truth.value());
    } else if (atom instanceof Formula.Compare compare) {
      String symbol =
          switch (compare.comparison()) {
            case EQUAL -> "=";
            case NOT_EQUAL -> "distinct";
            case LESS -> "<";
            case AT_MOST -> "<=";
            case GREATER -> ">";
            case AT_LEAST -> ">=";
          };
      return compared(symbol, term(compare.left(), scope), term(compare.right(), scope));
    } else if (atom instanceof Formula.InRanges in) {
      Value element = term(in.element(), scope);
      return Smt.any(
          in.ranges().stream()
              .map(
                  range ->
                      Smt.and(
                          compared("<=", term(range.first(), scope), element),
                          compared("<=", element, term(range.last(), scope))))
              .toList());
    }
    Formula.InProgression in = (Formula.InProgression) atom;
    Value element = term(in.element(), scope);
    Value base = term(in.base(), scope);
    BigInteger step = constant(term(in.step(), scope));
    if (step.signum() == 0) {
      return compared("=", element, base);
    }
    // With the base's constant taken out, progressions of one step share one remainder.
    List<Value> summands =
        (in.base() instanceof Term.Sum sum ? sum.operands() : List.of(in.base()))
            .stream().map(part -> term(part, scope)).toList();
    BigInteger offset =
        summands.stream()
            .flatMap(part -> part.constant().stream())
            .reduce(BigInteger.ZERO, BigInteger::add);
    String distance =
        summands.stream()
            .filter(part -> part.constant().isEmpty())
            .map(Value::text)
            .reduce(element.text(), (rest, part) -> Smt.apply("-", rest, part));
    return Smt.and(
        compared(">=", element, base),
        Smt.apply("=", remainder(distance, step), Smt.number(offset.mod(step))));
  }

  private String compared(String symbol, Value left, Value right) {
    turnsAt(left.text(), right.text());
    return Smt.apply(symbol, left.text(), right.text());
  }

  private void turnsAt(String left, String right) {
    if (differences != null && (left.contains(PROBE) || right.contains(PROBE))) {
      differences.add(Smt.apply("-", left, right).replace(PROBE, "0"));
      differences.add(Smt.apply("-", right, left).replace(PROBE, "0"));
    }
  }

  private Value term(Term term, Map<String, Value> scope) {
    if (term instanceof Term.Literal literal) {
      return Value.of(BigInteger.valueOf(literal.value()));
    } else if (term instanceof Term.Constant constant) {
      return Value.of(BigInteger.valueOf(constant.value()));
    } else if (term instanceof Term.Variable variable) {
      return Objects.requireNonNull(scope.get(variable.name()), variable.name());
    }
    Map<String, BigInteger> known = new HashMap<>();
    scope.forEach(
        (name, value) -> value.constant().ifPresent(constant -> known.put(name, constant)));
    if (known.keySet().containsAll(FreeVariables.of(term))) {
      Optional<BigInteger> value = DirectEvaluation.value(term, known);
      if (value.isPresent()) {
        return Value.of(value.get());
      }
    }
    return Value.of(varying(term, scope));
  }

  private String varying(Term term, Map<String, Value> scope) {
    if (term instanceof Term.Binary binary) {
      return binary(term(binary.left(), scope), binary.operator(), term(binary.right(), scope));
    } else if (term instanceof Term.Choice choice) {
      if (!keepsQuantifiers && quantifiers.kind(choice.condition()) != Quantifiers.Kind.NONE) {
        throw Obstacle.gaveUp("a guard chooses a term by a quantifier").raised();
      }
      return Smt.apply(
          "ite",
          formula(choice.condition(), true, scope),
          term(choice.ifTrue(), scope).text(),
          term(choice.ifFalse(), scope).text());
    }
    String[] operands =
        Parts.operands(term).stream()
            .map(operand -> term(operand, scope).text())
            .toArray(String[]::new);
    if (term instanceof Term.Extremum || term instanceof Term.Magnitude) {
      isCurved = true;
      turnsAt(operands[0], operands.length > 1 ? operands[1] : "0");
    }
    if (term instanceof Term.Extremum extremum) {
      String order = extremum.greatest() ? ">=" : "<=";
      String function =
          smt.function(order, List.of("a", "b"), "Int", () -> "(ite (" + order + " a b) a b)");
      return Stream.of(operands)
          .reduce((one, other) -> Smt.apply(function, one, other))
          .orElseThrow();
    }
    return Smt.apply(
        term instanceof Term.Sum ? "+" : term instanceof Term.Negation ? "-" : "abs", operands);
  }

  private String binary(Value left, Term.Operator operator, Value right) {
    boolean swapped =
        right.constant().isEmpty()
            && (operator == Term.Operator.TIMES || operator == Term.Operator.MASK);
    String term = swapped ? right.text() : left.text();
    BigInteger constant = constant(swapped ? left : right);
    return switch (operator) {
      case TIMES -> Smt.apply("*", Smt.number(constant), term);
      case SHIFT_LEFT ->
          Smt.apply("*", Smt.number(BigInteger.TWO.pow(constant.intValueExact())), term);
      case DIVIDE -> quotient(constant.signum() < 0 ? Smt.apply("-", term) : term, constant.abs());
      case SHIFT_RIGHT -> quotient(term, BigInteger.TWO.pow(constant.intValueExact()));
      case REMAINDER -> remainder(term, constant);
      case MASK ->
          constant.signum() < 0
              ? Smt.apply("-", term, masked(term, constant.not()))
              : masked(term, constant);
      case POWER ->
          constant.signum() == 0
              ? "1"
              : constant.equals(BigInteger.ONE)
                  ? term
                  : Smt.number(constant(left).pow(constant.intValueExact()));
    };
  }

  /** Each run of ones in the mask is a difference of two remainders. */
  private String masked(String term, BigInteger mask) {
    List<String> parts = new ArrayList<>(List.of("0", "0"));
    for (int bit = 1; bit <= mask.bitLength(); bit++) {
      if (mask.testBit(bit) != mask.testBit(bit - 1)) {
        String below = remainder(term, BigInteger.TWO.pow(bit));
        parts.add(mask.testBit(bit) ? Smt.apply("-", below) : below);
      }
    }
    return Smt.apply("+", parts.toArray(String[]::new));
  }

  private String quotient(String term, BigInteger divisor) {
    isCurved = true;
    return divided("div", term, divisor);
  }

  private String remainder(String term, BigInteger modulus) {
    return divided("mod", term, modulus);
  }

  private String divided(String operator, String term, BigInteger divisor) {
    period =
        differences == null || !term.contains(PROBE)
            ? period
            : period.multiply(divisor).divide(period.gcd(divisor));
    return Smt.apply(operator, term, Smt.number(divisor));
  }

  private static BigInteger constant(Value value) {
    return value.constant().orElseThrow(() -> Obstacle.gaveUp("a formula is not linear").raised());
  }
}
