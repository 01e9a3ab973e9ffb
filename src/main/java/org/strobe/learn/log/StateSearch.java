package org.strobe.learn.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.strobe.budget.Budget;
import org.strobe.learn.log.Skeleton.Fork;
import org.strobe.strategy.LogLearningStrategy;

/**
 * Finds the states of a log by a local search: it leads one transition elsewhere at a time, while
 * that shortens the description.
 */
final class StateSearch {
  /** So many of the best changes by absences are judged by odds too. */
  private static final int SHORTLIST = 12;

  private static final double NOTICEABLE = 0.01;

  private record Offer(Skeleton skeleton, double length) {}

  private final Excerpt excerpt;
  private final Budget budget;
  private final Description description;
  private final int[][] positionsOfKind;
  private final int[] everywhere;
  private final long[] thresholds;
  private final List<Offer> offers = new ArrayList<>();
  private Census census;
  private double length;
  private long steps;

  private StateSearch(Excerpt excerpt, Leniency leniency, Budget budget) {
    this.excerpt = excerpt;
    this.budget = budget;
    census = new Census(Skeleton.plain(excerpt.end), excerpt);
    description = new Description(excerpt, census, leniency);
    length = description.byAbsences(census);
    everywhere = IntStream.range(0, excerpt.size()).toArray();
    positionsOfKind = new int[excerpt.end][];
    Arrays.setAll(
        positionsOfKind,
        kind ->
            IntStream.of(everywhere).filter(position -> excerpt.kinds[position] == kind).toArray());
    long[] values = LongStream.of(excerpt.values).sorted().distinct().toArray();
    thresholds =
        values.length <= LogLearningStrategy.THRESHOLD_VALUES
            ? values
            : new long[] {1, values[values.length - 1]};
  }

  static Skeleton run(Excerpt excerpt, Leniency leniency, Budget budget) {
    if (excerpt.end > LogLearningStrategy.ORDERED_KINDS) {
      return Skeleton.plain(excerpt.end);
    }
    StateSearch search = new StateSearch(excerpt, leniency, budget);
    boolean improved = true;
    while (improved) {
      improved =
          search.improves(search::offerRedirections) || search.improves(search::offerThresholds);
    }
    search.simplify();
    return search.census.skeleton;
  }

  private boolean improves(Runnable offering) {
    offers.clear();
    offering.run();
    offers.sort(Comparator.comparingDouble(Offer::length));
    double byOdds = description.byOdds(census);
    for (Offer offer : offers.subList(0, Math.min(SHORTLIST, offers.size()))) {
      Census changed = new Census(offer.skeleton(), excerpt);
      if (description.byOdds(changed) < byOdds || transitions(changed) < transitions(census)) {
        adopt(changed);
        return true;
      }
    }
    return false;
  }

  private void offerRedirections() {
    Skeleton skeleton = census.skeleton;
    for (int kind = 0; kind < excerpt.end; kind++) {
      for (int state = 0; state < skeleton.states(); state++) {
        if (census.kinds[state][kind] > 0) {
          int[] partings = census.positions(positionsOfKind[kind], state);
          int from = state;
          int by = kind;
          forEachTarget(
              skeleton.fork(state, kind).high(),
              (wider, target) -> offer(wider.with(from, by, Fork.to(target)), partings));
        }
      }
      int by = kind;
      if (positionsOfKind[kind].length > 0) {
        forEachTarget(
            skeleton.fork(busiest(kind), kind).high(),
            (wider, target) -> offer(allTo(wider, by, target), positionsOfKind[by]));
      }
    }
    merges().forEach(merged -> offer(merged, everywhere));
  }

  private void offerThresholds() {
    for (int kind = 0; kind < excerpt.end; kind++) {
      for (int state = 0; state < census.skeleton.states(); state++) {
        int[] partings = census.positions(positionsOfKind[kind], state);
        LongSummaryStatistics seen = values(partings);
        Fork old = census.skeleton.fork(state, kind);
        int from = state;
        int by = kind;
        for (long threshold : thresholds) {
          if (seen.getMin() < threshold && threshold <= seen.getMax()) {
            forEachTarget(
                old.low(),
                (wider, target) ->
                    offer(wider.with(from, by, new Fork(threshold, target, old.high())), partings));
            forEachTarget(
                old.high(),
                (wider, target) ->
                    offer(wider.with(from, by, new Fork(threshold, old.low(), target)), partings));
          }
        }
      }
    }
  }

