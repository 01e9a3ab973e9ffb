package org.strobe.learn.program;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.strobe.learn.Numerals;
import org.strobe.learn.ask.Letters;
import org.strobe.learn.ask.Observations;
import org.strobe.learn.hypothesis.Atlas;
import org.strobe.learn.hypothesis.Configuration;
import org.strobe.learn.hypothesis.Hypothesis;
import org.strobe.learn.hypothesis.Piecewise.Stretch;

/**
 * Chooses the values at which to ask a letter, until the thresholds between its stretches are
 * exact.
 */
final class Bisection {
  /** Of numbers such as 5,000 and 4,096. */
  private static final double ROUND = 0.85;

  /** For one rule. Each may cost as much as a step of bisection. */
  private static final int ROUND_GUESSES = 4;

  /**
   * A letter to ask.
   *
   * @param way a word that leads to the configuration
   * @param targets those of the stretches on either side
   */
  record Trial(Configuration at, Letters way, int letter, List<Integer> targets) {}

  /** The values between two stretches of a rule. */
  private record Gap(int state, int letter, Stretch lower, Stretch upper) {
    /** Only where the two differ is there anything to find out. */
    boolean holds(Configuration at) {
      long x = at.value();
      return at.state() == state
          && x > lower.last()
          && x < upper.first()
          && !lower.at(x).agreesAt(x, upper.at(x));
    }

    List<Spot> key() {
      return List.of(spot(lower.last()), spot(upper.first()));
    }

    Spot spot(long value) {
      return new Spot(state, letter, value);
    }
  }

  private record Spot(int state, int letter, long value) {}

  private final Observations tree;
  private final Hypothesis hypothesis;
  private final Supplier<Atlas> atlas;
  private final Set<List<Spot>> settled = new HashSet<>();

  /**
   * The values that a guess started from or led to. None gives a second guess, so bisection goes
   * on.
   */
  private final Set<Spot> guessed = new HashSet<>();

  /** How many guesses each rule has paid for, by its spot at 0. */
  private final Map<Spot, Integer> guesses = new HashMap<>();

  /** The values that were asked because another rule has a threshold there. */
  private final Set<Spot> borrowed = new HashSet<>();

  Bisection(Observations tree, Hypothesis hypothesis, Supplier<Atlas> atlas) {
    this.tree = tree;
    this.hypothesis = hypothesis;
    this.atlas = atlas;
  }

  Optional<Trial> next() {
    for (int state = 0; state < hypothesis.states(); state++) {
      for (int letter = 0; letter < hypothesis.letters(); letter++) {
        for (int index = 1; index < hypothesis.rule(state, letter).stretches().size(); index++) {
          List<Stretch> stretches = hypothesis.rule(state, letter).stretches();
          Gap gap = new Gap(state, letter, stretches.get(index - 1), stretches.get(index));
          boolean isOpen =
              gap.upper().first() - gap.lower().last() > 1
                  && gap.upper().floorAbove(gap.lower(), hypothesis.lowest()).isEmpty();
          Optional<Trial> trial =
              isOpen && !settled.contains(gap.key()) ? within(gap) : Optional.empty();
          if (trial.isPresent()) {
            return trial;
          }
          settled.add(gap.key());
        }
      }
    }
    return Optional.empty();
  }

  /** A deeper atlas may have values where there were none. */
  void reopen() {
    settled.clear();
  }

  /**
   * The way into a gap may lead through the gap itself, and be blocked by the side that fills it.
   * Each fact would then open only one more value, so the other side is tried.
   */
  private Optional<Trial> within(Gap gap) {
    long middle = gap.lower().last() + (gap.upper().first() - gap.lower().last()) / 2;
    ToLongFunction<Atlas> distance =
        map ->
            near(middle, gap, map)
                .map(trial -> Math.abs(trial.at().value() - middle))
                .orElse(Long.MAX_VALUE);
    long before = distance.applyAsLong(atlas.get());
    if (before != Long.MAX_VALUE && before > (gap.upper().first() - gap.lower().last()) / 4) {
      hypothesis.turnGaps(gap.state(), gap.letter());
      if (distance.applyAsLong(atlas.get()) >= before) {
        hypothesis.turnGaps(gap.state(), gap.letter());
      }
    }
    return within(gap, atlas.get());
  }

  /**
   * Thresholds are mostly round, or shared between rules, or were run into from the value next to
   * them.
   */
  private Optional<Trial> within(Gap gap, Atlas map) {
    long below = gap.lower().last();
    long above = gap.upper().first();
    for (long edge : new long[] {above, below}) {
      Optional<Trial> beside = near(edge, gap, map);
      if (beside.isEmpty()) {
        return beside;
      }
      boolean isFree =
          tree.knows(Letters.of(beside.get().way().toArray()).add(gap.letter()).toArray());
      boolean isRound =
          Numerals.oddity(edge) < ROUND
              && edge != 0
              && guesses.getOrDefault(gap.spot(0), 0) < ROUND_GUESSES;
      if ((isFree || isRound || borrowed.contains(gap.spot(edge))) && guessed.add(gap.spot(edge))) {
        guesses.merge(gap.spot(0), isFree ? 0 : 1, Integer::sum);
        guessed.add(gap.spot(beside.get().at().value()));
        return beside;
      }
    }
    for (long threshold : hypothesis.thresholds().subSet(below + 1, false, above, false)) {
      if (borrowed.add(gap.spot(threshold))) {
        return near(threshold, gap, map);
      }
    }
    long quarter = (above - below) / 4 + 1;
    return near(Numerals.roundest(below + quarter, above - quarter), gap, map);
  }

  private static Optional<Trial> near(long value, Gap gap, Atlas map) {
    int site = map.nearest(value, gap::holds);
    if (site == Atlas.ABSENT) {
      return Optional.empty();
    }
    long x = map.value(site);
    return Optional.of(
        new Trial(
            map.configuration(site),
            Letters.of(map.word(0, site)),
            gap.letter(),
            List.of(gap.lower().at(x).target(), gap.upper().at(x).target())));
  }
}
