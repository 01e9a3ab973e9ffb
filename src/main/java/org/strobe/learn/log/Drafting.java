package org.strobe.learn.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.budget.Budget;
import org.strobe.learn.Sketch;
import org.strobe.learn.guess.Criterion;
import org.strobe.learn.guess.Guess;
import org.strobe.learn.guess.Guessing;
import org.strobe.learn.guess.Spread;
import org.strobe.learn.guess.Tally;
import org.strobe.learn.guess.View;
import org.strobe.learn.log.Traffic.Lane;
import org.strobe.source.Digits;
import org.strobe.strategy.LogLearningStrategy;

/**
 * Makes a sketch of a skeleton: it gives each lane a guard, and joins the lanes that one guard says
 * better.
 */
final class Drafting {
  /** A rule that a joined guard hides is worth a remark if it explains this share of the events. */
  private static final double DOMINANT = 0.9;

  private final Spool spool;
  private final Kinds kinds;
  private final Skeleton skeleton;

  private final long lowest;
  private final Map<Lane, Lane> joined = new HashMap<>();
  private final Traffic apart;
  private final Set<Lane> strays;

  Drafting(Spool spool, Kinds kinds, Skeleton skeleton, Leniency leniency, Budget budget) {
    this.spool = spool;
    this.kinds = kinds;
    this.skeleton = skeleton;

    lowest = Sketch.lowestFor(kinds.leastValue());
    apart = new Traffic(spool, kinds, skeleton, Map.of(), Set.of(), budget);
    strays = Strays.of(kinds, apart.tallies(), leniency);
  }

  /** If traces may be cut off, every state is final. */
  Sketch sketch(List<String> letters, boolean open, Budget budget) {
    Traffic traffic =
        strays.isEmpty() ? apart : new Traffic(spool, kinds, skeleton, joined, strays, budget);
    Map<Lane, Guess> guards = guards(traffic, budget);
    while (joinsLanes(traffic, guards)) {
      traffic = new Traffic(spool, kinds, skeleton, joined, strays, budget);
      guards = guards(traffic, budget);
    }
    List<Sketch.Arrow> arrows = new ArrayList<>();
    for (Map.Entry<Lane, Guess> entry : guards.entrySet()) {
      Lane lane = entry.getKey();
      long events = tally(traffic, lane).count();
      arrows.add(
          new Sketch.Arrow(
              lane.source(),
              lane.target(),
              letters.get(letter(lane)),
              entry.getValue().text(),
              events,
              remark(lane, events)));
    }
    arrows.sort(
        Comparator.comparing((Sketch.Arrow arrow) -> arrow.source() != arrow.target())
            .thenComparingInt(arrow -> letters.indexOf(arrow.letter())));
    return new Sketch(
            List.of(),
            lowest,
            open
                ? IntStream.range(0, skeleton.states()).boxed().collect(Collectors.toSet())
                : traffic.ends(),
            arrows)
        .withoutTwinOfStart();
  }

  private Map<Lane, Guess> guards(Traffic traffic, Budget budget) {
    long rises = apart.tallies().values().stream().mapToLong(Tally::rises).sum();
    long falls = apart.tallies().values().stream().mapToLong(Tally::falls).sum();
    int direction =
        Math.min(rises, falls) == 0 && rises + falls >= LogLearningStrategy.MISSING_EVENTS
            ? Long.signum(rises - falls)
            : 0;
    Map<Lane, Guess> guards = new LinkedHashMap<>();
    traffic
        .tallies()
        .forEach(
            (lane, tally) -> {
              budget.check();
              if (!strays.contains(lane)) {
                guards.put(
                    lane,
                    Guessing.of(
                        tally,
                        known(lane),
                        new Guessing.Context(
                            traffic.occasions(lane.source()),
                            lowest,
                            kinds.wheel().modulus(),
                            direction)));
              }
            });
    return guards;
  }