  /** Every state but the start, and two new copies of one. */
  private void forEachTarget(int copied, ObjIntConsumer<Skeleton> action) {
    Skeleton skeleton = census.skeleton;
    for (int target = 1; target < skeleton.states(); target++) {
      action.accept(skeleton, target);
    }
    if (skeleton.states() < LogLearningStrategy.STATES) {
      action.accept(skeleton.withCopyOf(copied, false), skeleton.states());
      action.accept(skeleton.withCopyOf(copied, true), skeleton.states());
    }
  }

  private void offer(Skeleton changed, int[] partings) {
    if (steps < LogLearningStrategy.SEARCH_STEPS) {
      budget.tick();
      Census counted = census.changedTo(changed, partings);
      steps += counted.steps + description.effort(counted);
      double changedLength = description.byAbsences(counted);
      if (changedLength < length - NOTICEABLE) {
        offers.add(new Offer(changed, changedLength));
      }
    }
  }

  /** Each state into each other, which takes over the transitions that it lacks. */
  private List<Skeleton> merges() {
    List<Skeleton> merges = new ArrayList<>();
    for (int from = 1; from < census.skeleton.states(); from++) {
      for (int into = 1; into < census.skeleton.states(); into++) {
        if (from != into) {
          Skeleton merged = merged(from, into);
          merges.add(merged);
          forked(merged, from, into).ifPresent(merges::add);
        }
      }
    }
    return merges;
  }

  /**
   * The merge, where a kind that led the two states to different ones at different values still
   * does, by a threshold.
   */
  private Optional<Skeleton> forked(Skeleton merged, int from, int into) {
    Skeleton forked = null;
    for (int kind = 0; kind < excerpt.end; kind++) {
      if (census.kinds[from][kind] > 0 && census.kinds[into][kind] > 0) {
        Fork own = merged.fork(from, kind);
        Fork other = merged.fork(into, kind);
        LongSummaryStatistics owns = values(census.positions(positionsOfKind[kind], from));
        LongSummaryStatistics others = values(census.positions(positionsOfKind[kind], into));
        Fork fork =
            owns.getMax() < others.getMin()
                ? new Fork(others.getMin(), own.low(), other.high())
                : new Fork(owns.getMin(), other.low(), own.high());
        if (fork.splits() && (owns.getMax() < others.getMin() || others.getMax() < owns.getMin())) {
          forked = (forked == null ? merged : forked).with(into, kind, fork);
        }
      }
    }
    return Optional.ofNullable(forked);
  }

  private LongSummaryStatistics values(int[] positions) {
    return IntStream.of(positions)
        .mapToLong(position -> excerpt.values[position])
        .summaryStatistics();
  }

  private Skeleton merged(int from, int into) {
    Skeleton skeleton = census.skeleton;
    for (int kind = 0; kind < excerpt.end; kind++) {
      skeleton =
          census.kinds[into][kind] > 0
              ? skeleton
              : skeleton.with(into, kind, census.skeleton.fork(from, kind));
    }
    return skeleton.redirecting(from, into);
  }

  /**
   * Merges states while either reckoning allows it. The start is last, and stays apart if some kind
   * occurs only there.
   */
  private void simplify() {
    boolean merged = true;
    while (merged) {
      merged = adoptsOneOf(merges()) || mergesAwayLoneTransitions();
    }
    boolean isSpecial = excerpt.onlyFirst.stream().anyMatch(kind -> census.kinds[0][kind] > 0);
    if (!isSpecial) {
      List<Skeleton> returning = new ArrayList<>();
      for (int state = 1; state < census.skeleton.states(); state++) {
        Skeleton skeleton = merged(0, state);
        for (int kind = 0; kind < excerpt.end; kind++) {
          skeleton = skeleton.with(0, kind, skeleton.fork(state, kind));
        }
        returning.add(skeleton.redirecting(state, 0));
      }
      adoptsOneOf(returning);
    }
  }

