package org.strobe.graph;

import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;
import org.strobe.strategy.SizeLimits;

/**
 * The counter's values as a lasso of levels. Past the threshold, a value stands for all that are a
 * multiple of the period higher, and the guards that the lasso fits cannot tell those apart.
 */
public record Levels(int threshold, int period) {

  public static final Levels ONE = new Levels(0, 1);

  public int count() {
    return threshold + period;
  }

  public int above(int level) {
    return level + 1 == count() ? threshold : level + 1;
  }

  /** The values of a level. */
  public PeriodicSet values(int level) {
    return PeriodicSet.progression(level, level < threshold ? 0 : period);
  }

  public boolean fits(PeriodicSet guard) {
    return guard.threshold() <= threshold && period % guard.period() == 0;
  }

  /**
   * The least lasso that fits this one's guards and one more.
   *
   * @throws LimitException past {@link SizeLimits#LEVELS}
   */
  public Levels fitting(PeriodicSet guard) {
    long prefix = Math.max(threshold, guard.threshold());
    long cycle = Checked.cappedLcm(period, guard.period());
    if (Checked.cappedSum(prefix, cycle) > SizeLimits.LEVELS) {
      throw Obstacle.tooLarge(
              "constants as large as "
                  + Math.max(prefix, cycle)
                  + " cannot be walked one value at a time; the limit is "
                  + SizeLimits.LEVELS)
          .raised();
    }
    return new Levels((int) prefix, (int) cycle);
  }
}
