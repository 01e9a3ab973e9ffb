package org.strobe.spec.parse;

import org.strobe.source.Mistake;
import org.strobe.source.Span;

/** What a spec may not exceed. */
public final class ReadingLimits {
  public static final int FILE_BYTES = 64 << 20;
  public static final int NESTING = 1000;

  public static final int PATTERN_STEPS = 500_000;

  private ReadingLimits() {}

  public static Mistake tooLarge(Span number) {
    return new Mistake(
        number,
        number.brief() + " is too large",
        "constants reach 2^62, and the values in a word 2^63 - 1");
  }

  public static Mistake tooDeep(Span where, String what) {
    return new Mistake(where, what + " nest more than 1,000 deep, which is the limit");
  }
}
