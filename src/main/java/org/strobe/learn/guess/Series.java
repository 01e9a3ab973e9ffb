package org.strobe.learn.guess;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Facts about numbers in rising order. There must be one at least. */
final class Series {
  private Series() {}

  /** Of equals, the one nearest to 0. */
  static long commonest(long[] sorted) {
    long best = sorted[0];
    int most = 0;
    for (int start = 0, end; start < sorted.length; start = end) {
      end = countUpTo(sorted, sorted[start]);
      if (end - start > most || (end - start == most && Math.abs(sorted[start]) < Math.abs(best))) {
        best = sorted[start];
        most = end - start;
      }
    }
    return best;
  }

  /** How many are at most the bound. */
  static int countUpTo(long[] sorted, long bound) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  static int countWithin(long[] sorted, long least, long most) {
    return countUpTo(sorted, most) - countUpTo(sorted, least - 1);
  }

  static long distinct(long[] sorted) {
    return IntStream.range(0, sorted.length)
        .filter(at -> at == 0 || sorted[at] != sorted[at - 1])
        .count();
  }

  static long stride(long[] sorted) {
    Spread spread = new Spread();
    LongStream.of(sorted).forEach(spread::add);
    return spread.stride();
  }
}
