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
        sorted[sorted.length - Math.min(LogLearningStrategy.EDGE_EVENTS, sorted.length / 3)];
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

  /** A generous bound, if many numbers thin out as fast as a bell curve does. */
  OptionalLong farBeyond() {
    long middle = sorted[sorted.length / 2];
    long usual = sorted[sorted.length - 1 - sorted.length / 20] - middle;
    long reach = extreme - middle;
    return sorted.length < LogLearningStrategy.EVENTS_OF_A_TAIL
            || usual == 0
            || reach / LogLearningStrategy.TAIL_ROOM > usual
            || reach > Long.MAX_VALUE / 16
        ? OptionalLong.empty()
        : OptionalLong.of(
            sign
                * Numerals.roundest(
                    middle + LogLearningStrategy.TAIL_ROOM * reach,
                    middle + 2 * LogLearningStrategy.TAIL_ROOM * reach));
  }

  /**
   * The bound on x, if the transition was often possible beyond it and never taken there. The
   * occasions are the events that left its state.
   */
  OptionalLong limit(EventSample occasions) {
    if (sorted.length <= LogLearningStrategy.SLACK_EVENTS) {
      return OptionalLong.empty();
    }
    long[] chances = signed(occasions, View.BEFORE);
    long edge = sorted[Math.max(0, sorted.length - LogLearningStrategy.EDGE_EVENTS)];
    double rate =
        (double) Series.countWithin(sorted, edge, extreme)
            / Math.max(1, Series.countWithin(chances, edge, extreme))
            * events.weight();
    double usual =
        (double) sorted.length
            / Math.max(1, Series.countWithin(chances, sorted[0], extreme))
            * events.weight();
    int within = Series.countUpTo(chances, extreme);
    double missing = Math.min(rate, occasions.weight()) * (chances.length - within);
    boolean fades = rate < usual / 3;
    if (missing < LogLearningStrategy.MISSING_EVENTS
        || fades
        || !isRevisited(edge, extreme, slices(occasions, extreme + 1, Long.MAX_VALUE))) {
      return OptionalLong.empty();
    }
    long firstMissed =
        chances[
            (int)
                Math.min(
                    chances.length - 1, within + (long) (LogLearningStrategy.SLACK_EVENTS / rate))];
    return OptionalLong.of(
        sign * rounded(extreme, edge == extreme ? 0 : firstMissed - 1 - extreme));
  }

  private long[] signed(EventSample sample, View of) {
    return LongStream.of(sample.sorted(of, wheel)).map(number -> sign * number).sorted().toArray();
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
