package org.strobe.mso.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.strobe.budget.Outcome;
import org.strobe.dfa.Track;
import org.strobe.formula.CaseSplit;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.mso.linear.Bindings;
import org.strobe.mso.linear.Flaw;
import org.strobe.mso.linear.InexpressibleException;
import org.strobe.mso.linear.Instance;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Quotient;
import org.strobe.mso.linear.Tracks;
import org.strobe.strategy.FormulaStrategy;
import org.strobe.strategy.SizeLimits;

/** Turns a formula as it was written into the core language, expanding each instance once. */
public final class Lowering {
  private final Cores cores;
  private final Atoms atoms;
  private final Miniscoping miniscoping;
  private final Map<Instance, Core> instances = new HashMap<>();

  public Lowering(Cores cores, Atoms atoms, Miniscoping miniscoping) {
    this.cores = cores;
    this.atoms = atoms;
    this.miniscoping = miniscoping;
  }

  public Core lower(Formula formula, Bindings scope) {
    if (formula instanceof Formula.Not not) {
      return lower(not.operand(), scope).not();
    } else if (formula instanceof Formula.And and) {
      return conjunction(and.operands(), false, scope);
    } else if (formula instanceof Formula.Or or) {
      return conjunction(or.operands(), true, scope).not();
    } else if (formula instanceof Formula.Implies implies) {
      return cores.or(lower(implies.premise(), scope).not(), lower(implies.conclusion(), scope));
    } else if (formula instanceof Formula.Iff iff) {
      return cores.iff(lower(iff.left(), scope), lower(iff.right(), scope));
    } else if (formula instanceof Formula.Quantified quantified) {
      return quantified(quantified, scope);
    } else if (formula instanceof Formula.Choice choice) {
      return scope
          .onlyBranch(choice)
          .map(branch -> lower(branch, scope))
          .orElseGet(() -> choice(choice, scope));
    }
    Optional<Formula.Choice> cases = CaseSplit.of(formula);
    if (cases.isPresent()) {
      return lower(cases.get(), scope);
    }
    if (formula instanceof Formula.Call call) {
      return call(call, scope);
    }
    try {
      return atom(formula, scope);
    } catch (InexpressibleException | ArithmeticException overflow) {
      return farAtom(formula, scope).orElseThrow(() -> overflow);
    }
  }

  /**
   * A bound next to 2^63 may pass 64 bits once the origin has moved. Other flaws are met again
   * here.
   */
  private Optional<Core> farAtom(Formula atom, Bindings scope) {
    BiFunction<Term, Term, Core> atLeast =
        (left, right) -> atoms.farApart(scope.whole(left), scope.whole(right));
    if (atom instanceof Formula.InRanges in) {
      return Optional.of(
          cores.or(
              in.ranges().stream()
                  .map(
                      range ->
                          cores.and(
                              atLeast.apply(in.element(), range.first()),
                              atLeast.apply(range.last(), in.element())))
                  .toList()));
    }
    if (!(atom instanceof Formula.Compare compare)) {
      return Optional.empty();
    }
    Core above = atLeast.apply(compare.left(), compare.right());
    Core below = atLeast.apply(compare.right(), compare.left());
    return Optional.of(
        switch (compare.comparison()) {
          case EQUAL -> cores.and(above, below);
          case NOT_EQUAL -> cores.and(above, below).not();
          case AT_LEAST -> above;
          case LESS -> above.not();
          case AT_MOST -> below;
          case GREATER -> below.not();
        });
  }

  private Core choice(Formula.Choice choice, Bindings scope) {
    Core condition = lower(choice.condition(), scope);
    return cores.or(
        cores.and(condition, lower(choice.ifTrue(), scope)),
        cores.and(condition.not(), lower(choice.ifFalse(), scope)));
  }

  private Core conjunction(List<Formula> operands, boolean negate, Bindings scope) {
    List<Core> lowered = new ArrayList<>();
    for (Formula operand : operands) {
      lowered.add(lower(operand, scope).notIf(negate));
    }
    return cores.and(lowered);
  }

  private Core quantified(Formula.Quantified quantified, Bindings scope) {
    Bindings inner = scope.bind(quantified.variables(), quantified.finite());
    Set<Integer> bound = new HashSet<>();
    for (String name : quantified.variables()) {
      bound.add(inner.track(name));
    }
    boolean universal = quantified.quantifier() == Formula.Quantifier.FORALL;
    Core body = lower(quantified.body(), inner).notIf(universal);
    return miniscoping.exists(Tracks.of(bound), body).notIf(universal);
  }

  private Core call(Formula.Call call, Bindings scope) {
    List<Quotient> arguments = scope.arguments(call);
    Core expanded = expand(call, arguments, scope);
    return expanded.node().hasSets() && expanded.node().isLarge()
        ? withLargeArgumentsNamed(call, arguments, scope).orElse(expanded)
        : expanded;
  }

