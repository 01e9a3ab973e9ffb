package org.strobe.bdd;

import java.util.function.IntBinaryOperator;
import org.strobe.budget.Meter;

/** An operation on two diagrams that follows from one on their leaves. It remembers its results. */
public final class Pointwise {
  private final Bdd left;
  private final Bdd right;
  private final Bdd result;
  private final IntBinaryOperator leaves;
  private final Meter meter;
  private final PairTable known = new PairTable(16);

  /**
   * Any of the three tables may be the same. {@code leaves} is asked once for each pair of values.
   */
  public Pointwise(Bdd left, Bdd right, Bdd result, IntBinaryOperator leaves, Meter meter) {
    this.left = left;
    this.right = right;
    this.result = result;
    this.leaves = leaves;
    this.meter = meter;
  }

  public int of(int first, int second) {
    return apply(first, second, false);
  }

  /** The same, for an operation that gives the leaf 0 wherever either diagram has it. */
  public int whereNeitherIsZero(int first, int second) {
    return apply(first, second, true);
  }

  private int apply(int first, int second, boolean zeroAbsorbs) {
    if (zeroAbsorbs && (first == ~0 || second == ~0)) {
      return ~0;
    }
    int joint = known.get(first, second);
    if (joint == Ints.ABSENT) {
      meter.step();
      if (first < 0 && second < 0) {
        joint = ~leaves.applyAsInt(~first, ~second);
      } else {
        int track = Math.min(left.track(first), right.track(second));
        int low = apply(left.low(first, track), right.low(second, track), zeroAbsorbs);
        joint =
            result.shared(
                track, low, apply(left.high(first, track), right.high(second, track), zeroAbsorbs));
      }
      known.put(first, second, joint);
    }
    return joint;
  }
}
