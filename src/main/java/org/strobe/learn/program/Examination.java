package org.strobe.learn.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.strobe.learn.ask.Observations;
import org.strobe.learn.hypothesis.Atlas;
import org.strobe.learn.hypothesis.Configuration;
import org.strobe.learn.hypothesis.Hypothesis;
import org.strobe.learn.hypothesis.Landmarks;
import org.strobe.learn.hypothesis.Ways;
import org.strobe.strategy.ProgramLearningStrategy;

/**
 * One round of tests of a hypothesis, up to a depth. Those that find the most for their letters
 * come first.
 */
final class Examination {
  private static final int SHORT_WALK = 12;

  /**
   * Two states that could not be told apart so often are most likely copies, and searching is dear.
   */
  private static final int MOST_FAILURES = 2;

  private record Trial(int site, int letter) {}

  private final Hypothesis hypothesis;
  private final Suspicions suspicions;
  private final Atlas atlas;
  private final Tour tour;
  private final RandomGenerator random;
  private final int depth;
  private final boolean isLast;
  private final List<Integer> landmarks;

  Examination(
      Observations tree, Hypothesis hypothesis, Atlas atlas, int depth, boolean isLast, long seed) {
    this.hypothesis = hypothesis;
    this.suspicions = new Suspicions(hypothesis);
    this.atlas = atlas;
    this.random = new Random(31 * seed + depth);
    this.tour = new Tour(tree, hypothesis, atlas, random);
    this.depth = depth;
    this.isLast = isLast;
    landmarks =
        List.copyOf(Landmarks.beside(hypothesis.thresholds(), atlas, hypothesis.states(), depth));
  }

