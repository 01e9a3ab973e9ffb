package org.strobe.translate;

import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;

/** Counted steps for one attempt at closing silent moves. */
final class Work {
  private final Budget budget;
  private long left;

  Work(long steps, Budget budget) {
    this.left = steps;
    this.budget = budget;
  }

  void spend(long steps) {
    budget.tick();
    if (steps > left) {
      throw exhausted();
    }
    left -= steps;
  }

  static TooComplexException exhausted() {
    return new TooComplexException(
        "silent loops with constants this large lead to too irregular a set of values;"
            + " use smaller constants, or give the loops a letter");
  }
}
