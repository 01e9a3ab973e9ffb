package org.strobe.dfa;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.strobe.budget.Meter;

/**
 * Builds an automaton on lassos u·v^ω by carrying, through v, the map on a source's states that v
 * induces. The orbit of the state after u under that map decides.
 *
 * <p>Costs the source's states times its transition monoid.
 */
final class Loops {
  private final Dfa source;
  private final boolean powers;
  private final Meter meter;
  private final StateGraph graph;

  /** The source's transitions within a loop, and those on a loop's first letter. */
  private final Bdd inLoop = new Bdd(16);

  private final int[] plainRoots;
  private final int[] firstRoots;

  /** The result's first states are the source's, and the loop automata follow. */
  private final Bdd diagram = new Bdd(64);

  private final Ints roots = new Ints();
  private final BitSet accepting = new BitSet();

  /** For each state of the source, the current monoid's places for its two kinds of roots. */
  private final int[] plainPlace;

  private final int[] firstPlace;

  private Loops(Dfa source, boolean powers, Meter meter) {
    this.source = source;
    this.powers = powers;
    this.meter = meter;
    graph = new StateGraph(source, track -> track == Dfa.LOOP || Dfa.isFinite(track));
    plainRoots = new int[source.states()];
    firstRoots = new int[source.states()];
    plainPlace = new int[source.states()];
    firstPlace = new int[source.states()];
    Copier copier = new Copier(source.diagram(), inLoop, Dfa::isFinite, state -> state);
    for (int state = 0; state < source.states(); state++) {
      plainRoots[state] = copier.copy(branch(state, false));
      firstRoots[state] = copier.copy(branch(state, true));
      roots.add(~state);
    }
  }

  /** The same language, read on lassos. */
  static Dfa onLassos(Dfa dfa, Meter meter) {
    if (dfa.readsLassos()) {
      return dfa;
    }
    Dfa lassos = dfa.readsInfiniteSets() ? new Loops(dfa, false, meter).build() : zeroLoops(dfa);
    return Minimization.of(lassos, meter);
  }

  /**
   * Accepts (u, v) when the given automaton accepts some (u·v^k, v^l), with k ≥ 0 and l ≥ 1. The
   * result is not minimal.
   *
   * @param powers whether l may have to be more than 1
   */
  static Dfa saturate(Dfa guessed, boolean powers, Meter meter) {
    return new Loops(guessed, powers, meter).build();
  }

  /** Where no infinite set is read, every loop is as good as 0^ω. */
  private static Dfa zeroLoops(Dfa dfa) {
    Bdd diagram = dfa.diagram().renamed(track -> track);
    BitSet accepting = Minimization.limits(dfa);
    int rejects = dfa.states();
    int accepts = rejects + 1;
    int[] roots = new int[accepts + 1];
    for (int state = 0; state < dfa.states(); state++) {
      roots[state] =
          diagram.node(Dfa.LOOP, dfa.root(state), accepting.get(state) ? ~accepts : ~rejects);
    }
    roots[rejects] = ~rejects;
    roots[accepts] = ~accepts;
    accepting.set(accepts);
    return new Dfa(diagram, roots, accepting, true);
  }

  private int branch(int state, boolean beginsLoop) {
    int root = source.root(state);
    return beginsLoop
        ? source.diagram().high(root, Dfa.LOOP)
        : source.diagram().low(root, Dfa.LOOP);
  }

