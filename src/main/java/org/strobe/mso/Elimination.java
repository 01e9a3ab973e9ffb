package org.strobe.mso;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Relation;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;

/**
 * Eliminates a quantified number from a plain formula without counting to its constants: by
 * composing relations where the formula is a path through that number, and else by Cooper's method.
 */
final class Elimination {
  /** The most atoms that the instances for one quantifier may add up to. */
  private static final long MAX_WEIGHT = 1_000_000;

  /** The most instances for one quantifier. */
  private static final long MAX_INSTANCES = 20_000;

  /** How many disjunctions may be split one within the other. */
  private static final int MAX_SPLITS = 10;

  private final Cores cores;
  private final Atoms atoms;
  private final Substitution substitution;
  private final Progressions progressions;
  private final Budget budget;

  Elimination(
      Cores cores,
      Atoms atoms,
      Substitution substitution,
      Progressions progressions,
      Budget budget) {
    this.cores = cores;
    this.atoms = atoms;
    this.substitution = substitution;
    this.progressions = progressions;
    this.budget = budget;
  }

  /**
   * A plain formula that holds where some value of the number satisfies the plain body.
   *
   * @throws TooComplexException if large moduli tie the number to too many others
   */
  Core exists(int number, Core body) {
    return exists(number, body, MAX_SPLITS);
  }

  /** A plain formula that says that the term lies in the set. */
  Core formula(PeriodicSet set, Linear term) {
    List<Core> stretches = new ArrayList<>();
    for (PeriodicSet.Stretch stretch : set.stretches()) {
      Core range =
          stretch.end() == Checked.UNBOUNDED
              ? atoms.natural(term.plus(-stretch.first()))
              : atoms.between(term, stretch.first(), stretch.end() - 1);
      stretches.add(
          stretch.period() == 1
              ? range
              : cores.and(range, formula(stretch.residues(), term.remainder(stretch.period()))));
    }
    return cores.or(stretches);
  }

  /** A plain formula that says that the relation holds between two numbers. */
  Core formula(Relation relation, int from, int to) {
    Linear rise = Linear.variable(to).minus(Linear.variable(from));
    List<Core> blocks = new ArrayList<>();
    for (Block block : relation.blocks()) {
      Shifts shifts = block.shifts();
      blocks.add(
          cores.and(
              formula(block.from(), Linear.variable(from)),
              formula(block.to(), Linear.variable(to)),
              cores.or(formula(shifts.up(), rise), formula(shifts.down(), rise.times(-1)))));
    }
    return cores.or(blocks);
  }

  private Core exists(int number, Core body, int splits) {
    List<Core> about = new ArrayList<>();
    List<Core> conjuncts = new ArrayList<>();
    for (Core conjunct : body.conjuncts()) {
      (conjunct.mentions(number) ? about : conjuncts).add(conjunct);
    }
    if (!about.isEmpty()) {
      conjuncts.add(eliminate(number, cores.and(about), splits));
    }
    return cores.and(conjuncts);
  }

  private Core eliminate(int number, Core body, int splits) {
    try {
      Optional<Core> composed = byRelations(number, body);
      if (composed.isPresent()) {
        return composed.get();
      }
    } catch (TooComplexException periodsClash) {
      return byInstances(number, body).orElseThrow(() -> periodsClash);
    }
    return byInstances(number, body).orElseGet(() -> bySplitting(number, body, splits));
  }

  private Optional<Core> byRelations(int number, Core body) {
    int[] others = Tracks.minus(body.tracks(), number);
    if (others.length == 0) {
      return Optional.of(cores.truth(!progressions.set(body).isEmpty()));
    } else if (others.length == 1) {
      PeriodicSet values = progressions.relation(body, others[0]).domain();
      return Optional.of(formula(values, Linear.variable(others[0])));
    }
    List<Core> before = new ArrayList<>();
    List<Core> after = new ArrayList<>();
    for (Core conjunct : body.conjuncts()) {
      if (others.length > 2 || conjunct.tracks().length > 2) {
        return Optional.empty();
      }
      (conjunct.mentions(others[0]) ? before : after).add(conjunct);
    }
    Relation first = progressions.relation(cores.and(before), others[0]);
    Relation second = progressions.relation(cores.and(after), number);
    return Optional.of(formula(first.then(second, budget), others[0], others[1]));
  }

  /** The least value that works lies less than one period above 0 or above a lower bound. */
  private Optional<Core> byInstances(int number, Core body) {
    Set<Linear> bounds = new LinkedHashSet<>(List.of(Linear.of(0)));
    long period = collect(number, body, bounds, new HashSet<>());
    long count = Checked.cappedProduct(period, bounds.size());
    if (count > MAX_INSTANCES || Checked.cappedProduct(count, body.node().weight()) > MAX_WEIGHT) {
      return Optional.empty();
    }
    List<Core> instances = new ArrayList<>();
    for (Linear bound : bounds) {
      for (long above = 0; above < period; above++) {
        instances.add(substitution.at(body, number, bound.plus(above)));
      }
    }
    return Optional.of(cores.or(instances));
  }

  /** Adds the values at which a bound on the number turns true, and returns its joint period. */
  private long collect(int number, Core formula, Set<Linear> bounds, Set<Core> visited) {
    if (!formula.mentions(number) || !visited.add(formula)) {
      return 1;
    }
    budget.tick();
    if (formula.shape() instanceof Shape.Residue residue) {
      return residue.modulus();
    } else if (formula.shape() instanceof Shape.Bound bound) {
      int[] tracks = formula.tracks();
      boolean rising = tracks[tracks.length - 1] == number;
      Linear other = tracks.length == 1 ? Linear.of(0) : Linear.variable(tracks[rising ? 0 : 1]);
      Linear border = other.plus(rising ? bound.constant() : -bound.constant());
      if (bound.exact() || rising != formula.negated()) {
        bounds.add(border.plus(formula.negated() ? 1 : 0));
      }
      return 1;
    }
    long period = 1;
    for (Core part : formula.parts()) {
      Core signed = part.notIf(formula.negated());
      period = Checked.cappedLcm(period, collect(number, signed, bounds, visited));
      if (formula.shape() instanceof Shape.Equivalence) {
        period = Checked.cappedLcm(period, collect(number, signed.not(), bounds, visited));
      }
    }
    return period;
  }

  /** Takes the cases of the first conjunct that is about more than two numbers one at a time. */
  private Core bySplitting(int number, Core body, int splits) {
    List<Core> conjuncts = new ArrayList<>(body.conjuncts());
    for (Core wide : conjuncts) {
      if (splits > 0 && wide.tracks().length > 2 && !wide.shape().parts().isEmpty()) {
        conjuncts.remove(wide);
        List<Core> cases = new ArrayList<>();
        for (Core alternative : alternatives(wide)) {
          cases.add(exists(number, cores.and(cores.and(conjuncts), alternative), splits - 1));
        }
        return cores.or(cases);
      }
    }
    throw AtomAutomata.tooLarge(body.node());
  }

  private List<Core> alternatives(Core formula) {
    if (formula.isDisjunction()) {
      return formula.disjuncts();
    }
    Core left = formula.parts().get(0);
    Core right = formula.parts().get(1).notIf(formula.negated());
    return List.of(cores.and(left, right), cores.and(left.not(), right.not()));
  }
}
