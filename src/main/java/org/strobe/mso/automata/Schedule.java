package org.strobe.mso.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strobe.arith.Checked;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Product;
import org.strobe.dfa.Projection;
import org.strobe.dfa.Track;
import org.strobe.mso.linear.Tracks;
import org.strobe.strategy.FormulaStrategy;

/**
 * The order of products and projections for a quantified conjunction: bucket elimination. It
 * multiplies the factors that read the cheapest bound track, and projects what no other reads.
 */
final class Schedule {

  private Schedule() {}

  static Dfa exists(int[] bound, List<Dfa> conjuncts, Meter meter) {
    return run(bound, conjuncts, Long.MAX_VALUE, meter);
  }

  /**
   * Whether the conjunction has a model. A projection that takes more than {@code patience} steps
   * is dropped, and its tracks stay in the product.
   */
  static boolean isSatisfiable(int[] tracks, List<Dfa> conjuncts, long patience, Meter meter) {
    return Projection.exists(run(tracks, conjuncts, patience, meter), tracks, meter)
        .isConstant(true);
  }

  private static Dfa run(int[] tracks, List<Dfa> conjuncts, long patience, Meter meter) {
    int[] bound = tracks;
    List<Dfa> factors = conjuncts;
    for (int track = cheapest(bound, factors); track >= 0; track = cheapest(bound, factors)) {
      meter.spend(factors.size());
      List<Dfa> bucket = new ArrayList<>();
      List<Dfa> others = new ArrayList<>();
      for (Dfa factor : factors) {
        (factor.reads(track) ? bucket : others).add(factor);
      }
      Dfa product = product(bucket, meter);
      int[] finished = unread(Tracks.common(product.tracks(), tracks), others);
      long steps =
          Checked.cappedProduct(
              patience, 1 + product.size() / FormulaStrategy.STATES_PER_EXTRA_ALLOWANCE);
      Dfa projected = meter.within(steps, () -> project(product, finished, meter)).orElse(product);
      bound = Tracks.minus(bound, finished);
      if (projected.isConstant(false)) {
        return projected;
      }
      others.add(projected);
      factors = others;
    }
    return product(factors, meter);
  }

  private static int[] unread(int[] tracks, List<Dfa> factors) {
    int[] unread = tracks;
    for (Dfa factor : factors) {
      unread = Tracks.minus(unread, factor.tracks());
    }
    return unread;
  }

  /** The bound track whose readers have the least product of sizes, or -1 if none is read. */
  private static int cheapest(int[] bound, List<Dfa> factors) {
    double[] costs = new double[bound.length];
    for (Dfa factor : factors) {
      for (int track : factor.tracks()) {
        int place = Arrays.binarySearch(bound, track);
        if (place >= 0) {
          costs[place] += StrictMath.log(factor.size());
        }
      }
    }
    int best = -1;
    for (int place = 0; place < bound.length; place++) {
      if (costs[place] > 0 && (best < 0 || costs[place] <= costs[best])) {
        best = place;
      }
    }
    return best < 0 ? -1 : bound[best];
  }

  /**
   * Projects numbers away one at a time, which keeps the subsets small, and then all sets together.
   * If no track stays free, one search of the graph does it all.
   */
  private static Dfa project(Dfa dfa, int[] tracks, Meter meter) {
    Dfa result = dfa;
    for (int i = tracks.length - 1; i >= 0; i--) {
      if (Track.of(tracks[i]) == Track.NUMBER && Tracks.minus(result.tracks(), tracks).length > 0) {
        result = Projection.exists(result, new int[] {tracks[i]}, meter);
      }
    }
    return Projection.exists(result, tracks, meter);
  }

  private static Dfa product(List<Dfa> factors, Meter meter) {
    List<Dfa> open = new ArrayList<>(factors);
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
      product = Product.and(product, open.remove(closest(product, open)), meter);
    }
    return product;
  }

  /** The factor that brings in the fewest new tracks, and of those the smallest. */
  private static int closest(Dfa product, List<Dfa> factors) {
    int[] read = product.tracks();
    int best = 0;
    long leastCost = Long.MAX_VALUE;
    for (int i = 0; i < factors.size(); i++) {
      long newTracks = Tracks.minus(factors.get(i).tracks(), read).length;
      long cost = newTracks << Integer.SIZE | factors.get(i).size();
      if (cost < leastCost) {
        best = i;
        leastCost = cost;
      }
    }
    return best;
  }
}
