package org.strobe.draw.plot;

import java.util.Collection;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.strobe.draw.svg.Text;

/**
 * The heights of a plot's values. They are to scale if every value then has room for its label.
 * Otherwise the distance between neighbours grows with the logarithm of their difference, so that a
 * step of 1 still shows beside one of 2^32.
 */
record ValueScale(NavigableMap<Long, Double> heights, boolean isLinear) {
  private static final double TALLEST = 260;
  private static final double USUAL = 130;
  private static final double LARGEST_UNIT = 36;
  private static final int EVERY_VALUE_UP_TO = 12;

  static ValueScale of(Collection<Long> shown) {
    NavigableSet<Long> values = new TreeSet<>(shown);
    values.add(0L);
    long least = values.first();
    double span = Math.max(1, (double) values.last() - least);
    if (span <= EVERY_VALUE_UP_TO) {
      LongStream.rangeClosed(least, least + (long) span).forEach(values::add);
    }
    double closest = span;
    long below = least;
    for (long value : values.tailSet(least, false)) {
      closest = Math.min(closest, (double) (value - below));
      below = value;
    }
    double unit = Math.max(Text.LINE / closest, Math.min(LARGEST_UNIT, USUAL / span));
    boolean linear = unit * span <= TALLEST;
    NavigableMap<Long, Double> heights = new TreeMap<>();
    double height = 0;
    below = least;
    for (long value : values) {
      long rise = value - below;
      if (rise > 0) {
        height += linear ? unit * rise : Text.LINE + 4 * Math.log10((double) rise);
      }
      heights.put(value, height);
      below = value;
    }
    return new ValueScale(heights, linear);
  }

  double height(long value) {
    return Objects.requireNonNull(heights.get(value));
  }

  double top() {
    return height(heights.lastKey());
  }
}
