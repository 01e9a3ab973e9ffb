package org.strobe.omega;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.bdd.LeafSearch;
import org.strobe.bdd.Pointwise;
import org.strobe.bdd.Tuples;
import org.strobe.budget.Meter;

/**
 * What one letter does to a run of the left automaton and to all runs of the right one. Sets of the
 * right one's states are arrays of {@link #words} longs.
 */
final class JointMoves {
  /** An edge of the left automaton, with a letter for it. */
  static final class Move {
    final int source;
    final int edge;
    final int[] letter;

    /**
     * For each state of the right automaton that can be beside the source, its leaf for the letter.
     */
    private final int[] leaves;

    private Move(int source, int edge, int[] letter, int[] leaves) {
      this.source = source;
      this.edge = edge;
      this.letter = letter;
      this.leaves = leaves;
    }
  }

  final Buchi left;
  final Buchi right;
  final int words;
  private final Meter meter;
  private final Tuples tuples;

  /** For each state of the left automaton, those that the right one can be in beside it. */
  private final BitSet[] beside;

  /** For each leaf of the right automaton, all its targets, and those of its marked edges. */
  private final long[][] targets;

  private final long[][] markedTargets;

  JointMoves(Buchi left, Buchi right, Meter meter) {
    this.left = left;
    this.right = right;
    this.meter = meter;
    words = (right.states() + Long.SIZE - 1) / Long.SIZE;
    tuples = new Tuples(meter);
    meter.spend((long) words * (right.leaves.size() + left.states()));
    targets = new long[right.leaves.size()][words];
    markedTargets = new long[right.leaves.size()][words];
    for (int leaf = 0; leaf < targets.length; leaf++) {
      for (int edge : right.leaves.get(leaf)) {
        add(targets[leaf], 0, Buchi.target(edge));
        if (Buchi.mark(edge) != Buchi.UNMARKED) {
          add(markedTargets[leaf], 0, Buchi.target(edge));
        }
      }
    }
    beside = new BitSet[left.states()];
    Arrays.setAll(beside, state -> new BitSet());
    findPairs();
  }

  static void add(long[] sets, int offset, int state) {
    sets[offset + state / Long.SIZE] |= 1L << state;
  }

  static boolean has(long[] sets, int offset, int state) {
    return (sets[offset + state / Long.SIZE] >>> state & 1) != 0;
  }

  int[] beside(int state) {
    return Ints.of(beside[state]).toArray();
  }

  /** For each state of the left automaton, its moves by the letters with 0s on the given tracks. */
  List<List<Move>> bySource(IntPredicate zeroed) {
    LeafSearch search = new LeafSearch(tuples.diagram(), zeroed, meter);
    List<List<Move>> all = new ArrayList<>();
    for (int state = 0; state < left.states(); state++) {
      int source = state;
      int[] rows = beside(state);
      int joint = tuples.withNonZero(tuples.of(0), left.diagram, left.root(state));
      for (int row : rows) {
        joint = tuples.with(joint, right.diagram, right.root(row));
      }
      List<Move> moves = new ArrayList<>();
      search.forEach(
          joint, tuple -> addMoves(source, rows, tuples.get(tuple), search.letter(), moves));
      all.add(moves);
    }
    return all;
  }

  private void addMoves(int source, int[] rows, int[] tuple, int[] letter, List<Move> moves) {
    if (tuple.length > 0) {
      meter.spend(right.states() / 4);
      int[] leaves = new int[right.states()];
      for (int i = 0; i < rows.length; i++) {
        leaves[rows[i]] = tuple[2 + i];
      }
      for (int edge : left.leaves.get(tuple[1])) {
        moves.add(new Move(source, edge, letter, leaves));
      }
    }
  }

  /** The states from which the move leads into the set. */
  long[] before(Move move, long[] set) {
    meter.spend(1 + (long) right.states() * words / 8);
    long[] sources = new long[words];
    for (int state = 0; state < right.states(); state++) {
      if (meets(targets[move.leaves[state]], 0, set)) {
        add(sources, 0, state);
      }
    }
    return sources;
  }

  /**
   * The profile of the empty word. A word's profile has two sets for each of the given states:
   * where the word can lead from there, and where it can by a marked edge.
   */
  long[] emptyProfile(int[] rows) {
    meter.spend((long) words * rows.length);
    long[] profile = new long[2 * words * rows.length];
    for (int i = 0; i < rows.length; i++) {
      add(profile, 2 * words * i, rows[i]);
    }
    return profile;
  }

  /** The profile of a word and then the move's letter. */
  long[] after(long[] profile, Move move) {
    long[] next = new long[profile.length];
    long members = 0;
    for (int row = 0; row < profile.length; row += 2 * words) {
      for (int word = 0; word < words; word++) {
        for (long rest = profile[row + word]; rest != 0; rest &= rest - 1) {
          int state = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
          long[] reached = targets[move.leaves[state]];
          long[] marked =
              has(profile, row + words, state) ? reached : markedTargets[move.leaves[state]];
          for (int i = 0; i < words; i++) {
            next[row + i] |= reached[i];
            next[row + words + i] |= marked[i];
          }
          members++;
        }
      }
    }
    meter.spend(1 + (profile.length + members * words) / 8);
    return next;
  }

  /**
   * Those of the profile's states from which the right automaton accepts its word repeated for
   * ever.
   */
  long[] acceptingRepetition(long[] profile, int[] rows) {
    long[] candidates = new long[words];
    Arrays.fill(candidates, -1L);
    while (true) {
      long[] reaching = new long[words];
      for (boolean grew = true; grew; ) {
        grew = false;
        meter.spend(1 + profile.length / 8);
        for (int i = 0; i < rows.length; i++) {
          int row = 2 * words * i;
          if (!has(reaching, 0, rows[i])
              && (meets(profile, row + words, candidates) || meets(profile, row, reaching))) {
            add(reaching, 0, rows[i]);
            grew = true;
          }
        }
      }
      if (Arrays.equals(reaching, candidates)) {
        return reaching;
      }
      candidates = reaching;
    }
  }

  private static boolean meets(long[] sets, int offset, long[] set) {
    for (int i = 0; i < set.length; i++) {
      if ((sets[offset + i] & set[i]) != 0) {
        return true;
      }
    }
    return false;
  }

  private void findPairs() {
    Ints open = new Ints();
    IntBinaryOperator meet =
        (leftLeaf, rightLeaf) -> {
          meter.spend((long) left.leaves.length(leftLeaf) * right.leaves.length(rightLeaf) / 4);
          for (int edge : left.leaves.get(leftLeaf)) {
            for (int other : right.leaves.get(rightLeaf)) {
              if (!beside[Buchi.target(edge)].get(Buchi.target(other))) {
                beside[Buchi.target(edge)].set(Buchi.target(other));
                open.add(right.root(Buchi.target(other)));
                open.add(left.root(Buchi.target(edge)));
              }
            }
          }
          return 0;
        };
    Pointwise together = new Pointwise(left.diagram, right.diagram, new Bdd(0), meet, meter);
    beside[0].set(0);
    together.whereNeitherIsZero(left.root(0), right.root(0));
    while (open.size() > 0) {
      together.whereNeitherIsZero(open.removeLast(), open.removeLast());
    }
  }
}
