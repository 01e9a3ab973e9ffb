package org.strobe.spec.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.strobe.formula.Term;
import org.strobe.spec.parse.Syntax;

/** The variables that a formula may use at some point: the given ones, and those bound so far. */
public final class Variables {
  private final Map<String, Integer> bindings = new LinkedHashMap<>();
  private final boolean anyIsFree;
  private final String rule;
  private boolean mayBeScaled;
  private Function<Syntax, Optional<Term>> inputs = syntax -> Optional.empty();

  private Variables(List<String> given, boolean anyIsFree, String rule) {
    given.forEach(this::bind);
    this.anyIsFree = anyIsFree;
    this.rule = rule;
  }

  /** Like {@link #ofRelation}, for the guard of a strong automaton, which may be scaled. */
  static Variables ofGuard() {
    Variables variables = ofRelation();
    variables.mayBeScaled = true;
    return variables;
  }

  boolean mayBeScaled() {
    return mayBeScaled;
  }

  public static Variables ofRelation() {
    return new Variables(
        List.of(Term.X.name(), Term.X_NEXT.name()),
        false,
        "this formula sees x, the previous value, and x', the present one; bind other variables"
            + " with exists or forall");
  }

  static Variables ofCounter() {
    return new Variables(
        List.of(Term.X.name()), false, "an oca's guard sees only x, the counter before the move");
  }

  /** {@code inputs} reads the fields and conversions, and leaves other syntax alone. */
  static Variables ofEvent(Function<Syntax, Optional<Term>> inputs) {
    Variables variables =
        new Variables(
            List.of(Term.X.name()),
            false,
            "an event's value sees x, constants, and fields such as $size");
    variables.inputs = inputs;
    return variables;
  }

  Optional<Term> input(Syntax syntax) {
    return inputs.apply(syntax);
  }

  static Variables ofPredicate() {
    return new Variables(List.of(), false, "a predicate sees only its parameters and constants");
  }

  static Variables none() {
    return new Variables(List.of(), false, "only numbers and constants can stand here");
  }

  public static Variables any() {
    return new Variables(List.of(), true, "");
  }

  void bind(String name) {
    bindings.merge(name, 1, Integer::sum);
  }

  void unbind(String name) {
    bindings.computeIfPresent(name, (same, count) -> count == 1 ? null : count - 1);
  }

  /** Throws unless the name, which is no constant, may be used here. */
  void require(Syntax.Name name, Scope scope) {
    if (!anyIsFree && !bindings.containsKey(name.text())) {
      List<String> candidates = new ArrayList<>();
      if (!name.text().equals(Term.X_NEXT.name())) {
        candidates.addAll(bindings.keySet());
        candidates.addAll(scope.constantNames());
      }
      throw scope.unknown(name, name.span().brief() + " is not known here", candidates, rule);
    }
  }
}