  /**
   * Reads p(x + c) as "exists y: y = x + c and p(y)", if that leaves the predicate small enough for
   * an automaton of its own.
   */
  private Optional<Core> withLargeArgumentsNamed(
      Formula.Call call, List<Quotient> arguments, Bindings scope) {
    List<Quotient> named = new ArrayList<>(arguments);
    List<Integer> bound = new ArrayList<>();
    List<Core> conjuncts = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Linear argument = arguments.get(i).numerator();
      if (arguments.get(i).denominator() == 1
          && argument.constant() > FormulaStrategy.LARGE_CONSTANT
          && argument.isPosition()
          && argument.remainders().isEmpty()) {
        int name = Track.NUMBER.at(scope.unusedIndex() + i);
        bound.add(name);
        named.set(i, Quotient.of(Linear.variable(name)));
        conjuncts.add(atoms.zero(Linear.variable(name).minus(argument)));
      }
    }
    try {
      return Outcome.of(() -> expand(call, named, scope))
          .value()
          .filter(body -> !body.node().isLarge() && body.node().isRelation())
          .flatMap(
              body -> {
                conjuncts.add(body);
                return Outcome.of(() -> miniscoping.exists(Tracks.of(bound), cores.and(conjuncts)))
                    .value();
              });
    } catch (InexpressibleException needsTheConstants) {
      return Optional.empty();
    }
  }

  private Core expand(Formula.Call call, List<Quotient> arguments, Bindings scope) {
    Instance.Use use = Instance.of(call.predicate(), arguments);
    Core body = instances.get(use.instance());
    if (body == null) {
      if (instances.size() > SizeLimits.PREDICATE_CALLS) {
        throw new InexpressibleException(call, Flaw.TOO_MANY_CALLS);
      }
      body = lower(call.predicate().body(), use.scope(scope.lowest()));
      instances.put(use.instance(), body);
    }
    return body.on(use.tracks());
  }

  /**
   * A remainder by a large modulus gets a variable, since its values are too many to try one by
   * one.
   */
  private Core member(Linear element, int set, Bindings scope) {
    if (element.remainders().keySet().stream()
        .allMatch(each -> each.modulus() <= FormulaStrategy.LARGE_CONSTANT)) {
      return atoms.member(element, set);
    }
    int name = Track.NUMBER.at(scope.unusedIndex());
    Linear named = Linear.variable(name);
    Core outside = cores.and(atoms.zero(named.minus(element)), atoms.member(named, set).not());
    return cores.and(atoms.natural(element), miniscoping.exists(new int[] {name}, outside).not());
  }

  private Core atom(Formula atom, Bindings scope) {
    if (atom instanceof Formula.Compare compare) {
      Linear difference = scope.difference(atom, compare.left(), compare.right()).numerator();
      return switch (compare.comparison()) {
        case EQUAL -> atoms.zero(difference);
        case NOT_EQUAL -> atoms.zero(difference).not();
        case AT_LEAST -> atoms.natural(difference);
        case LESS -> atoms.natural(difference).not();
        case AT_MOST -> atoms.natural(difference.times(-1));
        case GREATER -> atoms.natural(difference.times(-1)).not();
      };
    } else if (atom instanceof Formula.InSet in) {
      return member(scope.element(in), scope.track(in.set()), scope);
    } else if (atom instanceof Formula.InRanges in) {
      return inRanges(in, scope);
    } else if (atom instanceof Formula.InProgression in) {
      Quotient difference = scope.difference(atom, in.element(), in.base());
      Linear distance = difference.numerator();
      long step = Math.multiplyExact(scope.step(in), difference.denominator());
      return step == 0
          ? atoms.zero(distance)
          : cores.and(atoms.natural(distance), atoms.residue(distance, step, 0, 0));
    } else if (atom instanceof Formula.Subset subset) {
      return atoms.subset(scope.track(subset.left()), scope.track(subset.right()));
    } else if (atom instanceof Formula.SameSet same) {
      int left = scope.track(same.left());
      int right = scope.track(same.right());
      return cores.and(atoms.subset(left, right), atoms.subset(right, left));
    }
    return cores.truth(((Formula.Truth) atom).value());
  }

  private Core inRanges(Formula.InRanges in, Bindings scope) {
    List<Core> ranges = new ArrayList<>();
    for (Formula.Range range : in.ranges()) {
      Linear aboveFirst = scope.difference(in, in.element(), range.first()).numerator();
      Linear aboveLast = scope.difference(in, in.element(), range.last()).numerator();
      ranges.add(
          aboveFirst.equals(aboveLast)
              ? atoms.zero(aboveFirst)
              : cores.and(atoms.natural(aboveFirst), atoms.natural(aboveLast.times(-1))));
    }
    return cores.or(ranges);
  }
}
