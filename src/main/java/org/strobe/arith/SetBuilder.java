package org.strobe.arith;

import static org.strobe.arith.Checked.UNBOUNDED;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.strategy.ArithmeticStrategy;
import org.strobe.strategy.SizeLimits;

/**
 * Builds a {@link PeriodicSet} from left to right and keeps it short: a periodic piece spans at
 * least two periods, and takes over whatever agrees with it on either side.
 */
final class SetBuilder {

  private long[] starts = new long[4];
  private ResidueSet[] patterns = new ResidueSet[4];
  private int count;
  private long size;
  private long end;

  /** Made when first needed, since most sets are built without spelling out a period. */
  private @Nullable Meter spelledOut;

  private int evenPieces;
  private long appended;

  /** Lets the pattern hold from the end so far up to {@code newEnd}. */
  void append(long newEnd, ResidueSet pattern) {
    if (++appended % ArithmeticStrategy.PIECES_OF_A_LARGE_SET == 0) {
      Effort.spend(ArithmeticStrategy.PIECES_OF_A_LARGE_SET);
    }
    if (newEnd <= end) {
      return;
    }
    if (count > 0 && patterns[count - 1].equals(pattern)) {
      end = newEnd;
    } else if (pattern.isConstant()) {
      long start = count == 0 ? 0 : patterns[count - 1].next(end, !pattern.isAll());
      if (start < newEnd) {
        push(start, pattern);
        if (foldRuns()) {
          append(newEnd, pattern);
        }
      } else if (newEnd == UNBOUNDED) {
        push(end, pattern);
      }
      end = newEnd;
    } else if (newEnd != UNBOUNDED && (newEnd - end) / 2 < pattern.period) {
      unroll(pattern, newEnd, this::append);
    } else {
      appendPeriodic(pattern);
      end = newEnd;
    }
  }

  /** Appends a Boolean combination of two patterns, through their joint period if need be. */
  void append(long newEnd, ResidueSet left, ResidueSet right, Connective connective) {
    if (left.isConstant() || right.isConstant() || left.equals(right)) {
      ResidueSet varying = left.isConstant() ? right : left;
      boolean onMember = connective.apply(valueOr(left, true), valueOr(right, true));
      boolean onGap = connective.apply(valueOr(left, false), valueOr(right, false));
      if (onMember == onGap) {
        append(newEnd, ResidueSet.constant(onMember));
      } else {
        append(newEnd, onMember ? varying : varying.complement());
      }
      return;
    }
    long joint = Checked.cappedLcm(left.period, right.period);
    if (newEnd != UNBOUNDED && (newEnd - end) / 2 < joint) {
      unrollLonger(newEnd, left, right, connective);
    } else if (joint == UNBOUNDED) {
      throw Obstacle.tooLarge(
              "the periods "
                  + left.period
                  + " and "
                  + right.period
                  + " repeat together only past 2^63; use moduli that divide one another")
          .raised();
    } else {
      SetBuilder lap = new SetBuilder();
      lap.spelledOut = spelledOut();
      lap.unrollLonger(joint, left, right, connective);

      append(newEnd, ResidueSet.of(joint, lap.build()));
    }
  }

  /** The set so far, with no members from its end on. */
  PeriodicSet build() {
    append(UNBOUNDED, ResidueSet.NONE);
    return new PeriodicSet(
        Arrays.copyOf(starts, count), Arrays.copyOf(patterns, count), (int) size);
  }

  private static boolean valueOr(ResidueSet pattern, boolean ifVarying) {
    return pattern.isConstant() ? pattern.isAll() : ifVarying;
  }

  private void unrollLonger(long newEnd, ResidueSet left, ResidueSet right, Connective connective) {
    if (left.period >= right.period) {
      unroll(left, newEnd, (stop, piece) -> append(stop, piece, right, connective));
    } else {
      unroll(right, newEnd, (stop, piece) -> append(stop, left, piece, connective));
    }
  }

  /** Turns the pieces before the last into a periodic one, and drops the last, if they repeat. */
  private boolean foldRuns() {
    int last = count - 1;
    boolean even =
        last >= 3
            && patterns[last - 1].isConstant()
            && patterns[last - 2].isConstant()
            && patterns[last - 3].isConstant()
            && starts[last] - starts[last - 2] == starts[last - 1] - starts[last - 3];
    evenPieces = even ? evenPieces + 1 : 0;
    int first = last - ArithmeticStrategy.EVEN_PIECES;
    if (evenPieces < ArithmeticStrategy.EVEN_PIECES) {
      return false;
    }
    long period = starts[first + 2] - starts[first];
    SetBuilder lap = new SetBuilder();
    lap.append(starts[first + 1] - starts[first], patterns[first]);
    lap.append(period, patterns[first + 1]);
    long stop = starts[last];
    end = starts[first];
    size -= count - first;
    count = first;
    appendPeriodic(ResidueSet.of(period, lap.build()).shift(end));
    end = stop;
    return true;
  }

  private void unroll(ResidueSet pattern, long newEnd, ResidueSet.Sink sink) {
    pattern.unroll(
        end,
        newEnd,
        (stop, piece) -> {
          spelledOut().count(piece.size());
          if (spelledOut().left() < 0) {
            throw pattern.clash();
          }
          sink.accept(stop, piece);
        });
  }

  private Meter spelledOut() {
    if (spelledOut == null) {
      spelledOut = Meter.unwatched(ArithmeticStrategy.STEPS_FOR_A_JOINT_PERIOD);
    }
    return spelledOut;
  }

  private void appendPeriodic(ResidueSet pattern) {
    evenPieces = 0;
    long start = end;
    while (count > 0 && patterns[count - 1].isConstant()) {
      long clash = pattern.previous(start - 1, !patterns[count - 1].isAll());
      if (clash >= starts[count - 1]) {
        start = clash + 1;
        break;
      }
      start = starts[--count];
      size--;
    }
    if (count == 0 || !patterns[count - 1].equals(pattern)) {
      push(start, pattern);
    }
  }

  private void push(long start, ResidueSet pattern) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      patterns = Arrays.copyOf(patterns, 2 * count);
    }
    starts[count] = start;
    patterns[count++] = pattern;
    size += pattern.size();
    if (size > SizeLimits.SET_PIECES) {
      throw Obstacle.tooLarge(
              "a set of values needs more than "
                  + SizeLimits.SET_PIECES
                  + " ranges; use moduli and steps that divide one another, or smaller ones")
          .raised();
    }
  }
}
