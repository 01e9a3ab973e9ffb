package org.strobe.arith;

import static org.strobe.arith.Checked.UNBOUNDED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An ultimately periodic set of naturals: the meaning of a guard.
 *
 * <p>The naturals are cut into pieces, piece i from {@code starts[i]} up to the next start, and on
 * each a {@link ResidueSet} decides. Patterns nest, so {@code x % 2^32 < 2^31 and x % 4 = 0} takes
 * a handful of pieces. Boolean operations are linear in the pieces where periods divide one
 * another.
 *
 * <p>{@link #equals} compares the form, which is nearly but not quite unique; {@link #containsAll}
 * and {@link #isEmpty} compare the meaning.
 */
public final class PeriodicSet {

  public static final PeriodicSet NONE = uniform(ResidueSet.NONE);
  public static final PeriodicSet ALL = uniform(ResidueSet.ALL);

  /**
   * The values from {@code first} up to but not including {@code end} whose remainder by {@code
   * period} lies in {@code residues}. A plain range has period 1.
   */
  public record Stretch(long first, long end, long period, PeriodicSet residues) {}

  private final long[] starts;
  private final ResidueSet[] patterns;
  private final int size;
  private int hash;

  PeriodicSet(long[] starts, ResidueSet[] patterns, int size) {
    this.starts = starts;
    this.patterns = patterns;
    this.size = size;
  }

  /** One number, or nothing if it is negative. */
  public static PeriodicSet of(long value) {
    return range(value, value);
  }

  /** The naturals from {@code first} to {@code last}, both included. */
  public static PeriodicSet range(long first, long last) {
    return last < first ? NONE : between(first, Checked.add(last, 1), ResidueSet.ALL);
  }

  public static PeriodicSet atLeast(long first) {
    return between(first, UNBOUNDED, ResidueSet.ALL);
  }

  /** The naturals in first + step · N; first may be negative and step 0. */
  public static PeriodicSet progression(long first, long step) {
    return progression(first, step, UNBOUNDED);
  }

  /** The naturals among the first {@code count} terms of first + step · N. */
  public static PeriodicSet progression(long first, long step, long count) {
    if (step == 0 || count <= 1) {
      return count <= 0 ? NONE : of(first);
    }
    long end =
        count == UNBOUNDED
            ? UNBOUNDED
            : Checked.add(Checked.add(first, Checked.multiply(count - 1, step)), 1);
    return between(first, end, ResidueSet.of(step, of(Math.floorMod(first, step))));
  }

  /** The naturals whose remainder by the positive {@code modulus} lies in {@code residues}. */
  public static PeriodicSet residues(long modulus, PeriodicSet residues) {
    return uniform(ResidueSet.of(modulus, residues.slice(0, modulus, 0)));
  }

  /**
   * The set that repeats with {@code period} from {@code prefix} on. Asks about each value once.
   */
  public static PeriodicSet fromLasso(int prefix, int period, IntPredicate member) {
    SetBuilder set = new SetBuilder();
    for (int value = 0; value < prefix; value++) {
      set.append(value + 1L, ResidueSet.constant(member.test(value)));
    }
    SetBuilder lap = new SetBuilder();
    for (int offset = 0; offset < period; offset++) {
      lap.append(offset + 1L, ResidueSet.constant(member.test(prefix + offset)));
    }
    set.append(UNBOUNDED, ResidueSet.of(period, lap.build()).shift(prefix));
    return set.build();
  }

  public static PeriodicSet unionOf(List<PeriodicSet> sets) {
    return Balanced.byPeriod(sets, PeriodicSet::period, NONE, PeriodicSet::union);
  }

  public static PeriodicSet intersectionOf(List<PeriodicSet> sets) {
    return Balanced.byPeriod(sets, PeriodicSet::period, ALL, PeriodicSet::intersect);
  }

  static PeriodicSet between(long first, long end, ResidueSet pattern) {
    SetBuilder set = new SetBuilder();
    set.append(Checked.add(Math.max(first, 0), 0), ResidueSet.NONE);
    set.append(end, pattern);
    return set.build();
  }

  private static PeriodicSet uniform(ResidueSet pattern) {
    return new PeriodicSet(new long[] {0}, new ResidueSet[] {pattern}, pattern.size());
  }

  /** False for a negative value. Logarithmic in the pieces, whatever the value. */
  public boolean contains(long value) {
    return value >= 0
        && patterns[value >= starts[starts.length - 1] ? starts.length - 1 : pieceOf(value)]
            .contains(value);
  }

  public boolean isEmpty() {
    return starts.length == 1 && patterns[0].equals(ResidueSet.NONE);
  }

  public boolean isAll() {
    return starts.length == 1 && patterns[0].isAll();
  }

  public boolean isFinite() {
    return patterns[starts.length - 1].equals(ResidueSet.NONE);
  }

  public boolean isSingle() {
    return size <= 3 && isFinite() && !isEmpty() && min() == max();
  }

  public boolean containsAll(PeriodicSet other) {
    return other.minus(this).isEmpty();
  }

  public boolean meets(PeriodicSet other) {
    return !intersect(other).isEmpty();
  }

  /** The least member, or -1. */
  public long min() {
    return next(0);
  }

  /** The greatest member, {@link Checked#UNBOUNDED} if there is none, or -1 if the set is empty. */
  public long max() {
    return isFinite() ? previous(threshold()) : UNBOUNDED;
  }

  /** The least member from {@code from} on, or -1. */
  public long next(long from) {
    return next(Math.max(from, 0), true);
  }

  /** The greatest member up to {@code from}, or -1. */
  public long previous(long from) {
    return previous(from, true);
  }

  /** The member that is closest to a value, and of two the higher; -1 if the set is empty. */
  public long nearest(long value) {
    long below = previous(value);
    if (below == value || (below >= 0 && isFinite() && below == max())) {
      return below;
    }
    long above = next(value);
    return below >= 0 && value - below < above - value ? below : above;
  }

  /** From this value on, the set repeats with its {@link #period}. */
  public long threshold() {
    return starts[starts.length - 1];
  }

  public long period() {
    return patterns[starts.length - 1].period;
  }

  /** All values from the least member to the greatest. */
  public PeriodicSet filledIn() {
    return isFinite() ? range(min(), max()) : atLeast(min());
  }

  /** The least members, up to so many. */
  public List<Long> first(int most) {
    List<Long> members = new ArrayList<>();
    for (long at = min(); at >= 0 && members.size() < most; at = next(at + 1)) {
      members.add(at);
    }
    return members;
  }

  /** The length of the description, in pieces. */
  public int size() {
    return size;
  }

  /** The stretches that hold members, in rising order. */
  public List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    for (int piece = 0; piece < starts.length; piece++) {
      ResidueSet pattern = patterns[piece];
      if (!pattern.equals(ResidueSet.NONE)) {
        PeriodicSet residues = pattern.isConstant() ? of(0) : pattern.residues();
        stretches.add(new Stretch(starts[piece], endOf(piece), pattern.period, residues));
      }
    }
    return stretches;
  }

  public PeriodicSet union(PeriodicSet other) {
    if (isEmpty() || other.isAll()) {
      return other;
    }
    return other.isEmpty() || isAll() ? this : combine(other, Connective.OR);
  }

  public PeriodicSet intersect(PeriodicSet other) {
    if (isAll() || other.isEmpty()) {
      return other;
    }
    return other.isAll() || isEmpty() ? this : combine(other, Connective.AND);
  }

  public PeriodicSet minus(PeriodicSet other) {
    if (other.isAll()) {
      return NONE;
    }
    return other.isEmpty() || isEmpty() ? this : combine(other, Connective.AND_NOT);
  }

  public PeriodicSet complement() {
    return ALL.minus(this);
  }

  /** Adds {@code distance} to every member, and drops what falls below 0. */
  public PeriodicSet shift(long distance) {
    if (distance == 0 || isEmpty()) {
      return this;
    }
    return slice(Math.max(0, -Checked.add(distance, 0)), UNBOUNDED, distance);
  }

  /** All sums of a member and a distance. */
  public PeriodicSet raisedBy(PeriodicSet distances) {
    return Sumset.thorough().raise(this, distances);
  }

  /** All naturals that lie one of the distances below a member. */
  public PeriodicSet loweredBy(PeriodicSet distances) {
    return Sumset.thorough().lower(this, distances);
  }

  /** About how many pieces a Boolean operation with the other set has to spell out. */
  public long clashWith(PeriodicSet other) {
    long cost = 0;
    for (int piece = 0; piece < starts.length && !other.isFlat(); piece++) {
      ResidueSet mine = patterns[piece];
      int first = mine.isConstant() ? other.pieces() : other.pieceOf(starts[piece]);
      for (int at = first; at < other.pieces() && other.starts[at] < endOf(piece); at++) {
        ResidueSet theirs = other.patterns[at];
        long overlap =
            Math.min(endOf(piece), other.endOf(at)) - Math.max(starts[piece], other.starts[at]);
        long spelled = Math.min(overlap, Checked.cappedLcm(mine.period, theirs.period));
        long laps = spelled / Math.max(mine.period, theirs.period);
        if (laps > 1 && !theirs.isConstant()) {
          cost =
              Checked.cappedSum(
                  cost, Checked.cappedProduct(laps, (long) mine.size() + theirs.size()));
        }
      }
    }
    return cost;
  }

  /**
   * How many of from, from + step, ... are members in a row, up to {@code most}. After thousands of
   * laps round one period it answers with the count so far, so it never says too many.
   */
  public long streak(long from, long step, long most) {
    long count = 0;
    long at = from;
    while (count < most && at >= 0) {
      int piece = pieceOf(at);
      long room = UNBOUNDED;
      if (step < 0) {
        room = Checked.cappedSum((at - starts[piece]) / -step, 1);
      } else if (step > 0 && endOf(piece) != UNBOUNDED) {
        room = (endOf(piece) - 1 - at) / step + 1;
      }
      long wanted = Math.min(room, most - count);
      long got = patterns[piece].streak(at, step, wanted);
      count += got;
      if (got < wanted) {
        break;
      }
      // Past 2^63 this turns negative, which ends the walk.
      at += got * step;
    }
    return count;
  }

  private PeriodicSet combine(PeriodicSet other, Connective connective) {
    SetBuilder result = new SetBuilder();
    int mine = 0;
    int theirs = 0;
    while (true) {
      long end = Math.min(endOf(mine), other.endOf(theirs));
      result.append(end, patterns[mine], other.patterns[theirs], connective);
      if (end == UNBOUNDED) {
        return result.build();
      }
      mine += endOf(mine) == end ? 1 : 0;
      theirs += other.endOf(theirs) == end ? 1 : 0;
    }
  }

  /** The members from {@code first} up to {@code end}, shifted; none may fall below 0. */
  PeriodicSet slice(long first, long end, long distance) {
    SetBuilder slice = new SetBuilder();
    slice.append(Checked.add(first, distance), ResidueSet.NONE);
    copy(first, end, distance, slice);
    return slice.build();
  }

  void copy(long first, long end, long distance, SetBuilder into) {
    for (int piece = pieceOf(first); piece < starts.length && starts[piece] < end; piece++) {
      long stop = Math.min(end, endOf(piece));
      into.append(
          stop == UNBOUNDED ? stop : Checked.add(stop, distance), patterns[piece].shift(distance));
    }
  }

  long next(long from, boolean member) {
    for (int piece = pieceOf(from); piece < starts.length; piece++) {
      long found = patterns[piece].next(Math.max(from, starts[piece]), member);
      if (found < endOf(piece)) {
        return found;
      }
    }
    if (!patterns[starts.length - 1].equals(ResidueSet.constant(!member))) {
      throw Checked.overflow();
    }
    return -1;
  }

  long previous(long from, boolean member) {
    for (int piece = from < 0 ? -1 : pieceOf(from); piece >= 0; piece--) {
      long last = piece + 1 < starts.length ? Math.min(from, starts[piece + 1] - 1) : from;
      long found = patterns[piece].previous(last, member);
      if (found >= starts[piece]) {
        return found;
      }
    }
    return -1;
  }

  /** Whether the set is all values from some value on. */
  boolean isRay() {
    return starts.length <= 2 && isFlat() && !isFinite();
  }

  /** Whether the set is a plain union of ranges. */
  public boolean isFlat() {
    return size == starts.length;
  }

  int pieces() {
    return starts.length;
  }

  int pieceOf(long value) {
    int found = Arrays.binarySearch(starts, value);
    return found >= 0 ? found : -found - 2;
  }

  long endOf(int piece) {
    return piece + 1 < starts.length ? starts[piece + 1] : UNBOUNDED;
  }

  ResidueSet patternAt(int piece) {
    return patterns[piece];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof PeriodicSet that
            && size == that.size
            && Arrays.equals(starts, that.starts)
            && Arrays.equals(patterns, that.patterns));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = 31 * Arrays.hashCode(starts) + Arrays.hashCode(patterns);
    }
    return hash;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Stretch stretch : stretches()) {
      String range = stretch.first() + ".." + (stretch.end() == UNBOUNDED ? "" : stretch.end() - 1);
      text.add(
          stretch.period() == 1 ? range : range + " % " + stretch.period() + stretch.residues());
    }
    return text.toString();
  }
}