  private Dfa build() {
    StateGraph beforeLoop = new StateGraph(source, track -> track == Dfa.LOOP);
    BitSet prefixes = beforeLoop.states(beforeLoop.reachedFrom(only(0)));
    Map<BitSet, Ints> byFuture = new LinkedHashMap<>();
    for (int state = prefixes.nextSetBit(0); state >= 0; state = prefixes.nextSetBit(state + 1)) {
      BitSet future = graph.reachedFrom(only(state));
      meter.spend(1 + future.cardinality() / 4);
      byFuture.computeIfAbsent(graph.states(future), unused -> new Ints()).add(state);
    }
    Copier copier = new Copier(source.diagram(), diagram, track -> false, state -> state);
    for (Map.Entry<BitSet, Ints> group : byFuture.entrySet()) {
      Monoid monoid = new Monoid(inLoop, plainRoots, places(group.getKey()), meter);
      int[] states = group.getValue().toArray();
      List<BitSet> loops = acceptedLoops(monoid, states);
      Map<BitSet, Integer> appended = new HashMap<>();
      for (int i = 0; i < states.length; i++) {
        int loop = appended.computeIfAbsent(loops.get(i), loopsOf -> append(monoid, loopsOf));
        roots.put(states[i], diagram.node(Dfa.LOOP, copier.copy(branch(states[i], false)), loop));
        accepting.set(states[i], loops.get(i).get(monoid.automaton().next(0)));
      }
    }
    return new Dfa(diagram, roots.toArray(), accepting, true);
  }

  /** Lays out what the monoid must follow from the states that repeating a loop can lead to. */
  private int[] places(BitSet future) {
    Ints places = new Ints();
    BitSet followed = (BitSet) future.clone();
    if (source.readsLassos()) {
      BitSet entries = new BitSet();
      for (int state = future.nextSetBit(0); state >= 0; state = future.nextSetBit(state + 1)) {
        firstPlace[state] = places.size();
        places.add(firstRoots[state]);
        entries.set(graph.vertex(branch(state, true)));
      }
      if (powers) {
        followed.or(graph.states(graph.reachedFrom(entries)));
      }
    }
    for (int state = followed.nextSetBit(0); state >= 0; state = followed.nextSetBit(state + 1)) {
      plainPlace[state] = places.size();
      places.add(plainRoots[state]);
    }
    return places.toArray();
  }

  /** For each of the states, the monoid's states whose loops are accepted after it. */
  private List<BitSet> acceptedLoops(Monoid monoid, int[] states) {
    List<BitSet> loops = new ArrayList<>();
    for (int i = 0; i < states.length; i++) {
      loops.add(new BitSet());
    }
    for (int loop = 1; loop < monoid.automaton().states(); loop++) {
      int[] element = monoid.element(loop);
      for (int i = 0; i < states.length; i++) {
        if (accepts(element, states[i])) {
          loops.get(i).set(loop);
        }
      }
    }
    return loops;
  }

  private boolean accepts(int[] element, int start) {
    if (!source.readsLassos()) {
      return source.accepts(~walk(element, start, state -> false));
    }
    IntPredicate acceptsLoop =
        state -> {
          int afterLoop = element[firstPlace[state]];
          return powers
              ? walk(element, afterLoop, source::accepts) >= 0
              : source.accepts(afterLoop);
        };
    return walk(element, start, acceptsLoop) >= 0;
  }

  /** The first goal in the orbit, or else the complement of a state on its cycle (Brent's way). */
  private int walk(int[] element, int start, IntPredicate goal) {
    int state = start;
    int landmark = start;
    for (int steps = 1; !goal.test(state); steps++) {
      meter.step();
      state = element[plainPlace[state]];
      if (state == landmark) {
        return ~state;
      }
      if (Integer.bitCount(steps) == 1) {
        landmark = state;
      }
    }
    return state;
  }

  /** Adds the automaton for the given loops to the result, and returns its first transitions. */
  private int append(Monoid monoid, BitSet loops) {
    Dfa minimal = Minimization.of(monoid.automaton().accepting(loops), meter);
    int offset = roots.size();
    Copier copier = new Copier(minimal.diagram(), diagram, track -> false, state -> offset + state);
    for (int state = 0; state < minimal.states(); state++) {
      roots.add(copier.copy(minimal.root(state)));
      accepting.set(offset + state, minimal.accepts(state));
      meter.addState(roots.size());
    }
    return roots.get(offset);
  }

  private static BitSet only(int state) {
    BitSet set = new BitSet();
    set.set(state);
    return set;
  }
}
