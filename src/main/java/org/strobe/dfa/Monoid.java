package org.strobe.dfa;

import java.util.BitSet;
import org.strobe.budget.Meter;

/**
 * The automaton that runs a non-empty word from several places of a source at once. Its states,
 * after the initial one, are the vectors of states that the places have come to.
 */
final class Monoid {
  private final Bdd source;
  private final int[] sourceRoots;
  private final Meter meter;
  private final Bdd diagram = new Bdd(64);
  private final Vectors visited = new Vectors();
  private final Ints results = new Ints();
  private final Ints elements = new Ints();
  private final Dfa automaton;

  /** Explores the words from the places, which like the roots are references into the source. */
  Monoid(Bdd source, int[] sourceRoots, int[] places, Meter meter) {
    this.source = source;
    this.sourceRoots = sourceRoots;
    this.meter = meter;
    elements.add(Ints.ABSENT);
    Ints roots = new Ints();
    roots.add(combine(places));
    while (roots.size() < elements.size()) {
      roots.add(combine(rootsAfter(roots.size())));
    }
    automaton = new Dfa(diagram, roots.toArray(), new BitSet(), true);
  }

  /** It has no accepting state. */
  Dfa automaton() {
    return automaton;
  }

  /** For each place, the source's state after any word that leads to this state, which is not 0. */
  int[] element(int state) {
    int[] element = visited.get(elements.get(state));
    for (int place = 0; place < element.length; place++) {
      element[place] = ~element[place];
    }
    return element;
  }

  private int[] rootsAfter(int state) {
    int[] roots = element(state);
    for (int place = 0; place < roots.length; place++) {
      roots[place] = sourceRoots[roots[place]];
    }
    return roots;
  }

  private int combine(int[] references) {
    meter.spend(1 + references.length / 4);
    int vector = visited.numberOf(references);
    int result = results.find(vector);
    if (result != Ints.ABSENT) {
      return result;
    }
    int track = Bdd.NO_TRACK;
    for (int reference : references) {
      track = Math.min(track, source.track(reference));
    }
    if (track == Bdd.NO_TRACK) {
      result = ~elements.size();
      elements.add(vector);
      meter.addState(elements.size());
    } else {
      int[] low = new int[references.length];
      int[] high = new int[references.length];
      for (int place = 0; place < references.length; place++) {
        low[place] = source.low(references[place], track);
        high[place] = source.high(references[place], track);
      }
      result = diagram.node(track, combine(low), combine(high));
    }
    results.put(vector, result);
    return result;
  }
}