  /** Stops at the first surprise, which is then among the observations. */
  boolean findsASurprise() {
    for (Runnable tests :
        List.<Runnable>of(
            this::atLandmarks,
            this::tellTargetsApart,
            this::sweep,
            this::walkShortWays,
            this::atRoundValues,
            this::pump,
            this::walkFar)) {
      tests.run();
      tour.restart();
      if (tour.isSurprised()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Every letter on both sides of every threshold, and at each state's extreme values; and the same
   * in each phase of its periods.
   */
  private void atLandmarks() {
    List<Trial> trials = new ArrayList<>();
    for (int letter = 0; letter < hypothesis.letters(); letter++) {
      for (int site : landmarks) {
        trials.add(new Trial(site, letter));
      }
      for (List<Long> phase : suspicions.phasesOf(letter)) {
        for (int site :
            Landmarks.inPhase(
                phase.get(0),
                phase.get(1),
                hypothesis.thresholds(),
                atlas,
                hypothesis.states(),
                depth)) {
          trials.add(new Trial(site, letter));
        }
      }
    }
    run(
        trials,
        ProgramLearningStrategy.ROUND_LETTERS
            + (long) ProgramLearningStrategy.THRESHOLD_WORDS * depth);
  }

  /**
   * After a letter at a landmark, asks a word that another state would answer differently. The
   * targets of the rule's other stretches come first, as they are the likeliest mistake.
   */
  private void tellTargetsApart() {
    record Doubt(int site, int letter, Configuration target, int rival) {}
    List<Doubt> likely = new ArrayList<>();
    List<Doubt> others = new ArrayList<>();
    for (int letter = 0; letter < hypothesis.letters(); letter++) {
      for (int site : withForks(letter)) {
        Configuration target = hypothesis.safelyAfter(atlas.configuration(site), letter);
        Set<Integer> nearby = hypothesis.rule(atlas.state(site), letter).targets();
        for (int rival = 0; target != null && rival < hypothesis.states(); rival++) {
          if (rival != target.state()
              && hypothesis.isFinal(rival) == hypothesis.isFinal(target.state())) {
            (nearby.contains(rival) ? likely : others).add(new Doubt(site, letter, target, rival));
          }
        }
      }
    }
    Collections.shuffle(others, new Random(random.nextLong()));
    likely.addAll(others.subList(0, Math.min(others.size(), ProgramLearningStrategy.OTHER_RIVALS)));
    Map<List<Integer>, Integer> failures = new HashMap<>();
    likely.sort(Comparator.comparingInt(doubt -> atlas.depth(doubt.site())));
    long end =
        tour.letters()
            + 2L * ProgramLearningStrategy.ROUND_LETTERS
            + (long) ProgramLearningStrategy.RIVAL_WORDS * depth;
    for (int index = 0;
        index < likely.size() && tour.letters() < end && !tour.isSurprised();
        index++) {
      Doubt doubt = likely.get(index);
      Configuration rival = new Configuration(doubt.rival(), doubt.target().value());
      Optional<int[]> telling =
          failures.getOrDefault(List.of(doubt.target().state(), doubt.rival()), 0) >= MOST_FAILURES
              ? Optional.empty()
              : Ways.separating(
                  hypothesis,
                  doubt.target(),
                  rival,
                  ProgramLearningStrategy.SEARCHED_CONFIGURATIONS);
      failures.merge(
          List.of(doubt.target().state(), doubt.rival()), telling.isEmpty() ? 1 : 0, Integer::sum);
      if (telling.isPresent()) {
        tour.goTo(doubt.site());
        tour.take(doubt.letter());
        IntStream.of(telling.get()).forEach(tour::take);
      }
    }
  }

  /**
   * The landmarks, and the sites of the letter's facts where it has several targets: each rests on
   * the little that was known then.
   */
  private Set<Integer> withForks(int letter) {
    Set<Integer> sites = new TreeSet<>(landmarks);
    for (int state = 0; state < hypothesis.states(); state++) {
      for (long value :
          hypothesis.rule(state, letter).targets().size() > 1
              ? hypothesis.sampled(state, letter)
              : Set.<Long>of()) {
        sites.add(Math.max(0, atlas.find(new Configuration(state, value))));
      }
    }
    return sites;
  }

  /** Every letter at one site after another, while its rule's share of letters lasts. */
  private void sweep() {
    int letters = hypothesis.letters();
    long[] shares = new long[hypothesis.states() * letters];
    long rare =
        IntStream.range(0, shares.length)
            .filter(rule -> suspicions.isRare(rule / letters, rule % letters))
            .count();
    Arrays.setAll(
        shares,
        rule ->
            allowance() / shares.length
                + (isLast && suspicions.isRare(rule / letters, rule % letters)
                    ? ProgramLearningStrategy.SCANNING_LETTERS / rare
                    : 0));
    int previous = 0;
    for (int site = 0;
        site < atlas.size() && atlas.depth(site) <= depth && !tour.isSurprised();
        site++) {
      int first = random.nextInt(letters);
      for (int turn = 0; turn < letters; turn++) {
        int rule = atlas.state(site) * letters + (first + turn) % letters;
        if (shares[rule] > 0) {
          // The way to a test is long if the one before ended its word, or led far away.
          long before = tour.letters();
          tour.goTo(site);
          tour.take(rule % letters);
          shares[previous] -= tour.letters() - before;
          previous = rule;
        }
      }
    }
  }

  /** Lone values and long periods are mostly round, and cannot all be swept. */
  private void atRoundValues() {
    if (!isLast) {
      return;
    }
    List<Trial> cheap = new ArrayList<>();
    List<Trial> dear = new ArrayList<>();
    for (int state = 0; state < hypothesis.states(); state++) {
      for (int letter = 0; letter < hypothesis.letters(); letter++) {
        for (long value : suspicions.values(state, letter)) {
          Configuration at = new Configuration(state, value);
          Configuration next = hypothesis.after(at, letter);
          int site = atlas.find(at);
          if (site != Atlas.ABSENT && suspicions.isRare(state, letter)) {
            dear.add(new Trial(site, letter));
          } else if (site != Atlas.ABSENT
              && next != null
              && Ways.between(hypothesis, next, at, ProgramLearningStrategy.DETOUR_CONFIGURATIONS)
                  .isPresent()) {
            cheap.add(new Trial(site, letter));
          }
        }
      }
    }
    run(cheap, (long) ProgramLearningStrategy.RANDOM_WORDS * depth);
    run(dear, 2L * ProgramLearningStrategy.SCANNING_LETTERS);
    run(forLettersNeverTaken(), 3L * ProgramLearningStrategy.SCANNING_LETTERS);
  }

  /**
   * Such a letter must have its place somewhere. For each state, the sites are a little deeper each
   * time.
   */
  private List<Trial> forLettersNeverTaken() {
    List<Integer> letters =
        IntStream.range(0, hypothesis.letters()).filter(suspicions::isNeverTaken).boxed().toList();
    double growth =
        1 + ProgramLearningStrategy.SCANNING_GROWTH * letters.size() * hypothesis.states();
    List<Trial> trials = new ArrayList<>();
    double[] due = new double[hypothesis.states()];
    for (int site = 0; site < atlas.size() && !letters.isEmpty(); site++) {
      if (atlas.depth(site) >= due[atlas.state(site)]) {
        due[atlas.state(site)] = growth * atlas.depth(site);
        for (int letter : letters) {
          trials.add(new Trial(site, letter));
        }
      }
    }
    return trials;
  }

  /** Finds states that only a certain few letters in a row reveal. */
  private void walkShortWays() {
    List<Integer> near =
        landmarks.stream()
            .filter(site -> atlas.depth(site) <= depth / ProgramLearningStrategy.DEEPENING)
            .toList();
    for (long end = tour.letters() + ProgramLearningStrategy.ROUND_LETTERS;
        tour.letters() < end && !tour.isSurprised();
        tour.restart()) {
      tour.goTo(
          random.nextBoolean() && !near.isEmpty() ? near.get(random.nextInt(near.size())) : 0);
      tour.wander(1 + random.nextInt(SHORT_WALK), taste());
      tour.take(random.nextInt(hypothesis.letters()));
    }
  }

  /** Repeats each letter, which finds what is counted out of sight. */
  private void pump() {
    long rounds =
        Math.min(depth, allowance() / ((long) hypothesis.states() * hypothesis.letters()));
    BitSet done = new BitSet();
    for (int site : landmarks) {
      for (int letter = 0;
          letter < hypothesis.letters() && !done.get(atlas.state(site));
          letter++) {
        if (hypothesis.after(atlas.configuration(site), letter) != null) {
          tour.goTo(site);
          for (long round = 0; round < rounds && tour.allows(letter); round++) {
            tour.take(letter);
          }
        }
      }
      if (!done.get(atlas.state(site))) {
        pumpInPairs(site);
      }
      done.set(atlas.state(site));
    }
  }

  /** A letter that seems to change nothing may count up out of sight, and another down again. */
  private void pumpInPairs(int site) {
    Configuration at = atlas.configuration(site);
    int rounds = 2 * hypothesis.states() + SHORT_WALK;
    for (int up = 0;
        up < hypothesis.letters()
            && atlas.depth(site) <= ProgramLearningStrategy.ROUND_LETTERS / hypothesis.letters();
        up++) {
      for (int down = 0;
          down < hypothesis.letters() && at.equals(hypothesis.after(at, up));
          down++) {
        tour.restart();
        tour.goTo(site);
        for (int round = 0; round < 3 * rounds; round++) {
          tour.take(round < rounds ? up : down);
        }
      }
    }
  }

  /** Finds what is set at one value and shows at another: half of the walks end at a threshold. */
  private void walkFar() {
    long end =
        tour.letters()
            + ProgramLearningStrategy.ROUND_LETTERS
            + (long) ProgramLearningStrategy.RANDOM_WORDS * depth;
    long last =
        hypothesis.thresholds().isEmpty()
            ? Long.MIN_VALUE
            : Collections.max(hypothesis.thresholds());
    List<Integer> goals =
        landmarks.stream().filter(site -> atlas.isWhole() || atlas.value(site) <= last).toList();
    for (; tour.letters() < end && !tour.isSurprised(); tour.restart()) {
      if (random.nextBoolean() || goals.isEmpty()) {
        tour.wander((long) Math.pow(depth, 0.4 + 0.6 * random.nextDouble()), taste());
      } else {
        tour.goTo(random.nextBoolean() ? 0 : landmarks.get(random.nextInt(landmarks.size())));
        tour.wander(1 + random.nextInt(SHORT_WALK / 2), taste());
        tour.headFor(atlas.configuration(goals.get(random.nextInt(goals.size()))));
        tour.wander(random.nextInt(SHORT_WALK / 2), taste());
      }
      tour.take(random.nextInt(hypothesis.letters()));
    }
  }

  /** Uneven weights make a walk drift, where even ones would keep it near its start. */
  private double[] taste() {
    return random
        .doubles(hypothesis.letters())
        .map(weight -> weight * weight * weight + 0.01)
        .toArray();
  }

  private long allowance() {
    return isLast
        ? ProgramLearningStrategy.SWEEPING_LETTERS
        : ProgramLearningStrategy.ROUND_LETTERS;
  }

  /** Shallow sites first. Of those at one depth, refused letters last, as each ends its word. */
  private void run(List<Trial> trials, long letters) {
    Collections.shuffle(trials, new Random(random.nextLong()));
    trials.sort(
        Comparator.<Trial>comparingInt(trial -> atlas.depth(trial.site()))
            .thenComparing(
                trial ->
                    hypothesis.after(atlas.configuration(trial.site()), trial.letter()) == null));
    long end = tour.letters() + letters;
    for (int index = 0;
        index < trials.size() && tour.letters() < end && !tour.isSurprised();
        index++) {
      tour.goTo(trials.get(index).site());
      tour.take(trials.get(index).letter());
      tour.wander(1, taste());
    }
  }
}
