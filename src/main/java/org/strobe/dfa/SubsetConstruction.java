package org.strobe.dfa;

import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Dominance;
import org.strobe.bdd.Ints;
import org.strobe.bdd.PairTable;
import org.strobe.bdd.Vectors;
import org.strobe.budget.Meter;

/**
 * The subset construction for an automaton whose hidden tracks are guessed, made on demand.
 *
 * <p>Each set is one state's, or the union of two earlier ones, so its BDD is one union of theirs.
 */
final class SubsetConstruction implements Deterministic {
  /** What is known of the source's states. */
  interface Members {
    /** Whether a set that holds the state accepts. */
    boolean accepts(int state);

    /** Whether it is known to accept whatever the visible tracks hold. */
    boolean isUniversal(int state);

    /**
     * The ascending states that a set may as well hold if it has this one. None if the state cannot
     * lead to acceptance, and else at least itself.
     */
    int[] covered(int state);
  }

  private static final int EMPTY = 0;

  /** Stands for all the sets with a universal state. */
  private static final int EVERYTHING = 1;

  private final Deterministic source;
  private final IntPredicate hidden;
  private final Members members;
  private final Meter meter;
  private final Bdd diagram = new Bdd(64);
  private final Vectors sets = new Vectors();
  private final PairTable unions = new PairTable(64);
  private final Ints projections = new Ints();
  private final Ints singletons = new Ints();
  private final Ints roots = new Ints();
  private final Ints verdicts = new Ints();

  /** The two sets whose union a set is; or a state of the source, and then {@link Ints#ABSENT}. */
  private final Ints firstPart = new Ints();

  private final Ints secondPart = new Ints();

  SubsetConstruction(Deterministic source, IntPredicate hidden, Members members, Meter meter) {
    this.source = source;
    this.hidden = hidden;
    this.members = members;
    this.meter = meter;
    roots.put(sets.numberOf(new int[0]), ~EMPTY);
    roots.put(sets.numberOf(new int[] {0, 0}), ~EVERYTHING);
    verdicts.put(EMPTY, 0);
    verdicts.put(EVERYTHING, 1);
  }

  @Override
  public int initial() {
    return singleton(source.initial());
  }

  @Override
  public Bdd diagram() {
    return diagram;
  }

  @Override
  public boolean accepts(int set) {
    return fromParts(set, verdicts, state -> members.accepts(state) ? 1 : 0, Math::max) == 1;
  }

  @Override
  public int sink(boolean accepting) {
    return accepting ? EVERYTHING : EMPTY;
  }

  @Override
  public int root(int set) {
    return fromParts(set, roots, state -> project(source.root(state)), this::union);
  }

  /** A value for each set that follows from those of its parts, without recursion. */
  private int fromParts(int set, Ints values, IntUnaryOperator ofState, IntBinaryOperator join) {
    if (values.find(set) != Ints.ABSENT) {
      return values.get(set);
    }
    Ints open = new Ints();
    open.add(set);
    while (open.size() > 0) {
      int top = open.get(open.size() - 1);
      int first = firstPart.get(top);
      int second = secondPart.find(top);
      if (second != Ints.ABSENT && values.find(first) == Ints.ABSENT) {
        open.add(first);
      } else if (second != Ints.ABSENT && values.find(second) == Ints.ABSENT) {
        open.add(second);
      } else {
        values.put(
            open.removeLast(),
            second == Ints.ABSENT
                ? ofState.applyAsInt(first)
                : join.applyAsInt(values.get(first), values.get(second)));
      }
    }
    return values.get(set);
  }

  /** The reachable sets. */
  Dfa whole() {
    return Copier.reachable(diagram, initial(), this::root, this::accepts, meter);
  }

  /**
   * For each of the first states of the source, those that it simulates once the hidden tracks are
   * guessed. A set accepts nothing more for holding them too.
   */
  BitSet[] simulation(int states) {
    int[] ownRoots = new int[states];
    BitSet candidates = new BitSet();
    BitSet rejecting = new BitSet();
    for (int state = 0; state < states; state++) {
      ownRoots[state] = root(singleton(state));
      candidates.set(state, singleton(state) > EVERYTHING);
      rejecting.set(state, candidates.get(state) && !members.accepts(state));
    }
    BitSet[] below = new BitSet[states];
    for (int state = 0; state < states; state++) {
      below[state] =
          !candidates.get(state)
              ? new BitSet()
              : (BitSet) (rejecting.get(state) ? rejecting : candidates).clone();
    }
    Dominance.refine(
        diagram, ownRoots, below, (better, worse) -> covers(better, worse, below), meter);
    return below;
  }

  private boolean covers(int better, int worse, BitSet[] below) {
    return better == EVERYTHING
        || (worse != EVERYTHING
            && !sets.anyInBlocks(
                worse,
                state -> !sets.anyInBlocks(better, other -> dominates(other, state, below))));
  }

  private boolean dominates(int better, int worse, BitSet[] below) {
    meter.step();
    return below[better].get(worse);
  }

  private int singleton(int state) {
    int set = singletons.find(state);
    if (set == Ints.ABSENT) {
      int known = sets.size();
      set = members.isUniversal(state) ? EVERYTHING : sets.numberOfBlocks(members.covered(state));
      if (set == known) {
        firstPart.put(set, state);
      }
      singletons.put(state, set);
    }
    return set;
  }

  private int project(int reference) {
    if (reference < 0) {
      return ~singleton(~reference);
    }
    int result = projections.find(reference);
    if (result == Ints.ABSENT) {
      meter.step();
      int track = source.diagram().track(reference);
      int low = project(source.diagram().low(reference));
      int high = project(source.diagram().high(reference));
      result = hidden.test(track) ? union(low, high) : diagram.shared(track, low, high);
      projections.put(reference, result);
    }
    return result;
  }

  private int union(int one, int other) {
    if (one == other || other == ~EMPTY || one == ~EVERYTHING) {
      return one;
    }
    if (one == ~EMPTY || other == ~EVERYTHING) {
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
    meter.spend(1 + sets.length(first) / 8);
    int known = sets.size();
    int set = sets.unionOfBlocks(first, second);
    if (set == known) {
      firstPart.put(set, first);
      secondPart.put(set, second);
    }
    return set;
  }
}
