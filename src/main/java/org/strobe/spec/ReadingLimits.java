package org.strobe.spec;

/** What a spec may not exceed. */
public final class ReadingLimits {
  public static final int FILE_BYTES = 64 << 20;
  static final int NESTING = 1000;
  static final int ERRORS = 20;
  static final int PATTERN_STEPS = 500_000;

  private ReadingLimits() {}

  static Mistake tooDeep(Span where, String what) {
    return new Mistake(where, what + " nest more than 1,000 deep, which is the limit");
  }
}
