package org.strobe.mso.automata;

import java.util.ArrayList;
import java.util.List;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Product;
import org.strobe.mso.linear.Tracks;
import org.strobe.strategy.FormulaStrategy;

/** The order in which automata are multiplied. */
final class ProductOrder {
  private ProductOrder() {}

  static Dfa of(List<Dfa> factors, Meter meter) {
    List<Dfa> open = withInvariantsJoined(factors, meter);
    while (open.size() > FormulaStrategy.FACTORS_TO_CHOOSE_FROM) {
      List<Dfa> merged = new ArrayList<>();
      for (int i = 0; i < open.size(); i += 2) {
        merged.add(
            i + 1 < open.size() ? Product.and(open.get(i), open.get(i + 1), meter) : open.get(i));
      }
      open = merged;
    }
    Dfa product = Dfa.constant(true);
    while (!open.isEmpty() && !product.isConstant(false)) {
      product = Product.and(product, nextCluster(product, open, meter), meter);
    }
    return product;
  }

  /** Each factor costs a pass over the product, so those that are far smaller go together. */
  private static Dfa nextCluster(Dfa product, List<Dfa> open, Meter meter) {
    int small = product.size() / FormulaStrategy.CLUSTER_FRACTION;
    Dfa cluster = open.remove(closest(product, open));
    while (!open.isEmpty() && cluster.size() < small) {
      int next = closest(product, open);
      if (open.get(next).size() >= small) {
        break;
      }
      cluster = Product.and(cluster, open.remove(next), meter);
    }
    return cluster;
  }

  /** Whether it rules some letters out, and remembers at most one bit. */
  static boolean isInvariant(Dfa dfa) {
    return dfa.states() <= 3
        && dfa.size() <= FormulaStrategy.SMALL_FACTOR
        && dfa.sink(false) >= 0
        && dfa.sink(true) < 0;
  }

  /**
   * Multiplies the invariants with one another for as long as they stay such, and puts them first.
   */
  static List<Dfa> withInvariantsJoined(List<Dfa> factors, Meter meter) {
    List<Dfa> joined = new ArrayList<>();
    List<Dfa> others = new ArrayList<>();
    for (Dfa factor : factors) {
      int last = joined.size() - 1;
      if (factors.size() <= 2 || !isInvariant(factor)) {
        others.add(factor);
        continue;
      }
      Dfa both = last < 0 ? factor : Product.and(joined.get(last), factor, meter);
      if (last >= 0 && isInvariant(both)) {
        joined.set(last, both);
      } else {
        joined.add(factor);
      }
    }
    joined.addAll(others);
    return joined;
  }

  /**
   * The factor that brings in the fewest new tracks, and of those the smallest. An invariant brings
   * none.
   */
  private static int closest(Dfa product, List<Dfa> factors) {
    int[] read = product.tracks();
    int best = 0;
    long leastCost = Long.MAX_VALUE;
    for (int i = 0; i < factors.size(); i++) {
      Dfa factor = factors.get(i);
      long cost =
          isInvariant(factor)
              ? 0
              : (long) Tracks.minus(factor.tracks(), read).length << Integer.SIZE | factor.size();
      if (cost < leastCost) {
        best = i;
        leastCost = cost;
      }
    }
    return best;
  }
}
