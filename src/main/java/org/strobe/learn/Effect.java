package org.strobe.learn;

/** A rule that gives an event's value from the one before. */
public sealed interface Effect {
  /** The result of a rule that leaves the range of a long. */
  long NO_VALUE = Long.MIN_VALUE;

  /** The value after x, or {@link #NO_VALUE}. */
  default long apply(long x) {
    try {
      return exactly(x);
    } catch (ArithmeticException overflow) {
      return NO_VALUE;
    }
  }

  /** Like {@link #apply}, but throws where that has no value. */
  long exactly(long x);

  /** A term in x. */
  String term();

  default String guard() {
    return "x' = " + term();
  }

  /** A fixed step. */
  record Plus(long step) implements Effect {
    @Override
    public long exactly(long x) {
      return Math.addExact(x, step);
    }

    @Override
    public String term() {
      return Guard.plus("x", step);
    }
  }

  /** A reset. */
  record Constant(long value) implements Effect {
    @Override
    public long exactly(long x) {
      return value;
    }

    @Override
    public String term() {
      return Numerals.text(value);
    }
  }

  /** A fixed step that wraps around. */
  record Wrapped(long step, long modulus) implements Effect {
    @Override
    public long exactly(long x) {
      return Math.floorMod(Math.addExact(x, step), modulus);
    }

    @Override
    public String term() {
      return Guard.remainder(Guard.plus("x", step), modulus);
    }
  }

  /** {@code (times * x + offset) / divisor}, rounded down. */
  record Scaled(long times, long offset, long divisor) implements Effect {
    @Override
    public long exactly(long x) {
      return Math.floorDiv(Math.addExact(Math.multiplyExact(times, x), offset), divisor);
    }

    @Override
    public String term() {
      String product = Math.abs(times) == 1 ? "x" : Numerals.text(Math.abs(times)) + " * x";
      String sum =
          times > 0
              ? Guard.plus(product, offset)
              : offset == 0 ? "-" + product : Numerals.text(offset) + " - " + product;
      return divisor == 1 ? sum : (offset == 0 ? sum : "(" + sum + ")") + " / " + divisor;
    }
  }

  /** {@code x + offset}, rounded down to a multiple of the unit, and then raised by the rest. */
  record Rounded(long offset, long unit, long rest) implements Effect {
    @Override
    public long exactly(long x) {
      return Math.addExact(
          Math.multiplyExact(Math.floorDiv(Math.addExact(x, offset), unit), unit), rest);
    }

    @Override
    public String term() {
      return Guard.plus("x", offset + rest)
          + " - "
          + Guard.remainder(Guard.plus("x", offset), unit);
    }
  }
}
