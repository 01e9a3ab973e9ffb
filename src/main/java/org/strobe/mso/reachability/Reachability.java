package org.strobe.mso.reachability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Meter;
import org.strobe.budget.Outcome;
import org.strobe.dfa.Track;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Node;
import org.strobe.mso.core.Shape;
import org.strobe.mso.core.Substitution;
import org.strobe.mso.linear.Tracks;
import org.strobe.mso.reachability.Breaches.Breach;
import org.strobe.strategy.FormulaStrategy;

/**
 * Replaces quantifiers such as "every set that holds u and is closed under y + 1460 holds v" by
 * formulas without sets. An automaton for that one would have to remember 1460 bits.
 */
public final class Reachability {
  private final Arithmetic numbers;
  private final Cores cores;
  private final Meter meter;
  private final Map<Node, Core> rewritten = new HashMap<>();

  public Reachability(Arithmetic numbers, Meter meter) {
    this.numbers = numbers;
    this.cores = numbers.cores();
    this.meter = meter;
  }

  /**
   * An equivalent formula. Quantifiers of other shapes stay, and so do those whose moves have no
   * closure.
   */
  public Core rewrite(Core formula) {
    Node node = formula.node();
    if (!node.hasSets() || !node.hasQuantifiers()) {
      return formula;
    }
    Core result = rewritten.get(node);
    if (result == null) {
      Core own = Core.of(node);
      Optional<Core> decided =
          own.isExistential()
                  && !Breaches.mentionsSets(own)
                  && Breaches.mentionsSets(node.shape().parts().get(0))
              ? Outcome.of(() -> new Attempt(own).satisfiable(List.of(own), List.of()))
                  .orElse(Optional.empty())
              : Optional.empty();
      decided.ifPresent(unused -> meter.budget().credit(FormulaStrategy.Shortcut.REACHABILITY));
      result = decided.map(this::rewrite).orElseGet(() -> withPartsRewritten(own));
      rewritten.put(node, result);
    }
    return result.on(formula.tracks()).notIf(formula.negated());
  }

  /**
   * For a satisfiable formula whose free variables are sets: the least such sets, if it is of that
   * shape.
   */
  public Optional<Map<Integer, PeriodicSet>> leastModel(Core formula) {
    return Outcome.of(
            () ->
                new Attempt(formula)
                    .implications(formula.conjuncts())
                    .flatMap(Implications::leastModel))
        .orElse(Optional.empty());
  }

  private Core withPartsRewritten(Core own) {
    List<Core> parts = own.shape().parts();
    List<Core> changed = new ArrayList<>();
    for (Core part : parts) {
      changed.add(rewrite(part));
    }
    if (changed.equals(parts)) {
      return own;
    } else if (own.shape() instanceof Shape.Exists exists) {
      return numbers
          .miniscoping()
          .exists(Tracks.of(exists.bound()), changed.get(0))
          .within(exists.free());
    }
    return own.shape() instanceof Shape.Conjunction
        ? cores.and(changed)
        : cores.iff(changed.get(0), changed.get(1));
  }

  /** The reading of one quantifier. */
  private final class Attempt {
    private final Breaches breaches;
    private final Map<Core, Optional<List<Breach>>> read = new HashMap<>();
    private final long largestConstant;
    private int cases = 1;

    Attempt(Core formula) {
      largestConstant = formula.node().largestConstant();
      breaches =
          new Breaches(
              cores,
              numbers.atoms(),
              numbers.miniscoping().substitution(),
              Cores.unusedIndex(List.of(formula)),
              meter);
    }

    /**
     * A formula without the sets, that holds where some sets and some values of the numbers satisfy
     * the conjuncts.
     */
    Optional<Core> satisfiable(List<Core> conjuncts, List<Integer> bound) {
      for (Core conjunct : conjuncts) {
        if (conjunct.isExistential()
            && Breaches.mentionsSets(
                conjuncts.size() == 1 ? conjunct.shape().parts().get(0) : conjunct)) {
          Substitution.Opened opened = breaches.open(conjunct);
          List<Integer> more = new ArrayList<>(bound);
          more.addAll(Tracks.toList(Track.NUMBER.among(opened.bound())));
          return satisfiable(Core.replaced(conjuncts, conjunct, opened.body().conjuncts()), more);
        }
      }
      for (Core conjunct : conjuncts) {
        if (conjunct.alternatives().isEmpty() && read(conjunct).isEmpty()) {
          return Optional.empty();
        }
      }
      for (Core conjunct : conjuncts) {
        if (!conjunct.alternatives().isEmpty() && !isFact(conjunct)) {
          return byCases(conjunct, conjuncts, bound);
        }
      }
      return implications(conjuncts)
          .filter(rules -> !suitsAutomata(rules))
          .flatMap(Implications::unsatisfiable)
          .map(conflict -> numbers.exists(bound, conflict.not()));
    }

    /**
     * Outer variables make the arithmetic costly, while an automaton with little to remember is
     * small.
     */
    private boolean suitsAutomata(Implications rules) {
      return rules.hasParameters() && largestConstant <= FormulaStrategy.REMEMBERED_BITS;
    }

    Optional<Implications> implications(List<Core> conjuncts) {
      List<Breach> all = new ArrayList<>();
      for (Core conjunct : conjuncts) {
        Optional<List<Breach>> own = read(conjunct);
        if (own.isEmpty()) {
          return Optional.empty();
        }
        all.addAll(own.get());
      }
      return Optional.of(new Implications(all, breaches::freshNumber, numbers, meter.budget()));
    }

    private Optional<List<Breach>> read(Core conjunct) {
      return read.computeIfAbsent(
          conjunct,
          unused ->
              meter
                  .within(FormulaStrategy.STEPS_TO_READ_A_RULE, () -> breaches.of(conjunct))
                  .flatMap(ways -> ways));
    }

    private boolean isFact(Core conjunct) {
      return read(conjunct)
          .filter(ways -> ways.stream().allMatch(way -> way.literals().size() < 2))
          .isPresent();
    }

    private Optional<Core> byCases(Core choice, List<Core> conjuncts, List<Integer> bound) {
      List<Core> ways = new ArrayList<>();
      cases += choice.alternatives().size() - 1;
      for (List<Core> alternative : choice.alternatives()) {
        Optional<Core> way =
            cases > FormulaStrategy.REACHABILITY_CASES
                ? Optional.empty()
                : satisfiable(Core.replaced(conjuncts, choice, alternative), bound);
        if (way.isEmpty()) {
          return way;
        }
        ways.add(way.get());
      }
      return Optional.of(cores.or(ways));
    }
  }
}
