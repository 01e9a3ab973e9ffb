package org.strobe.reach.plain;

import java.util.Arrays;

/** The bits of a stretch of one control state's values. */
final class Page {
  static final int WORDS = 16;

  /** About what a page takes beside its words, with its place in a table, in words. */
  static final int OVERHEAD = 12;

  private static final int SEEN = 0;
  private static final int WAITING = WORDS;
  private static final int ARRIVALS = 2 * WORDS;

  final int control;
  final long number;

  /** Bit i says that word i has values that wait. */
  int wordsWaiting;

  boolean queued;

  /** The seen values, the waiting ones, and then a plane for each bit of an arrival's number. */
  private long[] words = new long[ARRIVALS];

  Page(int control, long number) {
    this.control = control;
    this.number = number;
  }

  int size() {
    return words.length;
  }

  long seen(int offset) {
    return words[SEEN + offset];
  }

  /** Marks values as seen, by the arrival of that number. */
  void see(int offset, long bits, int arrival) {
    words[SEEN + offset] |= bits;
    for (int rest = arrival; rest != 0; rest &= rest - 1) {
      int plane = ARRIVALS + WORDS * Integer.numberOfTrailingZeros(rest);
      if (plane >= words.length) {
        words = Arrays.copyOf(words, plane + WORDS);
      }
      words[plane + offset] |= bits;
    }
  }

  int arrival(int offset, int bit) {
    int arrival = 0;
    for (int at = words.length - WORDS + offset; at >= ARRIVALS; at -= WORDS) {
      arrival = (arrival << 1) | (int) ((words[at] >>> bit) & 1);
    }
    return arrival;
  }

  void addWaiting(int offset, long bits) {
    words[WAITING + offset] |= bits;
    wordsWaiting |= 1 << offset;
  }

  long takeWaiting(int offset) {
    long bits = words[WAITING + offset];
    words[WAITING + offset] = 0;
    wordsWaiting &= ~(1 << offset);
    return bits;
  }
}
