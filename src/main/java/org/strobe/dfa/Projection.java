package org.strobe.dfa;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.strobe.budget.Meter;

/** The existential quantifier. Exponential at worst, and doubly so on lassos. */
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
    Projection projection =
        new Projection(restricted, track -> track != Dfa.LOOP && bound.get(track), meter);
    return Minimization.normalize(projection.run(), meter);
  }

  private Dfa run() {
    boolean freeTracks = false;
    boolean freeInfiniteSets = false;
    boolean boundInfiniteSets = false;
    for (int track : dfa.tracks()) {
      freeTracks |= !bound.test(track);
      freeInfiniteSets |= !bound.test(track) && !Dfa.isFinite(track);
      boundInfiniteSets |= bound.test(track) && !Dfa.isFinite(track);
    }
    if (!freeInfiniteSets) {
      BitSet hopeful = acceptingAfterZeros();
      return freeTracks
          ? subsets(dfa, track -> track == Dfa.LOOP, alwaysAmong(hopeful)).automaton(hopeful, false)
          : Dfa.constant(hopeful.get(0));
    }
    if (!dfa.readsLassos()) {
      Optional<Dfa> weak = Breakpoints.weak(dfa, subsets(dfa), bound, meter);
      if (weak.isPresent()) {
        return weak.get();
      }
    }
    Dfa lassos = Loops.onLassos(dfa, meter);
    Dfa guessed = subsets(lassos).automaton(lassos.accepting(), true);
    return Loops.saturate(Minimization.of(guessed, meter), boundInfiniteSets, meter);
  }

  /** The states from which the bound tracks can lead to acceptance while the free ones are 0. */
  private BitSet acceptingAfterZeros() {
    IntPredicate free = track -> track != Dfa.LOOP && !bound.test(track);
    BitSet goals = dfa.accepting();
    if (!dfa.readsLassos()) {
      StateGraph tails = new StateGraph(dfa, Dfa::isFinite);
      goals = tails.states(tails.lasting(goals));
    }
    return new StateGraph(dfa, free).reaching(goals);
  }

  /** The states from which the bound tracks can stay among the given ones, whatever the free do. */
  private BitSet alwaysAmong(BitSet states) {
    StateGraph graph = new StateGraph(dfa, track -> track == Dfa.LOOP);
    IntPredicate free =
        vertex -> vertex >= dfa.states() && !bound.test(dfa.diagram().track(vertex - dfa.states()));
    return graph.states(graph.lastingAgainst(states, free));
  }

  private SubsetConstruction subsets(Dfa source) {
    return subsets(source, track -> false, source.acceptingSinks());
  }

  private SubsetConstruction subsets(Dfa source, IntPredicate zeroed, BitSet universal) {
    BitSet live = new StateGraph(source, track -> false).reaching(source.accepting());
    return new SubsetConstruction(source, bound, zeroed, live, universal, meter);
  }
}
