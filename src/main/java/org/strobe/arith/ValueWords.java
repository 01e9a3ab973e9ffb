package org.strobe.arith;

/** Sets of values as words of 64 bits: bit i of word w stands for the value 64 · w + i. */
public final class ValueWords {
  private final SetBuilder set = new SetBuilder();

  /** One word of a set. Logarithmic in its pieces. */
  public static long word(PeriodicSet set, long word) {
    return bits(set, word * Long.SIZE);
  }

  /** The set that has one word, and no other members. */
  public static PeriodicSet set(long word, long bits) {
    ValueWords one = new ValueWords();
    one.append(word, bits);
    return one.build();
  }

  /** Adds a word that lies above all so far. */
  public void append(long word, long bits) {
    for (long rest = bits; rest != 0; ) {
      int first = Long.numberOfTrailingZeros(rest);
      int end = first + Long.numberOfTrailingZeros(~(rest >>> first));
      set.append(word * Long.SIZE + first, ResidueSet.NONE);
      set.append(Checked.add(word * Long.SIZE, end), ResidueSet.ALL);
      rest &= ~below(end);
    }
  }

  public PeriodicSet build() {
    return set.build();
  }

  private static long bits(PeriodicSet set, long from) {
    long bits = 0;
    long done = 0;
    for (int piece = set.pieceOf(from); done < Long.SIZE && piece < set.pieces(); piece++) {
      long end = Math.min(set.endOf(piece) - from, Long.SIZE);
      bits |= bits(set.patternAt(piece), from) & below(end) & ~below(done);
      done = end;
    }
    return bits;
  }

  private static long bits(ResidueSet pattern, long from) {
    if (pattern.isConstant()) {
      return pattern.isAll() ? -1L : 0;
    }
    long offset = from % pattern.period;
    long toTheEnd = pattern.period - offset;
    long bits = bits(pattern.residues(), offset) & below(toTheEnd);
    if (toTheEnd >= Long.SIZE) {
      return bits;
    }
    long laps = bits(pattern.residues(), 0) & below(pattern.period);
    for (long length = pattern.period; length < Long.SIZE; length *= 2) {
      laps |= laps << length;
    }
    return bits | (laps << toTheEnd);
  }

  private static long below(long count) {
    return count >= Long.SIZE ? -1L : (1L << count) - 1;
  }
}
