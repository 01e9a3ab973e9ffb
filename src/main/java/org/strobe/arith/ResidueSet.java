package org.strobe.arith;

import static org.strobe.arith.Checked.UNBOUNDED;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;
import org.strobe.strategy.ArithmeticStrategy;
import org.strobe.strategy.SizeLimits;

/**
 * A purely periodic set: x belongs if x mod the period lies in the residues, themselves a periodic
 * set. Only {@link #NONE} and {@link #ALL} have period 1; all others have members and gaps.
 */
final class ResidueSet {
  static final ResidueSet NONE = new ResidueSet(1, null);
  static final ResidueSet ALL = new ResidueSet(1, null);

  /** Receives consecutive stretches of a set. */
  interface Sink {
    void accept(long end, ResidueSet pattern);
  }

  final long period;
  private final @Nullable PeriodicSet residues;

  /** Worked out on demand; threads may race to do so. */
  private @Nullable ResidueSet complement;

  private ResidueSet(long period, @Nullable PeriodicSet residues) {
    this.period = period;
    this.residues = residues;
  }

  static ResidueSet constant(boolean member) {
    return member ? ALL : NONE;
  }

  /** Shortens the period where that is plain to see. The residues must lie below the period. */
  static ResidueSet of(long period, PeriodicSet residues) {
    ResidueSet head = residues.patternAt(0);
    if (residues.endOf(0) >= period && period % head.period == 0) {
      return head;
    }
    int limit = residues.isFlat() ? residues.pieces() : ArithmeticStrategy.FEW_EDGES;
    long[] edges = new long[limit + 1];
    int count = 0;
    boolean inside = residues.contains(period - 1);
    for (long at = residues.next(0, !inside); at >= 0 && at < period; ) {
      if (count == limit) {
        return new ResidueSet(period, residues);
      }
      edges[count++] = at;
      inside = !inside;
      at = residues.next(at, !inside);
    }
    int copies = copiesIn(period, edges, count);
    if (copies == 1 && residues.isFlat()) {
      return new ResidueSet(period, residues);
    }
    SetBuilder flat = new SetBuilder();
    for (int edge = 0; edge < count / copies; edge++) {
      flat.append(edges[edge], constant(inside));
      inside = !inside;
    }
    flat.append(period / copies, constant(inside));
    return new ResidueSet(period / copies, flat.build());
  }

  /** The greatest number of equal copies that make up one period with these edges. */
  private static int copiesIn(long period, long[] edges, int count) {
    long common = Checked.gcd(period, count / 2);
    for (int copies = (int) common; copies > 1; copies--) {
      boolean repeats = common % copies == 0;
      for (int edge = count / copies; repeats && edge < count; edge++) {
        repeats = edges[edge] - edges[edge - count / copies] == period / copies;
      }
      if (repeats) {
        return copies;
      }
    }
    return 1;
  }

  boolean isConstant() {
    return residues == null;
  }

  boolean isAll() {
    return equals(ALL);
  }

  PeriodicSet residues() {
    return Objects.requireNonNull(residues);
  }

  int size() {
    return residues == null ? 1 : residues.size();
  }

  boolean contains(long value) {
    return residues == null ? isAll() : residues.contains(value % period);
  }

  ResidueSet complement() {
    if (residues == null) {
      return constant(!isAll());
    }
    ResidueSet known = complement;
    if (known == null) {
      // It is not charged, so that no method's course depends on who asked first.
      PeriodicSet members = residues;
      known =
          new ResidueSet(
              period,
              Effort.within(UNBOUNDED, () -> members.complement().slice(0, period, 0)).orRaise());
      complement = known;
    }
    return known;
  }

  ResidueSet shift(long distance) {
    long turn = Math.floorMod(distance, period);
    if (turn == 0) {
      return this;
    }
    SetBuilder turned = new SetBuilder();
    residues().copy(period - turn, period, turn - period, turned);
    residues().copy(0, period - turn, turn, turned);
    return new ResidueSet(period, turned.build());
  }

  /** The least value from {@code from} on whose membership is as given, else UNBOUNDED. */
  long next(long from, boolean member) {
    if (residues == null) {
      return isAll() == member ? from : UNBOUNDED;
    }
    long offset = from % period;
    long found = residues.next(offset, member);
    return found >= 0 && found < period
        ? Checked.cappedSum(from, found - offset)
        : Checked.cappedSum(Checked.cappedSum(from, period - offset), residues.next(0, member));
  }

  /** The greatest value up to {@code from} whose membership is as given, else a negative. */
  long previous(long from, boolean member) {
    if (residues == null) {
      return isAll() == member ? from : -1;
    }
    long offset = from % period;
    long found = residues.previous(offset, member);
    return from - offset + (found >= 0 ? found : residues.previous(period - 1, member) - period);
  }

  /** See {@link PeriodicSet#streak}; here the walk may go on for ever in both directions. */
  long streak(long from, long step, long most) {
    long drift = Math.floorMod(step, period);
    if (drift == 0) {
      return contains(from) ? most : 0;
    }
    long orbit = period / Checked.gcd(period, drift);
    drift = drift > period / 2 ? drift - period : drift;
    long at = from % period;
    long count = 0;
    for (int lap = 0;
        lap < ArithmeticStrategy.LAPS_OF_A_STREAK && count < Math.min(most, orbit);
        lap++) {
      long room = drift > 0 ? (period - 1 - at) / drift + 1 : at / -drift + 1;
      long wanted = Math.min(room, most - count);
      long got = residues().streak(at, drift, wanted);
      count += got;
      if (got < wanted) {
        return count;
      }
      long last = at + (got - 1) * drift;
      at = drift > 0 ? last - period + drift : last + drift + period;
    }
    return count >= orbit ? most : count;
  }

  /** Spells out one level of nesting over a finite stretch. Costs laps × pieces. */
  void unroll(long first, long end, Sink sink) {
    PeriodicSet lap = residues();
    if (Checked.cappedProduct((end - first) / period, lap.size()) > SizeLimits.SET_PIECES) {
      throw clash();
    }
    for (long at = first; at < end; ) {
      long base = at - at % period;
      long stop = Math.min(period, end - base);
      for (int piece = lap.pieceOf(at - base); at - base < stop; piece++) {
        long next = base + Math.min(stop, lap.endOf(piece));
        sink.accept(next, lap.patternAt(piece).shift(base));
        at = next;
      }
    }
  }

  LimitException clash() {
    return Obstacle.tooLarge(
            "the period "
                + period
                + " meets another that it is no multiple of, and their joint pattern is too long;"
                + " use moduli and steps that divide one another, or smaller ones")
        .raised();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (residues != null
            && other instanceof ResidueSet that
            && period == that.period
            && residues.equals(that.residues));
  }

  @Override
  public int hashCode() {
    return residues == null ? (isAll() ? 1 : 0) : 31 * Long.hashCode(period) + residues.hashCode();
  }
}
