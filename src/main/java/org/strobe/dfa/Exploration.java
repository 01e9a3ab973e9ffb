package org.strobe.dfa;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.budget.Meter;

/** Builds an automaton over a few tracks from its rules, by trying every letter in every state. */
public final class Exploration {

  /** An automaton that is read in the limit. Its states are any longs, and 0 is initial. */
  public interface Rules {
    /** Bit i of the letter belongs to the i-th track. */
    long next(long state, int letter);

    boolean accepts(long state);
  }

  private final int[] tracks;
  private final Rules rules;
  private final Meter meter;
  private final Bdd diagram = new Bdd(16);
  private final Map<Long, Integer> numbers = new HashMap<>();
  private final List<Long> states = new ArrayList<>();

  private Exploration(int[] tracks, Rules rules, Meter meter) {
    this.tracks = tracks;
    this.rules = rules;
    this.meter = meter;
  }

  /** The minimal automaton over the given tracks, which must ascend. */
  public static Dfa of(int[] tracks, Rules rules, Meter meter) {
    return Minimization.normalize(new Exploration(tracks, rules, meter).run(), meter);
  }

  private Dfa run() {
    Ints roots = new Ints();
    BitSet accepting = new BitSet();
    for (int state = numberOf(0); state < states.size(); state++) {
      roots.add(transitions(states.get(state), 0, 0));
      accepting.set(state, rules.accepts(states.get(state)));
    }
    return new Dfa(diagram, roots.toArray(), accepting);
  }

  private int transitions(long state, int depth, int letter) {
    meter.step();
    if (depth == tracks.length) {
      return ~numberOf(rules.next(state, letter));
    }
    int low = transitions(state, depth + 1, letter);
    return diagram.shared(tracks[depth], low, transitions(state, depth + 1, letter | 1 << depth));
  }

  private int numberOf(long state) {
    Integer number = numbers.get(state);
    if (number == null) {
      number = states.size();
      numbers.put(state, number);
      states.add(state);
      meter.addState(states.size());
    }
    return number;
  }
}
