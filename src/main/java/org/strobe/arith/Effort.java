package org.strobe.arith;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;

/**
 * Limits the large sets that some work builds, in pieces. One operation may take a second, and is
 * called from too many places to be handed a meter, so the allowance goes with the thread.
 */
public final class Effort {
  private static final ThreadLocal<@Nullable Meter> METER = new ThreadLocal<>();

  private Effort() {}

  /**
   * Once the allowance is spent, every operation that builds a large set gives up. An outer
   * allowance rests meanwhile.
   */
  public static <T> Outcome<T> within(long pieces, Supplier<T> work) {
    Meter outer = METER.get();
    METER.set(Meter.unwatched(pieces));
    try {
      return Outcome.of(work);
    } finally {
      METER.set(outer);
    }
  }

  /** Charges work on small sets too. Gives up if the allowance is spent. */
  public static void spend(long pieces) {
    Meter meter = METER.get();
    if (meter != null) {
      meter.count(pieces);
      if (meter.left() < 0) {
        throw Obstacle.gaveUp("the sets of values grow too irregular").raised();
      }
    }
  }
}
