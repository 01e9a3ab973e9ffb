package org.strobe.mso.core;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.strobe.formula.Argument;
import org.strobe.formula.Formula;
import org.strobe.formula.FreeVariables;
import org.strobe.formula.Parts;
import org.strobe.formula.Predicate;
import org.strobe.formula.Term;
import org.strobe.strategy.SizeLimits;

/**
 * Finds what the logic cannot say, once arguments are substituted and terms have cancelled.
 *
 * <p>An instance remembers the calls that it has found sound, so use one for a whole spec. It is
 * not thread-safe. Costs the formula's length, plus the bodies of the calls that are new.
 */
public final class Expressibility {
  /**
   * The first fault in a formula.
   *
   * @param node the very {@link Term} or {@link Formula} at fault
   * @param atom the comparison, membership or call that is the node or holds it
   * @param call the outermost call through which it was reached, if it lies in a predicate's body
   */
  public record Problem(Object node, Formula atom, Optional<Formula.Call> call, Flaw flaw) {}

  private final Set<Instance> sound = new HashSet<>();
  private int expansions;

  /** Checks a formula, with any free variables. */
  public Optional<Problem> check(Formula formula) {
    expansions = 0;
    return visit(formula, Bindings.of(FreeVariables.of(formula)), Set.of());
  }

  /** Reports only what is wrong whatever the arguments: atoms that use no number parameter. */
  public Optional<Problem> checkBody(Predicate predicate) {
    expansions = 0;
    Set<String> unknown = new HashSet<>(predicate.parameters());
    unknown.removeIf(Formula::isSetName);
    return visit(predicate.body(), Bindings.of(predicate.parameters()), unknown);
  }

  /**
   * The value of a term without variables.
   *
   * @throws InexpressibleException if it has a variable or no value in 64 bits
   */
  public static long constant(Term term) {
    return Bindings.of(List.of()).term(term).constant();
  }

  private Optional<Problem> visit(Formula formula, Bindings scope, Set<String> unknown) {
    if (formula instanceof Formula.Quantified quantified) {
      Set<String> stillUnknown = unknown;
      if (!unknown.isEmpty()) {
        stillUnknown = new HashSet<>(unknown);
        quantified.variables().forEach(stillUnknown::remove);
      }
      return visit(quantified.body(), scope.bind(quantified.variables(), false), stillUnknown);
    }
    for (Formula operand : Parts.operands(formula)) {
      Optional<Problem> problem = visit(operand, scope, unknown);
      if (problem.isPresent()) {
        return problem;
      }
    }
    try {
      return visitAtom(formula, scope, unknown);
    } catch (InexpressibleException e) {
      return Optional.of(new Problem(e.node(), formula, Optional.empty(), e.flaw()));
    }
  }

  private Optional<Problem> visitAtom(Formula atom, Bindings scope, Set<String> unknown) {
    if (!unknown.isEmpty()) {
      boolean known = true;
      for (Argument argument : Parts.arguments(atom)) {
        known &= !(argument instanceof Term term) || visitKnownParts(term, scope, unknown);
      }
      if (!known) {
        return Optional.empty();
      }
    }
    if (atom instanceof Formula.Compare compare) {
      scope.difference(atom, compare.left(), compare.right());
    } else if (atom instanceof Formula.InSet in) {
      scope.element(in);
    } else if (atom instanceof Formula.InRanges in) {
      scope.term(in.element());
      for (Formula.Range range : in.ranges()) {
        scope.difference(atom, in.element(), range.first());
        scope.difference(atom, in.element(), range.last());
      }
    } else if (atom instanceof Formula.InProgression in) {
      scope.difference(atom, in.element(), in.base());
      scope.step(in);
    } else if (atom instanceof Formula.Call call) {
      return visitCall(call, scope);
    }
    return Optional.empty();
  }

  /** Checks the subterms that use no unknown name, and tells whether the whole term is one. */
  private static boolean visitKnownParts(Term term, Bindings scope, Set<String> unknown) {
    boolean known = true;
    if (term instanceof Term.Variable variable) {
      known = !unknown.contains(variable.name());
    } else if (term instanceof Term.Negation negation) {
      known = visitKnownParts(negation.operand(), scope, unknown);
    } else if (term instanceof Term.Sum sum) {
      for (Term operand : sum.operands()) {
        known &= visitKnownParts(operand, scope, unknown);
      }
    } else if (term instanceof Term.Binary binary) {
      known = visitKnownParts(binary.left(), scope, unknown);
      if (!visitKnownParts(binary.right(), scope, unknown)) {
        return false;
      }
      if (!known && binary.operator() == Term.Operator.REMAINDER) {
        Linear modulus = scope.term(binary.right());
        if (modulus.isConstant() && modulus.constant() <= 0) {
          throw new InexpressibleException(term, Flaw.MODULUS_NOT_POSITIVE);
        }
      }
    }
    if (known) {
      scope.term(term);
    }
    return known;
  }

  private Optional<Problem> visitCall(Formula.Call call, Bindings scope) {
    Instance.Use use = Instance.of(call.predicate(), scope.arguments(call));
    if (sound.contains(use.instance())) {
      return Optional.empty();
    }
    if (++expansions > SizeLimits.PREDICATE_CALLS) {
      throw new InexpressibleException(call, Flaw.TOO_MANY_CALLS);
    }
    Optional<Problem> inner = visit(call.predicate().body(), use.scope(), Set.of());
    if (inner.isEmpty()) {
      sound.add(use.instance());
      return inner;
    }
    Problem problem = inner.get();
    return Optional.of(
        problem.flaw() == Flaw.TOO_MANY_CALLS
            ? new Problem(call, call, Optional.empty(), problem.flaw())
            : new Problem(problem.node(), problem.atom(), Optional.of(call), problem.flaw()));
  }
}
