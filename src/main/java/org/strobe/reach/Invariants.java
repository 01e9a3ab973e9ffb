package org.strobe.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.strobe.arith.Checked;
import org.strobe.arith.Effort;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Widening;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.strategy.ProofStrategy;
import org.strobe.strategy.SearchStrategy;

/**
 * Finds values for each control state that hold the start, accept nothing, and that no edge leads
 * out of.
 */
public final class Invariants {
  private static final List<UnaryOperator<PeriodicSet>> SIMPLER =
      List.of(
          set -> PeriodicSet.ALL,
          set -> set.filledIn().union(PeriodicSet.range(0, set.min())),
          set -> PeriodicSet.atLeast(set.min()),
          Invariants::remaindersOf,
          PeriodicSet::filledIn,
          set -> remaindersOf(set).intersect(set.filledIn().union(PeriodicSet.range(0, set.min()))),
          set -> Widening.of(PeriodicSet.NONE, set, set));

  private final CounterGraph graph;
  private List<PeriodicSet> sets;

  private Invariants(CounterGraph graph, List<PeriodicSet> sets) {
    this.graph = graph;
    this.sets = sets;
  }

  /**
   * The shortest that the searches give. An edge may also lead to values of a covering control
   * state.
   *
   * @param controls how many control states the graph has made so far
   */
  public static Outcome<List<PeriodicSet>> of(
      CounterGraph given, IntSupplier controls, Budget budget) {
    CounterGraph graph =
        given.domain().transients().isEmpty() ? given : new Forgetting(given, budget);
    Outcome<List<PeriodicSet>> best = Outcome.blocked(Obstacle.gaveUp("no search was tried"));
    for (List<SearchStrategy.Method> methods : ProofStrategy.SEARCHES) {
      Outcome<List<PeriodicSet>> found =
          by(methods, graph, controls, budget)
              .map(sets -> new Invariants(graph, sets).simplified());
      best =
          !best.isDone() || (found.isDone() && size(found.orRaise()) < size(best.orRaise()))
              ? found
              : best;
      if (best.isDone()
          && best.orRaise().stream()
              .allMatch(set -> set.size() <= ProofStrategy.PIECES_OF_A_SHORT_INVARIANT)) {
        break;
      }
    }
    return best;
  }

  /** Exactly the values that are reached, or covered by those. */
  public static Outcome<List<PeriodicSet>> least(
      CounterGraph graph, IntSupplier controls, Budget budget) {
    return Outcome.flat(
        () ->
            invariant(
                new RoundRobin(graph, SearchStrategy.FOR_VALUES, Checked.UNBOUNDED, budget),
                controls));
  }

  private static Outcome<List<PeriodicSet>> by(
      List<SearchStrategy.Method> methods,
      CounterGraph graph,
      IntSupplier controls,
      Budget budget) {
    long steps =
        methods.size() == 1 ? ProofStrategy.STEPS_FOR_A_SHORT_INVARIANT : Checked.UNBOUNDED;
    return Outcome.flat(() -> invariant(new RoundRobin(graph, methods, steps, budget), controls));
  }

  private static Outcome<List<PeriodicSet>> invariant(RoundRobin turns, IntSupplier controls) {
    RoundRobin.Winner winner = turns.run().orRaise();
    return winner.found()
        ? Outcome.blocked(
            Obstacle.gaveUp("the check fails, or its silent moves are too irregular to write down"))
        : Outcome.done(winner.search().invariant(controls.getAsInt()));
  }

  private static long size(List<PeriodicSet> sets) {
    return sets.stream().mapToLong(PeriodicSet::size).sum();
  }

  private static PeriodicSet remaindersOf(PeriodicSet set) {
    return Widening.of(PeriodicSet.NONE, set, set).stretches().stream()
        .map(stretch -> PeriodicSet.residues(stretch.period(), stretch.residues()))
        .reduce(set, PeriodicSet::union);
  }

  /**
   * Sets that depend on each other round a cycle can only be widened together, so that comes first.
   */
  private List<PeriodicSet> simplified() {
    List<Integer> used =
        IntStream.range(0, sets.size())
            .filter(control -> !sets.get(control).isEmpty())
            .boxed()
            .toList();
    if (used.size() <= ProofStrategy.CONTROLS_TO_SIMPLIFY) {
      Effort.within(
          ProofStrategy.PIECES_FOR_SIMPLIFYING,
          () -> {
            SIMPLER.forEach(simpler -> tryOn(used, simpler));
            for (int index = used.size() - 1; index >= 0; index--) {
              List<Integer> one = List.of(used.get(index));
              tryOn(one, set -> PeriodicSet.NONE);
              SIMPLER.forEach(simpler -> tryOn(one, simpler));
            }
            return true;
          });
    }
    return sets;
  }

  private void tryOn(List<Integer> controls, UnaryOperator<PeriodicSet> simpler) {
    List<PeriodicSet> trial = new ArrayList<>(sets);
    for (int control : controls) {
      PeriodicSet old = sets.get(control);
      PeriodicSet other = old.isEmpty() ? old : simpler.apply(old);
      trial.set(control, other.isEmpty() || other.size() < old.size() ? other : old);
    }
    if (!trial.equals(sets) && Outcome.of(() -> isAnInvariant(trial)).orElse(false)) {
      sets = trial;
    }
  }

  private boolean isAnInvariant(List<PeriodicSet> trial) {
    for (int control = 0; control < trial.size(); control++) {
      PeriodicSet values = trial.get(control);
      if (!values.isEmpty()
          && (values.meets(graph.accepting(control))
              || !graph.edges(control).stream()
                  .allMatch(edge -> isCovered(edge.target(), edge.pairs().image(values), trial)))) {
        return false;
      }
    }
    return graph.initial().stream()
        .allMatch(control -> isCovered(control, PeriodicSet.of(graph.domain().start()), trial));
  }

  private boolean isCovered(int control, PeriodicSet values, List<PeriodicSet> trial) {
    PeriodicSet rest = values;
    for (int other = 0; other < trial.size() && !rest.isEmpty(); other++) {
      if (!trial.get(other).isEmpty()
          && graph.family(other) == graph.family(control)
          && graph.covers(other, control)) {
        rest = rest.minus(trial.get(other));
      }
    }
    return rest.isEmpty();
  }
}
