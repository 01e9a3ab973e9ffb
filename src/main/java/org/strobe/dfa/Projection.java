package org.strobe.dfa;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.strobe.bdd.Ints;
import org.strobe.budget.Meter;
import org.strobe.strategy.FormulaStrategy;

/**
 * The existential quantifier, where it leaves no possibly infinite set free. Exponential at worst.
 */
public final class Projection {
  private final Dfa dfa;
  private final IntPredicate bound;
  private final Meter meter;

  private Projection(Dfa dfa, IntPredicate bound, Meter meter) {
    this.dfa = dfa;
    this.bound = bound;
    this.meter = meter;
  }

  /**
   * Accepts where some values on the given tracks, which must ascend, make the automaton accept.
   */
  public static Dfa exists(Dfa dfa, int[] tracks, Meter meter) {
    return exists(
        dfa,
        tracks,
        FormulaStrategy.STEPS_BEFORE_SIMULATING * dfa.size() + (long) dfa.states() * dfa.states(),
        meter);
  }

  /** The same, with a simulation after so many steps. */
  static Dfa exists(Dfa dfa, int[] tracks, long patience, Meter meter) {
    Ints numbers = new Ints();
    BitSet bound = new BitSet();
    for (int track : tracks) {
      if (dfa.reads(track)) {
        bound.set(track);
        if (Track.of(track) == Track.NUMBER) {
          numbers.add(track);
        }
      }
    }
    if (bound.isEmpty()) {
      return dfa;
    }
    Dfa restricted = Product.withNumbers(dfa, numbers.toArray(), meter);
    Projection projection = new Projection(restricted, bound::get, meter);
    return projection.run(patience);
  }

  private Dfa run(long patience) {
    BitSet hopeful = acceptingAfterZeros();
    boolean freeTracks = false;
    for (int track : dfa.tracks()) {
      freeTracks |= !bound.test(track);
    }
    if (!freeTracks) {
      return Dfa.constant(hopeful.get(0));
    }
    StateGraph graph = new StateGraph(dfa, track -> false);
    return Minimization.normalize(
        subsets(
            new Known(
                hopeful, alwaysAmong(hopeful, graph), graph.reaching(dfa.accepting()), List.of()),
            patience),
        meter);
  }

  /**
   * Where the sets multiply, most differ only in members that others simulate. Finding that out
   * costs the square of the states, so it waits until the plain construction has cost as much.
   */
  private Dfa subsets(Known states, long firstPatience) {
    SubsetConstruction plain = new SubsetConstruction(dfa, bound, states, meter);
    for (long patience = firstPatience; ; patience *= FormulaStrategy.SIMULATION_SHARE * 4) {
      Optional<Dfa> whole = meter.within(patience, plain::whole);
      if (whole.isPresent()) {
        return whole.get();
      }
      Optional<BitSet[]> below =
          meter.within(
              FormulaStrategy.SIMULATION_SHARE * patience, () -> plain.simulation(dfa.states()));
      if (below.isPresent()) {
        boolean helps =
            Arrays.stream(below.get()).anyMatch(simulated -> simulated.cardinality() > 1);
        Known closed =
            new Known(states.hopeful(), states.universal(), states.live(), List.of(below.get()));
        if (!helps) {
          return plain.whole();
        }
        meter.budget().credit(FormulaStrategy.Shortcut.SIMULATION);
        return new SubsetConstruction(dfa, bound, closed, meter).whole();
      }
    }
  }

  /**
   * The states of a whole automaton.
   *
   * @param hopeful those that can reach acceptance while the free tracks hold 0s
   * @param below what each simulates; empty if that is not known
   */
  private record Known(BitSet hopeful, BitSet universal, BitSet live, List<BitSet> below)
      implements SubsetConstruction.Members {
    @Override
    public boolean accepts(int state) {
      return hopeful.get(state);
    }

    @Override
    public boolean isUniversal(int state) {
      return universal.get(state);
    }

    @Override
    public int[] covered(int state) {
      return !live.get(state)
          ? new int[0]
          : below.isEmpty() ? new int[] {state} : Ints.of(below.get(state)).toArray();
    }
  }

  /** The states from which the bound tracks can lead to acceptance while the free ones are 0. */
  private BitSet acceptingAfterZeros() {
    IntPredicate free = bound.negate();
    StateGraph tails = new StateGraph(dfa, Track::isFinite);
    BitSet goals = tails.states(tails.lasting(dfa.accepting()));
    return new StateGraph(dfa, free).reaching(goals);
  }

  /** The states from which the bound tracks can stay among the given ones, whatever the free do. */
  private BitSet alwaysAmong(BitSet states, StateGraph graph) {
    IntPredicate free =
        vertex -> vertex >= dfa.states() && !bound.test(dfa.diagram().track(vertex - dfa.states()));
    return graph.states(graph.lastingAgainst(states, free));
  }
}