  /**
   * A transition that only one trace takes shows that the log has not yet shown all that these
   * states allow. While there are too many, it gives up the distinction that costs the least for
   * each.
   */
  private boolean mergesAwayLoneTransitions() {
    int lone = loneTransitions(census);
    if (lone <= LogLearningStrategy.LONE_TRACES * excerpt.starts.cardinality()) {
      return false;
    }
    Optional<Census> cheapest =
        merges().stream()
            .map(skeleton -> new Census(skeleton, excerpt))
            .map(
                counted ->
                    Map.entry(
                        counted,
                        (description.byAbsences(counted) - length)
                            / (Math.max(0, lone - loneTransitions(counted)) + 0.01)))
            .min(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
    cheapest.ifPresent(this::adopt);
    return cheapest.isPresent();
  }

  /** A kind that is itself that rare does not count, nor does the start. */
  private int loneTransitions(Census counted) {
    budget.tick();
    int lone = 0;
    for (int state = 1; state < counted.kinds.length; state++) {
      double[] allowed = description.allowed(counted, state);
      for (int kind = 0; kind < excerpt.end; kind++) {
        boolean isLone =
            allowed[kind] > 0 && excerpt.isOnePart(counted.positions(positionsOfKind[kind], state));
        lone += isLone && !excerpt.isOnePart(positionsOfKind[kind]) ? 1 : 0;
      }
    }
    return lone;
  }

  private boolean adoptsOneOf(List<Skeleton> simpler) {
    double byOdds = description.byOdds(census);
    Census best = null;
    double most = 0;
    for (Skeleton skeleton : simpler) {
      budget.tick();
      Census counted = new Census(skeleton, excerpt);
      double gain =
          Math.max(length - description.byAbsences(counted), byOdds - description.byOdds(counted));
      best = gain > most ? counted : best;
      most = Math.max(most, gain);
    }
    if (best != null) {
      adopt(best);
    }
    return best != null;
  }

  /**
   * Drops the states that are not visited, and leads the transitions that are not taken where their
   * kind mostly goes.
   */
  private void adopt(Census changed) {
    census = changed;
    Skeleton skeleton = census.skeleton;
    for (int kind = 0; kind < excerpt.end; kind++) {
      int model = busiest(kind);
      Fork usual =
          positionsOfKind[kind].length == 0 ? Fork.to(model) : census.skeleton.fork(model, kind);
      for (int state = 0; state < skeleton.states(); state++) {
        Fork fallback =
            state > 0 && !usual.splits() && usual.high() == model ? Fork.to(state) : usual;
        skeleton = census.kinds[state][kind] > 0 ? skeleton : skeleton.with(state, kind, fallback);
      }
    }
    for (int state = skeleton.states() - 1; state > 0; state--) {
      int unused = state;
      boolean isEntered =
          IntStream.range(0, census.kinds.length).anyMatch(source -> enters(source, unused));
      skeleton = isEntered ? skeleton : skeleton.without(state);
    }
    census = new Census(skeleton, excerpt);
    length = description.byAbsences(census);
  }

  private boolean enters(int source, int target) {
    return IntStream.range(0, excerpt.end)
        .filter(kind -> census.kinds[source][kind] > 0)
        .mapToObj(kind -> census.skeleton.fork(source, kind))
        .anyMatch(fork -> fork.low() == target || fork.high() == target);
  }

  private int busiest(int kind) {
    return IntStream.range(0, census.kinds.length)
        .boxed()
        .max(Comparator.comparingInt(state -> census.kinds[state][kind]))
        .orElseThrow();
  }

  private static long transitions(Census counted) {
    return Stream.of(counted.kinds).flatMapToInt(IntStream::of).filter(count -> count > 0).count();
  }

  private static Skeleton allTo(Skeleton skeleton, int kind, int target) {
    Skeleton changed = skeleton;
    for (int state = 0; state < skeleton.states(); state++) {
      changed = changed.with(state, kind, Fork.to(target));
    }
    return changed;
  }
}
