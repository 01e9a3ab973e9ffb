package org.strobe.mso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Effort;
import org.strobe.dfa.Product;
import org.strobe.dfa.Projection;
import org.strobe.dfa.Track;

/**
 * The order of products and projections for a quantified conjunction: bucket elimination. It
 * multiplies the factors that read the cheapest bound track, and projects what no other reads.
 */
final class Schedule {
  /** More factors than this are first multiplied with their neighbours, to keep choosing cheap. */
  private static final int MAX_CHOICES = 256;

  private Schedule() {}

  static Dfa exists(int[] bound, List<Dfa> conjuncts, Effort effort) {
    List<Dfa> factors = conjuncts;
    for (int track = cheapest(bound, factors); track >= 0; track = cheapest(bound, factors)) {
      effort.steps(factors.size());
      List<Dfa> bucket = new ArrayList<>();
      List<Dfa> others = new ArrayList<>();
      for (Dfa factor : factors) {
        (factor.reads(track) ? bucket : others).add(factor);
      }
      Dfa product = product(bucket, effort);
      int[] finished = Tracks.common(product.tracks(), bound);
      for (Dfa other : others) {
        finished = Tracks.minus(finished, other.tracks());
      }
      Dfa projected = project(product, finished, effort);
      if (projected.isConstant(false)) {
        return projected;
      }
      others.add(projected);
      factors = others;
    }
    return product(factors, effort);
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

  /** Numbers go one at a time and sets together, unless all that is asked is emptiness. */
  private static Dfa project(Dfa dfa, int[] tracks, Effort effort) {
    Dfa result = dfa;
    for (int i = tracks.length - 1; i >= 0; i--) {
      if (Track.of(tracks[i]) == Track.NUMBER && Tracks.minus(result.tracks(), tracks).length > 0) {
        result = Projection.exists(result, new int[] {tracks[i]}, effort);
      }
    }
    return Projection.exists(result, tracks, effort);
  }

  private static Dfa product(List<Dfa> factors, Effort effort) {
    List<Dfa> open = new ArrayList<>(factors);
    while (open.size() > MAX_CHOICES) {
      List<Dfa> merged = new ArrayList<>();
      for (int i = 0; i < open.size(); i += 2) {
        merged.add(
            i + 1 < open.size() ? Product.and(open.get(i), open.get(i + 1), effort) : open.get(i));
      }
      open = merged;
    }
    Dfa product = Dfa.constant(true);
    while (!open.isEmpty() && !product.isConstant(false)) {
      product = Product.and(product, open.remove(closest(product, open)), effort);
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
