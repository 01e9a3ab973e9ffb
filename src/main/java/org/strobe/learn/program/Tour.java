package org.strobe.learn.program;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strobe.learn.ask.Letters;
import org.strobe.learn.ask.Observations;
import org.strobe.learn.hypothesis.Atlas;
import org.strobe.learn.hypothesis.Configuration;
import org.strobe.learn.hypothesis.Hypothesis;
import org.strobe.learn.hypothesis.Ways;
import org.strobe.strategy.ProgramLearningStrategy;

/**
 * Asks tests one after another, and goes on from one to the next where the hypothesis knows a way:
 * starting afresh costs a test's whole depth. After the first surprise it asks nothing more.
 */
final class Tour {
  private final Observations tree;
  private final Hypothesis hypothesis;
  private final Atlas atlas;
  private final RandomGenerator random;

  private Letters word = new Letters();

  /** Where the word leads, or null if it is refused. */
  private @Nullable Configuration here = Hypothesis.START;

  private int depthOfLastSite;
  private long letters;
  private boolean surprised;

  Tour(Observations tree, Hypothesis hypothesis, Atlas atlas, RandomGenerator random) {
    this.tree = tree;
    this.hypothesis = hypothesis;
    this.atlas = atlas;
    this.random = random;
  }

  /** A word stays within a few times its depth, so that a surprise in it is cheap to trace. */
  void goTo(int site) {
    boolean isShort =
        word.length() <= 4L * atlas.depth(site) + ProgramLearningStrategy.DETOUR_CONFIGURATIONS;
    Optional<int[]> way =
        here != null && isShort && word.length() > 0 ? wayFrom(here, site) : Optional.empty();
    if (way.isEmpty()) {
      restart();
    }
    int[] steps = way.orElseGet(() -> atlas.word(0, site));
    word.add(steps);
    letters += steps.length;
    here = atlas.configuration(site);
    depthOfLastSite = atlas.depth(site);
  }

  /** Goes on to a configuration without starting afresh, if a way is found. */
  void headFor(Configuration goal) {
    if (here != null) {
      int bound =
          ProgramLearningStrategy.DETOUR_CONFIGURATIONS
              + 4 * Math.max(atlas.depth(atlas.find(goal)), word.length());
      Ways.towards(hypothesis, here, goal, bound)
          .ifPresent(way -> IntStream.of(way).forEach(this::take));
    }
  }

  /** Whether the hypothesis takes the letter here. */
  boolean allows(int letter) {
    return here != null && hypothesis.safelyAfter(here, letter) != null;
  }

  /** Adds a letter, which may be one that is refused. */
  void take(int letter) {
    if (here != null && (allows(letter) || hypothesis.after(here, letter) == null)) {
      word.add(letter);
      letters++;
      here = hypothesis.after(here, letter);
    }
  }

  /** Takes so many letters that are allowed, each as likely as its weight. */
  void wander(long steps, double[] weights) {
    for (long step = 0; step < steps; step++) {
      int chosen = -1;
      double total = 0;
      for (int letter = 0; letter < weights.length; letter++) {
        if (allows(letter)) {
          total += weights[letter];
          chosen = random.nextDouble() * total <= weights[letter] ? letter : chosen;
        }
      }
      if (chosen < 0) {
        return;
      }
      take(chosen);
    }
  }

  /** Asks the word so far, with a few more letters that may show a wrong last state. */
  void restart() {
    if (word.length() > 0 && !surprised) {
      wander(
          random.nextInt(3), DoubleStream.generate(() -> 1).limit(hypothesis.letters()).toArray());
      take(random.nextInt(hypothesis.letters()));
      surprised =
          Predictions.firstSurprise(
                  hypothesis, Hypothesis.START, tree, Observations.ROOT, word.toArray())
              != Observations.ABSENT;
    }
    word = new Letters();
    here = Hypothesis.START;
    depthOfLastSite = 0;
  }

  /** Those that were planned, whether or not their answers were known. */
  long letters() {
    return letters;
  }

  boolean isSurprised() {
    return surprised;
  }

  /** Straight to the site, or else onto the atlas's way to it. */
  private Optional<int[]> wayFrom(Configuration from, int site) {
    int bound =
        ProgramLearningStrategy.DETOUR_CONFIGURATIONS
            + Math.min(atlas.depth(site) / 8, ProgramLearningStrategy.SEARCHED_CONFIGURATIONS);
    int onTheWay = atlas.ancestor(site, depthOfLastSite + 2);
    return Ways.between(hypothesis, from, atlas.configuration(onTheWay), bound)
        .map(way -> Letters.of(way).add(atlas.word(onTheWay, site)).toArray());
  }
}
