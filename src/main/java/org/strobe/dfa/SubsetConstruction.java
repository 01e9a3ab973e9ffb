package org.strobe.dfa;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.strobe.budget.Meter;

/**
 * The subset construction for an automaton whose hidden tracks are guessed, made on demand.
 *
 * <p>Each set is the union of two earlier ones, so its BDD is one union of theirs.
 */
final class SubsetConstruction {
  static final int EMPTY = 0;

  private final Dfa source;
  private final IntPredicate hidden;
  private final IntPredicate zeroed;
  private final BitSet kept;
  private final BitSet universal;
  private final Meter meter;
  private final Bdd diagram = new Bdd(64);
  private final Vectors sets = new Vectors();
  private final PairTable unions = new PairTable(64);
  private final Ints projections = new Ints();
  private final Ints roots = new Ints();
  private final Ints firstPart = new Ints();
  private final Ints secondPart = new Ints();
  private final int everything;

  /**
   * Makes no set but the empty one and {@link #everything}.
   *
   * @param zeroed tracks that are held at 0, hidden or not
   * @param kept the states that are worth a place in a set
   * @param universal kept states that accept whatever the visible tracks hold
   */
  SubsetConstruction(
      Dfa source,
      IntPredicate hidden,
      IntPredicate zeroed,
      BitSet kept,
      BitSet universal,
      Meter meter) {
    this.source = source;
    this.hidden = hidden;
    this.zeroed = zeroed;
    this.kept = kept;
    this.universal = universal;
    this.meter = meter;
    roots.put(sets.numberOf(new int[0]), ~EMPTY);
    everything = universal.isEmpty() ? -1 : sets.numberOf(new int[] {universal.nextSetBit(0)});
    if (everything >= 0) {
      roots.put(everything, ~everything);
    }
  }

  Bdd diagram() {
    return diagram;
  }

  /** The one set that stands for all those with a universal state, or -1. */
  int everything() {
    return everything;
  }

  int[] members(int set) {
    return sets.get(set);
  }

  /** The set of those given states that are kept. */
  int setOf(int... states) {
    int leaf = ~EMPTY;
    for (int state : states) {
      leaf = union(leaf, ~singleton(state));
    }
    return ~leaf;
  }

  /** The automaton of the reachable sets, where those that hold one of the given states accept. */
  Dfa automaton(BitSet accepting, boolean lassos) {
    int[] count = {0};
    IntUnaryOperator counted =
        set -> {
          meter.addState(++count[0]);
          return root(set);
        };
    return Copier.reachable(
        diagram, track -> false, setOf(0), counted, set -> meets(set, accepting), lassos);
  }

  /** The set's transitions. */
  int root(int set) {
    Ints open = new Ints();
    open.add(set);
    while (open.size() > 0) {
      int top = open.get(open.size() - 1);
      if (roots.find(top) != Ints.ABSENT) {
        open.removeLast();
      } else if (sets.length(top) == 1) {
        roots.put(top, project(source.root(sets.get(top)[0])));
      } else if (roots.find(firstPart.get(top)) == Ints.ABSENT) {
        open.add(firstPart.get(top));
      } else if (roots.find(secondPart.get(top)) == Ints.ABSENT) {
        open.add(secondPart.get(top));
      } else {
        roots.put(top, union(roots.get(firstPart.get(top)), roots.get(secondPart.get(top))));
      }
    }
    return roots.get(set);
  }

  private boolean meets(int set, BitSet states) {
    for (int member : sets.get(set)) {
      if (states.get(member)) {
        return true;
      }
    }
    return false;
  }

  private int singleton(int state) {
    if (universal.get(state)) {
      return everything;
    }
    return kept.get(state) ? sets.numberOf(new int[] {state}) : EMPTY;
  }

  private int project(int reference) {
    if (reference < 0) {
      return ~singleton(~reference);
    }
    int result = projections.find(reference);
    if (result == Ints.ABSENT) {
      meter.step();
      int track = source.diagram().track(reference);
      result = project(source.diagram().low(reference));
      if (!zeroed.test(track)) {
        int high = project(source.diagram().high(reference));
        result = hidden.test(track) ? union(result, high) : diagram.shared(track, result, high);
      }
      projections.put(reference, result);
    }
    return result;
  }

  private int union(int one, int other) {
    if (one == other || other == ~EMPTY || (one < 0 && ~one == everything)) {
      return one;
    }
    if (one == ~EMPTY || (other < 0 && ~other == everything)) {
      return other;
    }
    int first = Math.min(one, other);
    int second = Math.max(one, other);
    int result = unions.get(first, second);
    if (result != Ints.ABSENT) {
      return result;
    }
    if (second < 0) {
      result = ~unionOfSets(~first, ~second);
    } else {
      meter.step();
      int track = Math.min(diagram.track(first), diagram.track(second));
      int low = union(diagram.low(first, track), diagram.low(second, track));
      int high = union(diagram.high(first, track), diagram.high(second, track));
      result = diagram.shared(track, low, high);
    }
    unions.put(first, second, result);
    return result;
  }

  private int unionOfSets(int first, int second) {
    int known = sets.size();
    int set = sets.union(first, second);
    meter.spend(1 + sets.length(set) / 8);
    if (set == known) {
      firstPart.put(set, first);
      secondPart.put(set, second);
    }
    return set;
  }
}
