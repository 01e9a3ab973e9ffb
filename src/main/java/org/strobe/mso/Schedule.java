package org.strobe.mso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strobe.arith.Checked;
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

  /** A large automaton earns more patience, since even an easy projection has to read it. */
  private static final int SIZE_PER_PATIENCE = 20_000;

  private Schedule() {}

  static Dfa exists(int[] bound, List<Dfa> conjuncts, Effort effort) {
    return run(bound, conjuncts, Long.MAX_VALUE, effort);
  }

  /**
   * Gives up each projection that outlasts the patience, and searches the product with its tracks.
   */
  static boolean isSatisfiable(int[] tracks, List<Dfa> conjuncts, long patience, Effort effort) {
    return Projection.exists(run(tracks, conjuncts, patience, effort), tracks, effort)
        .isConstant(true);
  }

  private static Dfa run(int[] tracks, List<Dfa> conjuncts, long patience, Effort effort) {
    int[] bound = tracks;
    List<Dfa> factors = conjuncts;
    for (int track = cheapest(bound, factors); track >= 0; track = cheapest(bound, factors)) {
      effort.steps(factors.size());
      List<Dfa> bucket = new ArrayList<>();
      List<Dfa> others = new ArrayList<>();
      for (Dfa factor : factors) {
        (factor.reads(track) ? bucket : others).add(factor);
      }
      Dfa product = product(bucket, effort);
      int[] finished = unread(Tracks.common(product.tracks(), tracks), others);
      long steps = Checked.cappedProduct(patience, 1 + product.size() / SIZE_PER_PATIENCE);
      Dfa projected =
          effort.attempt(steps, () -> project(product, finished, effort)).orElse(product);
      bound = Tracks.minus(bound, finished);
      if (projected.isConstant(false)) {
        return projected;
      }
      others.add(projected);
      factors = others;
    }
    return product(factors, effort);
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
