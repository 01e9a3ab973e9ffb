package org.strobe.mso.automata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Lasso;
import org.strobe.dfa.PartialWord;
import org.strobe.dfa.Projection;
import org.strobe.dfa.Track;
import org.strobe.mso.linear.Tracks;
import org.strobe.omega.OmegaLanguage;
import org.strobe.strategy.FormulaStrategy;

/**
 * The order of products and projections for a quantified conjunction: bucket elimination. It
 * multiplies the factors that read the cheapest bound track, and projects what no other reads.
 */
final class Schedule {
  private final long patience;
  private final Meter meter;

  /** Each product as it was before a projection, if a word is wanted. */
  private final @Nullable Deque<Dfa> history;

  private Schedule(long patience, @Nullable Deque<Dfa> history, Meter meter) {
    this.patience = patience;
    this.history = history;
    this.meter = meter;
  }

  /** For conjuncts that read no possibly infinite set, unless no track is bound. */
  static Dfa exists(int[] bound, List<Dfa> conjuncts, Meter meter) {
    return new Schedule(Long.MAX_VALUE, null, meter).run(bound, conjuncts);
  }

  /**
   * The conjunction, with some of the bound tracks projected. The others stay in the product: those
   * whose projection takes more than {@code patience} steps, and beside possibly infinite sets also
   * those whose projection is not weak, is larger, or would come last.
   */
  static Dfa narrowed(int[] bound, List<Dfa> conjuncts, long patience, Meter meter) {
    return new Schedule(patience, null, meter).run(bound, conjuncts);
  }

  /**
   * If some word satisfies the conjuncts, which read no other tracks than the given finite ones,
   * the way to such a word: each projection is undone, from the last one back.
   */
  static Optional<Supplier<Lasso>> model(
      int[] tracks, List<Dfa> conjuncts, long patience, Meter meter) {
    Deque<Dfa> history = new ArrayDeque<>();
    Dfa last = new Schedule(patience, history, meter).run(tracks, conjuncts);
    if (Projection.exists(last, tracks, meter).isConstant(false)) {
      return Optional.empty();
    }
    history.push(last);
    return Optional.of(
        () -> {
          PartialWord values = new PartialWord();
          history.forEach(product -> values.extendToSatisfy(product, meter));
          return values.word();
        });
  }

  private Dfa run(int[] tracks, List<Dfa> conjuncts) {
    int[] bound = tracks;
    List<Dfa> factors = new ArrayList<>(conjuncts);
    for (int track = cheapest(bound, factors); track >= 0; track = cheapest(bound, factors)) {
      meter.spend(factors.size());
      int chosen = track;
      List<Dfa> bucket = taken(factors, factor -> factor.reads(chosen));
      // Invariants can only shrink a large product, and each would otherwise cost it a round of its
      // own.
      for (Dfa large : List.copyOf(bucket)) {
        if (large.size() > FormulaStrategy.SMALL_FACTOR) {
          bucket.addAll(
              taken(
                  factors, factor -> ProductOrder.isInvariant(factor) && isContext(factor, large)));
        }
      }
      Dfa product = ProductOrder.of(bucket, meter);
      int[] finished = unread(Tracks.common(product.tracks(), tracks), factors);
      Optional<Dfa> projected = projected(product, finished, bound, factors);
      if (projected.isEmpty()) {
        List<Dfa> narrowed = taken(factors, factor -> isContext(factor, product));
        narrowed.add(product);
        factors.add(ProductOrder.of(narrowed, meter));
        continue;
      } else if (projected.get().isConstant(false)) {
        return projected.get();
      } else if (history != null) {
        history.push(product);
      }
      bound = Tracks.minus(bound, finished);
      factors.add(projected.get());
    }
    return ProductOrder.of(factors, meter);
  }

  /** Removes the factors that pass the test, and returns them. */
  private static List<Dfa> taken(List<Dfa> factors, Predicate<Dfa> test) {
    List<Dfa> taken = new ArrayList<>();
    factors.removeIf(factor -> test.test(factor) && taken.add(factor));
    return taken;
  }

  /** Whether the factor is small, and speaks only of what the product does. */
  private static boolean isContext(Dfa factor, Dfa product) {
    return factor.size() <= FormulaStrategy.SMALL_FACTOR
        && Tracks.minus(factor.tracks(), product.tracks()).length == 0;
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
   * The product itself where the tracks are to stay. Nothing if it is costly, and some others may
   * make it less so.
   */
  private Optional<Dfa> projected(Dfa product, int[] tracks, int[] bound, List<Dfa> others) {
    if (!Track.areFinite(product.tracks())) {
      boolean last = unread(bound, others).length == bound.length;
      return Optional.of(
          last
              ? product
              : meter.within(patienceFor(product), () -> shrunk(product, tracks)).orElse(product));
    }
    for (Dfa other : others) {
      if (isContext(other, product) && other.sink(false) >= 0) {
        return meter.within(
            FormulaStrategy.FIRST_TURN + FormulaStrategy.STEPS_WITHOUT_CONTEXT * product.size(),
            () -> project(product, tracks));
      }
    }
    return Optional.of(
        meter.within(patienceFor(product), () -> project(product, tracks)).orElse(product));
  }

  private long patienceFor(Dfa product) {
    return Checked.cappedProduct(
        patience, 1 + product.size() / FormulaStrategy.STATES_PER_EXTRA_ALLOWANCE);
  }

  /**
   * Projects numbers away one at a time, which keeps the subsets small, and then all sets together.
   * If no track stays free, one search of the graph does it all.
   */
  private Dfa project(Dfa dfa, int[] tracks) {
    Dfa result = dfa;
    for (int i = tracks.length - 1; i >= 0; i--) {
      if (Track.of(tracks[i]) == Track.NUMBER && Tracks.minus(result.tracks(), tracks).length > 0) {
        result = Projection.exists(result, new int[] {tracks[i]}, meter);
      }
    }
    return Projection.exists(result, tracks, meter);
  }

  private Dfa shrunk(Dfa dfa, int[] tracks) {
    Optional<Dfa> projected =
        Track.areFinite(Tracks.minus(dfa.tracks(), tracks))
            ? Optional.of(Projection.exists(dfa, tracks, meter))
            : OmegaLanguage.of(dfa).exists(tracks, meter).weak();
    return projected.filter(smaller -> smaller.states() <= dfa.states()).orElse(dfa);
  }
}
