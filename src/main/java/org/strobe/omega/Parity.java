package org.strobe.omega;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.bdd.LeafSearch;
import org.strobe.bdd.PairTable;
import org.strobe.bdd.Pointwise;
import org.strobe.bdd.Rewrite;
import org.strobe.bdd.Vectors;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Track;

/**
 * A deterministic automaton that accepts where the least priority that recurs is even.
 *
 * <p>Its priorities are first replaced by the fewest colours that say the opposite, after Carton
 * and Maceiras: the least colour on a cycle is even just if the cycle is rejected. The language is
 * weak if each component needs one colour.
 */
final class Parity {
  private static final int ON_NO_CYCLE = -1;

  private final Bdd diagram;
  private final int[] roots;

  /** Each leaf is a target and a priority. */
  private final int[][] leaves;

  private final Meter meter;

  /** Each state's leaves, for the letters that can recur. */
  private final int[][] recurring;

  /** By state and leaf; negative for an edge that cannot recur. */
  private final PairTable colours = new PairTable(16);

  /** For each state, the least colour in its component. */
  private final int[] leastColour;

  private final boolean weak;

  Parity(Bdd diagram, int[] roots, Vectors edges, Meter meter) {
    this.diagram = diagram;
    this.roots = roots;
    this.meter = meter;
    leaves = new int[edges.size()][];
    Arrays.setAll(leaves, edges::get);
    recurring = new int[roots.length][];
    LeafSearch search = new LeafSearch(diagram, Track::isFinite, meter);
    for (int state = 0; state < roots.length; state++) {
      Ints found = new Ints();
      search.forEach(roots[state], found::add);
      recurring[state] = found.toArray();
    }
    int[] colour = new int[roots.length];
    Arrays.fill(colour, ON_NO_CYCLE);
    int[][] open = recurring.clone();
    boolean more = colourLeastPriorities(open, colour);
    leastColour = colour.clone();
    while (more) {
      more = colourLeastPriorities(open, colour);
    }
    weak = Arrays.equals(colour, leastColour);
  }

  /** The same language, if it is weak. */
  Optional<Dfa> asWeak() {
    if (!weak) {
      return Optional.empty();
    }
    Bdd copy = new Bdd(diagram.size());
    Rewrite copier = new Rewrite(diagram, copy, leaf -> leaves[leaf][0], meter);
    return Optional.of(
        Dfa.reachable(
            copy, 0, state -> copier.of(roots[state]), acceptingInNormalForm()::get, meter));
  }

  /**
   * For the other words. A run guesses when it has seen the last of the colours below an even one.
   */
  Buchi complement() {
    Vectors keys = new Vectors();
    Draft draft = new Draft(keys.numberOf(new int[] {0, 0}), meter);
    IntBinaryOperator edgesOf =
        (key, leaf) -> {
          int guessed = keys.get(key)[1];
          int colour = colours.get(keys.get(key)[0], leaf);
          Ints edges = new Ints();
          if (guessed == 0 || colour >= guessed) {
            edges.add(
                draft.edge(
                    keys.numberOf(new int[] {leaves[leaf][0], guessed}),
                    colour == guessed ? Buchi.MARKED : Buchi.UNMARKED));
          }
          if (guessed == 0 && colour > 0 && colour % 2 == 0) {
            edges.add(draft.edge(keys.numberOf(new int[] {leaves[leaf][0], colour}), Buchi.MARKED));
          }
          return draft.leaf(edges);
        };
    Pointwise copier = new Pointwise(diagram, diagram, draft.diagram, edgesOf, meter);
    return Reduction.of(draft.build(key -> copier.of(~key, roots[keys.get(key)[0]])), meter);
  }

  /**
   * Takes from the open edges those on no cycle, and those of the least priority in their
   * component. Each gets the colour that its source has by then. Returns whether any are left.
   */
  private boolean colourLeastPriorities(int[][] open, int[] colour) {
    int[] component = Components.of(targets(open));
    long[] least = new long[open.length];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int state = 0; state < open.length; state++) {
      for (int leaf : open[state]) {
        if (component[leaves[leaf][0]] == component[state]) {
          least[component[state]] = Math.min(least[component[state]], leaves[leaf][1]);
        }
      }
    }
    boolean more = false;
    for (int state = 0; state < open.length; state++) {
      meter.spend(1 + open[state].length / 4);
      int outer = colour[state];
      long priority = least[component[state]];
      if (priority != Long.MAX_VALUE) {
        colour[state] = Math.max(outer, 0) + (Math.max(outer, 0) % 2 == priority % 2 ? 1 : 0);
      }
      Ints left = new Ints();
      for (int leaf : open[state]) {
        boolean inner = component[leaves[leaf][0]] == component[state];
        if (inner && leaves[leaf][1] != priority) {
          left.add(leaf);
        } else {
          colours.put(state, leaf, inner ? colour[state] : outer);
        }
      }
      open[state] = left.toArray();
      more |= left.size() > 0;
    }
    return more;
  }

  /**
   * Löding's normal form, which lets equivalent states merge: the least ranks that no edge raises,
   * odd for the accepting components and even for the rejecting ones.
   */
  private BitSet acceptingInNormalForm() {
    int[][] targets = targets(recurring);
    int[] component = Components.of(targets);
    int[] rank = new int[roots.length];
    for (int state : Components.sinksFirst(component)) {
      int own = component[state];
      for (int target : targets[state]) {
        rank[own] = Math.max(rank[own], rank[component[target]]);
      }
      if (leastColour[state] != ON_NO_CYCLE && rank[own] % 2 != leastColour[state]) {
        rank[own]++;
      }
    }
    BitSet accepting = new BitSet();
    for (int state = 0; state < roots.length; state++) {
      accepting.set(state, rank[component[state]] % 2 == 1);
    }
    return accepting;
  }

  private int[][] targets(int[][] leavesByState) {
    int[][] targets = new int[leavesByState.length][];
    for (int state = 0; state < targets.length; state++) {
      targets[state] = new int[leavesByState[state].length];
      for (int i = 0; i < targets[state].length; i++) {
        targets[state][i] = leaves[leavesByState[state][i]][0];
      }
    }
    return targets;
  }
}
