package org.strobe.mso.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.mso.core.Atoms;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Shape;
import org.strobe.mso.core.Substitution;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Tracks;
import org.strobe.strategy.FormulaStrategy;

/**
 * Eliminates a quantified number from a plain formula without counting to its constants: by
 * composing relations where the formula is a path through that number, and else by Cooper's method.
 */
public final class Elimination {

  private final Cores cores;
  private final Atoms atoms;
  private final Substitution substitution;
  private final PlainFormulas progressions;
  private final Budget budget;

  public Elimination(
      Cores cores,
      Atoms atoms,
      Substitution substitution,
      PlainFormulas progressions,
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
   * @throws LimitException if large moduli tie the number to too many others
   */
  public Core exists(int number, Core body) {
    return exists(number, body, FormulaStrategy.NESTED_SPLITS);
  }

  /** A plain formula that says that the term lies in the set. */
  public Core formula(PeriodicSet set, Linear term) {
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
  public Core formula(PeriodicRelation relation, int from, int to) {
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

  /**
   * Cooper's method is slower than composing relations, but also works where their periods clash.
   */
  private Core eliminate(int number, Core body, int splits) {
    return Outcome.of(
            () ->
                onTheCircle(number, body)
                    .or(() -> byRelations(number, body))
                    .or(() -> onTheLine(number, body, FormulaStrategy.FEW_TEST_POINTS))
                    .orElseGet(() -> bySplitting(number, body, splits)))
        .orElseGet(clash -> onTheLine(number, body, Long.MAX_VALUE).orElseThrow(clash::raised));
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
    PeriodicRelation first = progressions.relation(cores.and(before), others[0]);
    PeriodicRelation second = progressions.relation(cores.and(after), number);
    return Optional.of(formula(first.then(second, budget), others[0], others[1]));
  }

  private Optional<Core> onTheLine(int number, Core body, long mostPoints) {
    return new TestPoints(number, body, budget)
        .onTheLine()
        .filter(terms -> terms.size() <= mostPoints)
        .map(
            terms ->
                cores.or(terms.stream().map(term -> substitution.at(body, number, term)).toList()));
  }

  /** Applies where only remainders tie the number to several others, and it may go once round. */
  private Optional<Core> onTheCircle(int number, Core body) {
    if (body.tracks().length <= 2) {
      return Optional.empty();
    }
    List<Core> own = new ArrayList<>();
    List<Core> ties = new ArrayList<>();
    for (Core conjunct : body.conjuncts()) {
      (conjunct.tracks().length == 1 && conjunct.shape() instanceof Shape.Bound ? own : ties)
          .add(conjunct);
    }
    Core periodic = cores.and(ties);
    TestPoints points = new TestPoints(number, periodic, budget);
    PeriodicSet allowed = progressions.set(cores.and(own));
    long lapEnd = Checked.cappedSum(Math.max(allowed.min(), 0), points.circumference());
    if (lapEnd == Checked.UNBOUNDED
        || !allowed.containsAll(PeriodicSet.range(allowed.min(), lapEnd - 1))) {
      return Optional.empty();
    }
    return points
        .onTheCircle()
        .map(
            terms ->
                cores.or(
                    terms.stream().map(term -> substitution.put(periodic, number, term)).toList()));
  }

  /** Takes the cases of the first conjunct that is about more than two numbers one at a time. */
  private Core bySplitting(int number, Core body, int splits) {
    List<Core> conjuncts = new ArrayList<>(body.conjuncts());
    for (Core wide : conjuncts) {
      if (splits > 0 && wide.tracks().length > 2 && !wide.shape().parts().isEmpty()) {
        conjuncts.remove(wide);
        List<Core> cases = new ArrayList<>();
        for (List<Core> alternative : wide.alternatives()) {
          cases.add(
              exists(number, cores.and(cores.and(conjuncts), cores.and(alternative)), splits - 1));
        }
        return cores.or(cases);
      }
    }
    throw Obstacle.gaveUp(
            "the constant "
                + body.node().largestConstant()
                + " ties a quantified number to too many others; use a smaller one")
        .raised();
  }
}
