package org.strobe.dfa;

import java.util.BitSet;
import org.strobe.bdd.Bdd;
import org.strobe.budget.Meter;

/** Boolean operations. Each costs the reachable pairs of states and of BDD nodes. */
public final class Product {
  private Product() {}

  public static Dfa and(Dfa left, Dfa right, Meter meter) {
    if (left.isConstant(true) || right.isConstant(false)) {
      return right;
    }
    if (right.isConstant(true) || left.isConstant(false)) {
      return left;
    }
    return Minimization.normalize(new Pairs(left, right, true, meter).whole(), meter);
  }

  /** Accepts where the two agree. */
  public static Dfa iff(Dfa left, Dfa right, Meter meter) {
    return Minimization.normalize(new Pairs(left, right, false, meter).whole(), meter);
  }

  /** Also demands {@link #allNumbers}, and does not minimise. */
  static Dfa withNumbers(Dfa dfa, int[] numbers, Meter meter) {
    return numbers.length == 0 ? dfa : new Pairs(dfa, allNumbers(numbers), true, meter).whole();
  }

  /**
   * Accepts after a letter with 1s on all the given tracks of numbers. Since only a number's first
   * 1 counts, this rules out no values, and takes 2 states and not 2^n.
   */
  static Dfa allNumbers(int[] numbers) {
    Bdd diagram = new Bdd(numbers.length + 1);
    int waiting = ~1;
    for (int i = numbers.length - 1; i >= 0; i--) {
      waiting = diagram.node(numbers[i], ~0, waiting);
    }
    BitSet seen = new BitSet();
    seen.set(1);
    return new Dfa(diagram, new int[] {waiting, ~1}, seen);
  }
}
