package org.strobe.learn.hypothesis;

import org.strobe.learn.hypothesis.Piecewise.Branch;

/**
 * What a letter did in some state at the value x. A refusal has no target, and its next value is 0.
 */
public record Fact(long x, long next, int target) {
  public static Fact refusal(long x) {
    return new Fact(x, 0, Piecewise.NOWHERE);
  }

  boolean follows(Branch branch) {
    return branch.target() == target && branch.effect().apply(x) == next;
  }
}
