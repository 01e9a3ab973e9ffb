package org.strobe.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Eoca;
import org.strobe.graph.Edge;
import org.strobe.graph.Numbering;
import org.strobe.strategy.SizeLimits;

/**
 * Removes modulo guards by tracking the counter's residue in the state, and guards on final states
 * by testing them on the way in.
 *
 * <p>Keeps the language under all three semantics. Costs states × the guards' joint period. The
 * residue is tracked from the start on, so no step depends on a threshold.
 */
final class GuardElimination extends LazyGraph<GuardElimination.State> {
  record State(int state, long residue, boolean accepts) {}

  private final Eoca units;
  private final long period;

  private GuardElimination(Eoca units, long period) {
    super(units.domain());
    this.units = units;
    this.period = period;
  }

  /** Takes and gives an automaton in {@link UnitSteps}. */
  static Eoca apply(Eoca units, Budget budget) {
    long period = 1;
    for (int state = 0; state < units.size(); state++) {
      period = jointPeriod(period, units.accepting(state));
      for (Edge edge : units.edges(state)) {
        period = jointPeriod(period, guardOf(edge));
      }
    }
    if (period > SizeLimits.AUTOMATON
        || (period * units.size() > SizeLimits.AUTOMATON / 2
            && isTooLarge(units, period, budget))) {
      throw Eoca.tooLarge("tracking the counter modulo " + period);
    }
    return new GuardElimination(units, period).build(budget);
  }

  /**
   * Counts the pairs of a state and a residue, with their edges, which is much faster than making
   * them.
   */
  private static boolean isTooLarge(Eoca units, long period, Budget budget) {
    Map<PeriodicSet, List<PeriodicSet.Stretch>> stretches = new HashMap<>();
    Numbering<Long> pairs = new Numbering<>();
    units.initial().forEach(state -> pairs.of(state * period + units.domain().start() % period));
    long edges = 0;
    for (int index = 0;
        index < pairs.size() && pairs.size() + edges <= SizeLimits.AUTOMATON;
        index++) {
      budget.tick();
      long residue = pairs.get(index) % period;
      for (Edge edge : units.edges((int) (pairs.get(index) / period))) {
        for (PeriodicSet.Stretch stretch :
            stretches.computeIfAbsent(guardOf(edge), PeriodicSet::stretches)) {
          if (stretch.residues().contains(residue % stretch.period())) {
            pairs.of(
                edge.target() * period + Math.floorMod(residue + amountOf(edge.letter()), period));
            edges++;
            break;
          }
        }
      }
    }
    return pairs.size() + edges > SizeLimits.AUTOMATON;
  }

  static PeriodicSet guardOf(Edge unit) {
    return unit.relation().blocks().get(0).from();
  }

  private static long jointPeriod(long period, PeriodicSet guard) {
    return guard.stretches().stream()
        .mapToLong(PeriodicSet.Stretch::period)
        .reduce(period, Checked::cappedLcm);
  }

  @Override
  List<State> starts() {
    return units.initial().stream()
        .map(
            state ->
                new State(
                    state,
                    domain().start() % period,
                    units.accepting(state).contains(domain().start())))
        .toList();
  }

  @Override
  List<Edge> edgesOf(State state) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : units.edges(state.state())) {
      int amount = amountOf(edge.letter());
      long residue = Math.floorMod(state.residue() + amount, period);
      PeriodicSet guard = thresholds(guardOf(edge), state.residue());
      PeriodicSet ends = thresholds(units.accepting(edge.target()), residue).shift(-amount);
      addUnit(edges, edge.letter(), guard.intersect(ends), new State(edge.target(), residue, true));
      addUnit(edges, edge.letter(), guard.minus(ends), new State(edge.target(), residue, false));
    }
    return edges;
  }

  /** A union of ranges that agrees with the set on the values of one residue. */
  private PeriodicSet thresholds(PeriodicSet set, long residue) {
    List<PeriodicSet> ranges = new ArrayList<>();
    for (PeriodicSet.Stretch stretch : set.stretches()) {
      if (stretch.residues().contains(residue % stretch.period())) {
        ranges.add(
            stretch.end() == Checked.UNBOUNDED
                ? PeriodicSet.atLeast(stretch.first())
                : PeriodicSet.range(stretch.first(), stretch.end() - 1));
      }
    }
    return PeriodicSet.unionOf(ranges);
  }

  @Override
  PeriodicSet acceptingAt(State state) {
    return state.accepts() ? PeriodicSet.ALL : PeriodicSet.NONE;
  }

  @Override
  String nameOf(State state) {
    return units.states().get(state.state()) + (period == 1 ? "" : "_r" + state.residue());
  }
}
