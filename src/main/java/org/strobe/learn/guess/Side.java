package org.strobe.learn.guess;

import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.strobe.learn.Numerals;
import org.strobe.strategy.LogLearningStrategy;

/**
 * One number of a sample of events, seen from one end of its range. Seen from below all numbers are
 * negated, so that the bound to be found is always an upper one.
 */
final class Side {
  private final EventSample events;
  private final View view;
  private final Wheel wheel;
  private final int sign;
  private final long[] sorted;
  private final long extreme;
  private final long stride;

  /**
   * {@code sign} is 1 for the upper end and -1 for the lower. The spread is that of all events, not
   * just the sample's.
   */
  Side(EventSample events, View view, Wheel wheel, Spread spread, int sign) {
    this.events = events;
    this.view = view;
    this.wheel = wheel;
    this.sign = sign;
    sorted = signed(events, view);
    extreme = sign > 0 ? spread.most() : -spread.least();
    stride = Math.max(1, spread.stride());
  }

  /**
   * The bound, if the numbers end abruptly, where a tail would thin out. Numbers that move by small
   * steps end abruptly wherever a few traces happen to turn, so they must reach the edge far more
   * often.
   */
  OptionalLong cliff(boolean isDrawnAfresh) {
    if (sorted.length < LogLearningStrategy.MISSING_EVENTS) {
      return OptionalLong.empty();
    }
    long top = sorted[sorted.length - 1];
    long edge =
        edgeBelow(
            sorted.length,
            Math.max(1, Math.min(LogLearningStrategy.EDGE_EVENTS, sorted.length / 3)));
    long width = top - edge + stride;
    int near = Series.countWithin(sorted, edge, top);
    long behindFrom = edge - Math.min(width, edge - sorted[0]);
    double behind =
        behindFrom == edge
            ? 0
            : (double) Series.countWithin(sorted, behindFrom, edge - 1)
                * width
                / (edge - behindFrom);
    if (near * Math.min(1, near / behind) < LogLearningStrategy.MISSING_EVENTS
        || extreme - top >= width + stride
        || !isRevisited(edge, top, slices(events, Long.MIN_VALUE, sorted[sorted.length / 2]))) {
      return OptionalLong.empty();
    }
    if (!isDrawnAfresh
        && !isRevisited(top, top, -1)
        && Long.bitCount(slices(events, edge, top)) < LogLearningStrategy.SLICES / 2) {
      return OptionalLong.empty();
    }
    long room = (long) (LogLearningStrategy.SLACK_EVENTS * (double) width / near / events.weight());
    return OptionalLong.of(sign * rounded(extreme, room < stride ? 0 : room));
  }

  /**
   * The bound on x, if the transition was often possible beyond it and never taken there.
   *
   * @param occasions the events that left its state
   * @param spare the share of its events that may lie beyond, as exceptions
   */
  OptionalLong limit(EventSample occasions, double spare) {
    long[] chances = signed(occasions, View.BEFORE);
    OptionalLong found = OptionalLong.empty();
    for (int kept = sorted.length, tries = 0;
        kept > LogLearningStrategy.SLACK_EVENTS
            && tries < LogLearningStrategy.EDGE_EVENTS
            && sorted.length - kept <= spare * sorted.length;
        tries++) {
      long top = kept == sorted.length ? extreme : sorted[kept - 1];
      long edge = edgeBelow(kept, Math.min(LogLearningStrategy.EDGE_EVENTS, kept));
      double rate =
          (double) Series.countWithin(sorted, edge, top)
              / Math.max(1, Series.countWithin(chances, edge, top))
              * events.weight();
      double usual =
          (double) kept
              / Math.max(1, Series.countWithin(chances, sorted[0], top))
              * events.weight();
      int beyond = Series.countUpTo(chances, top);
      double missing = Math.min(rate, occasions.weight()) * (chances.length - beyond);
      double strays = (sorted.length - kept) * events.weight();
      boolean fades = rate < usual / 3;
      if (missing >= LogLearningStrategy.MISSING_EVENTS
          && strays <= missing * LogLearningStrategy.COMMONEST_EXCEPTION
          && !fades
          && isRevisited(edge, top, slices(occasions, top + 1, Long.MAX_VALUE))) {
        long firstMissed =
            chances[
                (int)
                    Math.min(
                        chances.length - 1,
                        beyond + (long) (LogLearningStrategy.SLACK_EVENTS / rate))];
        found = OptionalLong.of(sign * rounded(top, firstMissed - 1 - top));
      }
      kept = Series.countUpTo(sorted, sorted[kept - 1] - 1);
    }
    return found;
  }

  private long[] signed(EventSample sample, View of) {
    return LongStream.of(sample.sorted(of, wheel)).map(number -> sign * number).sorted().toArray();
  }

  private long edgeBelow(int end, int count) {
    return sorted[end - count];
  }

  /** A bound may also be round as a strict one, such as 65,535. */
  private long rounded(long least, long room) {
    long most = least + Math.min(room, Long.MAX_VALUE / 4);
    long round = Numerals.roundest(least, most + 1);
    return room == 0 ? least : Math.min(round, most);
  }

  /**
   * Whether the edge is met in several parts of the log that also have other values. A value that
   * drifts is in one range at a time.
   */
  private boolean isRevisited(long least, long most, long slicesOfOthers) {
    return Long.bitCount(slices(events, least, most) & slicesOfOthers)
        >= LogLearningStrategy.SLICES_AT_A_BOUND;
  }

  /** A bit for each slice that has a number in the range. */
  private long slices(EventSample sample, long least, long most) {
    long slices = 0;
    for (int index = 0; index < sample.size(); index++) {
      long number = sign * view.of(sample.x(index), sample.value(index), wheel);
      slices |= least <= number && number <= most ? 1L << sample.slice(index) : 0;
    }
    return slices;
  }
}
