package org.strobe.mona;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.strobe.formula.Formula;
import org.strobe.formula.Predicate;
import org.strobe.graph.Numbering;

/**
 * MONA's third truth value. A formula has none where the restriction of a variable that occurs in
 * it fails, and every connective passes that on. So a formula is kept as its value, and beside it
 * the restrictions that were met on the way.
 */
final class Restrictions {
  /** What some work gave, and the restrictions that it met. */
  record Met<T>(T result, Set<SharedFormula> restrictions) {}

  /** By the restrictions with their variables numbered, and the numbers of those that are bound. */
  private final Map<List<Object>, Predicate> quantified = new HashMap<>();

  private Set<SharedFormula> met = new LinkedHashSet<>();

  /** The formula at hand has a value only where all these hold. */
  void require(Collection<SharedFormula> restrictions) {
    met.addAll(restrictions);
  }

  /** Frees the restrictions at hand of a variable, which has just one value by its definition. */
  void replaceBy(Formula definition, String variable) {
    for (SharedFormula restriction : List.copyOf(met)) {
      if (restriction.variables.contains(variable)) {
        met.remove(restriction);
        met.add(
            SharedFormula.of(
                MonaTerms.exists(
                    List.of(variable), MonaTerms.and(definition, restriction.call()))));
      }
    }
  }

  /** Does work whose restrictions are not those of the formula at hand. */
  <T> Met<T> apart(Supplier<T> work) {
    Set<SharedFormula> outer = met;
    met = new LinkedHashSet<>();
    Met<T> done = new Met<>(work.get(), met);
    met = outer;
    return done;
  }

  /**
   * True if the body is true for some values of the variables. It has a value if the body has one
   * for some.
   */
  Formula exists(List<String> bound, Supplier<Formula> body) {
    Met<Formula> inner = apart(body);
    List<SharedFormula> own = new ArrayList<>();
    for (SharedFormula restriction : inner.restrictions()) {
      (Collections.disjoint(restriction.variables, bound) ? met : own).add(restriction);
    }
    if (!own.isEmpty()) {
      met.add(canHold(own, bound));
    }
    List<Formula> conjuncts = SharedFormula.calls(own);
    conjuncts.add(inner.result());
    return MonaTerms.exists(bound, new Formula.And(conjuncts));
  }

  /** Quantifiers that are restricted alike share the result, so a file has few of them. */
  private SharedFormula canHold(List<SharedFormula> restrictions, List<String> bound) {
    Numbering<String> numbers = new Numbering<>();
    List<Object> calls = new ArrayList<>();
    for (SharedFormula restriction : restrictions) {
      calls.add(restriction.predicate);
      restriction.variables.forEach(variable -> calls.add(numbers.of(variable)));
    }
    List<String> free = new ArrayList<>(numbers.values());
    free.removeAll(bound);
    List<Integer> boundNumbers = new ArrayList<>();
    bound.forEach(variable -> boundNumbers.add(numbers.of(variable)));
    return new SharedFormula(
        quantified.computeIfAbsent(
            List.of(calls, boundNumbers),
            unused ->
                new Predicate(
                    "defined",
                    free,
                    MonaTerms.exists(bound, new Formula.And(SharedFormula.calls(restrictions))))),
        free);
  }
}
