package org.strobe.learn.guess;

import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.strobe.learn.Effect;
import org.strobe.learn.Numerals;
import org.strobe.strategy.SizeLimits;

/**
 * How steps are measured: plainly, or the short way round a modulus at which values wrap.
 *
 * @param modulus 0 if values do not wrap
 */
public record Wheel(long modulus) {
  public static final Wheel NONE = new Wheel(0);

  /** Of the events that would wrap, so many must then look like the others. */
  private static final double CONVINCING = 0.8;

  /** Steps must be this much smaller than the modulus, or any jump would pass for a wrap. */
  private static final int LEAST_STEPS_A_LAP = 4;

  public long step(long x, long next) {
    long step = next - x;
    if (modulus == 0) {
      return step;
    }
    return step > modulus / 2
        ? step - modulus
        : step <= modulus / 2 - modulus ? step + modulus : step;
  }

  public Effect plus(long step) {
    return modulus == 0 || step == 0 ? new Effect.Plus(step) : new Effect.Wrapped(step, modulus);
  }

  /**
   * The modulus that explains the most jumps as ordinary steps, in a log whose values lie from 0 up
   * to {@code greatest}.
   */
  public static Wheel of(List<EventSample> letters, long greatest) {
    Wheel best = NONE;
    long most = 0;
    for (EventSample sample : letters) {
      for (long modulus : candidates(sample, greatest)) {
        long explained = new Wheel(modulus).explained(sample);
        best = explained > most ? new Wheel(modulus) : best;
        most = Math.max(most, explained);
      }
    }
    return best;
  }

  /** Round ones first, as they win a tie. */
  private static List<Long> candidates(EventSample sample, long greatest) {
    if (greatest < 1 || greatest >= SizeLimits.LEARNT_VALUES || sample.size() == 0) {
      return List.of();
    }
    long[] steps = sample.sorted(View.STEP, NONE);
    long[] rises = LongStream.of(steps).filter(step -> step > 0).toArray();
    long[] falls = LongStream.of(steps).filter(step -> step < 0).toArray();
    if (rises.length == 0 || falls.length == 0) {
      return List.of();
    }
    long usual = Math.abs(steps[steps.length / 2]);
    // A few damaged values must not hide the modulus.
    long nearlyAll = sample.sorted(View.VALUE, NONE)[steps.length - 1 - steps.length / 50];
    return Stream.of(
            2 * Long.highestOneBit(greatest),
            Numerals.roundest(greatest + 1, greatest + 1 + Math.min(usual, greatest)),
            Series.commonest(rises) - Series.commonest(falls),
            greatest + 1,
            2 * Long.highestOneBit(nearlyAll))
        .filter(modulus -> modulus > nearlyAll && modulus <= 1L << 62)
        .distinct()
        .toList();
  }

  private long explained(EventSample sample) {
    LongPredicate isShort = step -> step(0, step) == step;
    long[] steps = sample.sorted(View.STEP, NONE);
    long[] plain = LongStream.of(steps).filter(isShort).toArray();
    // Ids that go from 255 to 1 do not wrap at 255, which would allow 0.
    long[] wrapped =
        IntStream.range(0, sample.size())
            .filter(i -> sample.x(i) < modulus && !isShort.test(sample.value(i) - sample.x(i)))
            .mapToLong(i -> step(sample.x(i), sample.value(i)))
            .toArray();
    if (plain.length < 2) {
      return 0;
    }
    long least = plain[plain.length / 100];
    long most = plain[plain.length - 1 - plain.length / 100];
    long slack = (most - least) / 50;
    long alike =
        LongStream.of(wrapped)
            .filter(step -> step >= least - slack && step <= most + slack)
            .count();
    boolean isSmall = least == most || most - least < modulus / LEAST_STEPS_A_LAP;
    return isSmall
            && (alike >= CONVINCING * wrapped.length
                || (least == most && alike > 0 && Long.bitCount(modulus) == 1 && modulus > 100))
        ? alike
        : 0;
  }
}
