package org.strobe.dfa;

import java.util.BitSet;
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
    return Minimization.normalize(pairs(left, right, true, meter), meter);
  }

  /** Accepts where the two agree. */
  public static Dfa iff(Dfa left, Dfa right, Meter meter) {
    return Minimization.normalize(pairs(left, right, false, meter), meter);
  }

  /**
   * Also demands a letter with 1s on all the given tracks of numbers, and does not minimise. Since
   * only a number's first 1 counts, this rules out no values, and takes 2 states and not 2^n.
   */
  static Dfa withNumbers(Dfa dfa, int[] numbers, Meter meter) {
    if (numbers.length == 0) {
      return dfa;
    }
    Bdd diagram = new Bdd(numbers.length + 1);
    int waiting = ~1;
    for (int i = numbers.length - 1; i >= 0; i--) {
      waiting = diagram.node(numbers[i], ~0, waiting);
    }
    if (dfa.readsLassos()) {
      waiting = diagram.node(Dfa.LOOP, waiting, ~2);
    }
    BitSet seen = new BitSet();
    seen.set(1);
    Dfa demand = new Dfa(diagram, new int[] {waiting, ~1, ~2}, seen, dfa.readsLassos());
    return pairs(dfa, demand, true, meter);
  }

  private static Dfa pairs(Dfa first, Dfa second, boolean conjoin, Meter meter) {
    boolean lassos = first.readsLassos() || second.readsLassos();
    Dfa left = lassos ? Loops.onLassos(first, meter) : first;
    Dfa right = lassos ? Loops.onLassos(second, meter) : second;
    Pairs pairs =
        new Pairs(
            left.diagram(),
            conjoin ? left.rejectingSink() : -1,
            right.diagram(),
            conjoin ? right.rejectingSink() : -1,
            meter);
    pairs.start(0, 0);
    while (pairs.hasOpen()) {
      int p = pairs.left();
      int q = pairs.right();
      if (p == Pairs.ABSORBED) {
        pairs.closeAbsorbed(false);
      } else {
        boolean accepts =
            conjoin ? left.accepts(p) && right.accepts(q) : left.accepts(p) == right.accepts(q);
        pairs.close(left.root(p), right.root(q), accepts);
      }
    }
    return pairs.automaton(lassos);
  }
}
