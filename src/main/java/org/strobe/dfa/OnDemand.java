package org.strobe.dfa;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.LeafSearch;
import org.strobe.budget.Meter;

/**
 * The connectives and the quantifier, for automata whose states are made only when a search meets
 * them. Nothing is minimised. All sets must be finite.
 */
public final class OnDemand {
  private OnDemand() {}

  public static Deterministic and(Deterministic left, Deterministic right, Meter meter) {
    return new Pairs(left, right, true, meter);
  }

  public static Deterministic iff(Deterministic left, Deterministic right, Meter meter) {
    return new Pairs(left, right, false, meter);
  }

  /** The tracks must ascend. */
  public static Deterministic exists(Deterministic source, int[] tracks, Meter meter) {
    IntPredicate bound = track -> Arrays.binarySearch(tracks, track) >= 0;
    Deterministic restricted = withNumbers(source, tracks, meter);
    return new SubsetConstruction(
        restricted, bound, new Hopes(restricted, bound.negate(), meter), meter);
  }

  /**
   * Under a renaming that keeps the order and the sorts, and with the opposite verdict if asked.
   */
  public static Deterministic view(
      Deterministic source, IntUnaryOperator renaming, boolean negated) {
    return new View(source, renaming, negated);
  }

  /** A short well-formed word that the automaton accepts. It reads no other tracks than these. */
  public static Optional<Lasso> word(Deterministic source, int[] tracks, Meter meter) {
    return new WordSearch(withNumbers(source, tracks, meter), meter).run();
  }

  private static Deterministic withNumbers(Deterministic source, int[] tracks, Meter meter) {
    int[] numbers = Track.NUMBER.among(tracks);
    return numbers.length == 0 ? source : and(Product.allNumbers(numbers), source, meter);
  }

  /** Finds out, when asked, whether a state can reach acceptance while the free tracks hold 0s. */
  private static final class Hopes implements SubsetConstruction.Members {
    private final Deterministic source;
    private final LeafSearch successors;
    private final int dead;
    private final int universal;
    private final BitSet hopeful = new BitSet();
    private final BitSet hopeless = new BitSet();

    Hopes(Deterministic source, IntPredicate free, Meter meter) {
      this.source = source;
      successors = new LeafSearch(source.diagram(), free, meter);
      dead = source.sink(false);
      universal = source.sink(true);
    }

    @Override
    public boolean accepts(int start) {
      if (hopeful.get(start) || hopeless.get(start)) {
        return hopeful.get(start);
      }
      Set<Integer> seen = new HashSet<>(List.of(start));
      Deque<Integer> open = new ArrayDeque<>(seen);
      while (!open.isEmpty()) {
        int state = open.remove();
        if (hopeful.get(state) || source.accepts(state)) {
          hopeful.set(start);
          return true;
        }
        successors.forEach(
            source.root(state),
            target -> {
              if (!hopeless.get(target) && seen.add(target)) {
                open.add(target);
              }
            });
      }
      seen.forEach(hopeless::set);
      return false;
    }

    @Override
    public boolean isUniversal(int state) {
      return state == universal;
    }

    @Override
    public int[] covered(int state) {
      return state == dead ? new int[0] : new int[] {state};
    }
  }

  private static final class View implements Deterministic {
    private final Deterministic source;
    private final boolean negated;
    private final Bdd diagram = new Bdd(16);
    private final Copier copier;

    View(Deterministic source, IntUnaryOperator renaming, boolean negated) {
      this.source = source;
      this.negated = negated;
      copier = new Copier(source.diagram(), diagram, renaming, state -> state);
    }

    @Override
    public int initial() {
      return source.initial();
    }

    @Override
    public Bdd diagram() {
      return diagram;
    }

    @Override
    public int root(int state) {
      return copier.copy(source.root(state));
    }

    @Override
    public boolean accepts(int state) {
      return source.accepts(state) != negated;
    }

    @Override
    public int sink(boolean accepting) {
      return source.sink(accepting != negated);
    }
  }
}
