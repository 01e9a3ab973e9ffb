package org.strobe.learn.log;

import java.util.List;
import org.strobe.strategy.LogLearningStrategy;

/**
 * Which events may be left out as exceptions.
 *
 * @param share of all events, at most
 * @param rarity the share of comparable events below which some may be exceptions
 * @param inOrderToo whether a letter may be one for where it stands, and not only for its value
 */
record Leniency(double share, double rarity, boolean inOrderToo) {
  static final Leniency NONE = new Leniency(0, 0, false);

  /**
   * From the boldest to none. A misplaced event can put a monitor off for many more, and then less
   * must be left out.
   */
  static List<Leniency> attempts(double share) {
    double rarity =
        Math.max(
            share,
            Math.min(
                LogLearningStrategy.COMMONEST_EXCEPTION, LogLearningStrategy.CLUSTERING * share));
    return share == 0
        ? List.of(NONE)
        : List.of(
            new Leniency(share, rarity, true),
            new Leniency(share, rarity, false),
            new Leniency(share / 4, rarity, false),
            NONE);
  }

  /** Of so many. */
  long events(long all) {
    return (long) Math.floor(share * all + 1e-9);
  }
}