  /**
   * A kind's fences are needed only to keep exceptions out, and a fork's threshold to tell its two
   * ways apart.
   */
  private List<Criterion> known(Lane lane) {
    boolean hasStrays =
        strays.stream()
            .anyMatch(stray -> stray.source() == lane.source() && letter(stray) == letter(lane));
    List<Criterion> known = new ArrayList<>(kinds.get(lane.kind()).criteria());
    known.removeIf(
        criterion ->
            (criterion instanceof Criterion.Within && !hasStrays)
                || partsOf(lane)
                    .anyMatch(part -> !kinds.get(part.kind()).criteria().contains(criterion)));
    Skeleton.Fork fork = skeleton.fork(lane.source(), lane.kind());
    if (fork.splits()
        && partsOf(lane).allMatch(part -> skeleton.fork(part.source(), part.kind()).equals(fork))) {
      boolean isHigh = lane.target() == fork.high();
      known.add(
          new Criterion.Within(
              View.VALUE,
              kinds.wheel(),
              isHigh ? fork.threshold() : Long.MIN_VALUE,
              isHigh ? Long.MAX_VALUE : fork.threshold() - 1));
    }
    return known;
  }

  /** Returns whether it found lanes to join. */
  private boolean joinsLanes(Traffic traffic, Map<Lane, Guess> guards) {
    Set<Lane> gone = new HashSet<>();
    for (Lane one : guards.keySet()) {
      for (Lane other : guards.keySet()) {
        boolean areParallel =
            !one.equals(other)
                && one.source() == other.source()
                && one.target() == other.target()
                && letter(one) == letter(other);
        if (areParallel
            && !gone.contains(one)
            && !gone.contains(other)
            && belongTogether(
                tally(traffic, one), guards.get(one), tally(traffic, other), guards.get(other))) {
          joined.replaceAll((part, whole) -> whole.equals(other) ? one : whole);
          joined.put(other, one);
          gone.add(other);
        }
      }
    }
    return !gone.isEmpty();
  }

  /**
   * The first guard admits the other lane's events, or their steps or their values form one range.
   */
  private static boolean belongTogether(Tally one, Guess first, Tally other, Guess second) {
    if (first.admitsAll(other.events(), 0) && (!first.isExact() || other.count() < one.count())) {
      return true;
    }
    if (first.looksAt(View.BEFORE) || second.looksAt(View.BEFORE)) {
      return false;
    }
    if (!first.isExact()
        && first.admitsAll(other.events(), 1)
        && other.spread(View.STEP).most() == 0
        && other.spread(View.STEP).least() == 0) {
      return true;
    }
    boolean areSteps =
        Stream.of(one, other)
            .allMatch(
                tally -> tally.spread(View.STEP).breadth() <= tally.spread(View.VALUE).breadth());
    View view = areSteps ? View.STEP : View.VALUE;
    Spread lower = one.spread(view);
    Spread upper = other.spread(view);
    long gap = upper.least() - lower.most();
    boolean areAlike =
        areSteps
            || Stream.of(one, other)
                .allMatch(
                    tally ->
                        tally.spread(View.STEP).breadth() >= tally.spread(View.VALUE).breadth());
    return areAlike
        && lower.least() <= upper.least()
        && gap <= Math.max(1, Math.max(lower.stride(), upper.stride()));
  }

  /** Names the rule that nearly all events of a joined lane follow. */
  private String remark(Lane lane, long events) {
    for (Lane part : partsOf(lane).toList()) {
      long count = tally(apart, part).count();
      Guess rule = new Guess(kinds.get(part.kind()).criteria());
      if (rule.isPlain() && count < events && count >= DOMINANT * events) {
        return "all but " + Digits.grouped(events - count) + " have " + rule.text();
      }
    }
    return "";
  }

  private Stream<Lane> partsOf(Lane whole) {
    return Stream.concat(
        Stream.of(whole), joined.keySet().stream().filter(part -> whole.equals(joined.get(part))));
  }

  private int letter(Lane lane) {
    return kinds.get(lane.kind()).letter();
  }

  private static Tally tally(Traffic traffic, Lane lane) {
    return Objects.requireNonNull(traffic.tallies().get(lane));
  }
}
