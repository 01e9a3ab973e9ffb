package org.strobe.learn.hypothesis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strobe.learn.Effect;
import org.strobe.learn.Sketch;
import org.strobe.learn.ask.Observations;
import org.strobe.learn.hypothesis.Piecewise.Branch;
import org.strobe.strategy.ProgramLearningStrategy;
import org.strobe.strategy.SizeLimits;

/**
 * A deterministic automaton that extends facts to all values. It grows as they come. State 0 is
 * initial.
 */
public final class Hypothesis {
  public static final Configuration START = new Configuration(0, 0);

  private static final Piecewise UNKNOWN =
      new Piecewise(List.of(Piecewise.Stretch.uniform(0, 0, Branch.REFUSAL)));

  private final List<String> alphabet;
  private final boolean isFinished;
  private final List<Boolean> finals = new ArrayList<>();

  /** These two have an entry for each state and letter. */
  private final List<NavigableMap<Long, Fact>> facts = new ArrayList<>();

  private final List<Piecewise> rules = new ArrayList<>();
  private final BitSet unknownRules = new BitSet();
  private final BitSet turned = new BitSet();

  /** The version at which each fact came, by its rule and its value. */
  private final Map<List<Long>, Integer> ages = new HashMap<>();

  private long lowest;
  private int version;

  /** See {@link Fitting#of} for {@code isFinished}. */
  public Hypothesis(List<String> alphabet, boolean isFinished) {
    this.alphabet = alphabet;
    this.isFinished = isFinished;
  }

  /** The new state refuses each letter until it has a fact about it. */
  public int addState(boolean isFinal) {
    finals.add(isFinal);
    for (int letter = 0; letter < letters(); letter++) {
      facts.add(new TreeMap<>());
      rules.add(UNKNOWN);
    }
    unknownRules.set(rules.size() - letters(), rules.size());
    version++;
    return finals.size() - 1;
  }

  /** Each replaces an earlier fact about its value. */
  public void learn(int state, int letter, List<Fact> news) {
    NavigableMap<Long, Fact> known = facts.get(state * letters() + letter);
    for (Fact fact : news) {
      known.put(fact.x(), fact);
      ages.put(List.of((long) state * letters() + letter, fact.x()), version);
    }
    turned.clear(state * letters() + letter);
    refit(state * letters() + letter);
  }

  /** Drops the facts about a state at one value. */
  public void forget(int state, long value) {
    for (int index = state * letters(); index < (state + 1) * letters(); index++) {
      if (facts.get(index).remove(value) != null) {
        refit(index);
      }
    }
  }

  /** Gives the values between a rule's stretches to the other side. */
  public void turnGaps(int state, int letter) {
    turned.flip(state * letters() + letter);
    refit(state * letters() + letter);
  }

  /** Lets values go as low as this one, and further. */
  public void allow(long value) {
    if (value < lowest) {
      lowest = Sketch.lowestFor(value);
      IntStream.range(0, rules.size()).forEach(this::refit);
      version++;
    }
  }

  /**
   * Null if the letter is refused. One that is still being learnt also refuses to go below the
   * lowest value.
   */
  public @Nullable Configuration after(Configuration from, int letter) {
    Branch branch = rule(from.state(), letter).at(from.value());
    long value = branch.effect().apply(from.value());
    return branch.refuses() || value == Effect.NO_VALUE || (value < lowest && !isFinished)
        ? null
        : new Configuration(branch.target(), value);
  }

  /**
   * Like {@link #after}, but also null where a test should not go, as the value would soon
   * overflow.
   */
  public @Nullable Configuration safelyAfter(Configuration from, int letter) {
    Configuration next = after(from, letter);
    boolean multiplies =
        next != null
            && Math.abs(next.value()) > ProgramLearningStrategy.GREATEST_PRODUCT
            && (Math.abs(next.value()) > SizeLimits.LEARNT_VALUES / 2
                || rule(from.state(), letter).at(from.value()).effect() instanceof Effect.Scaled);
    return multiplies ? null : next;
  }

  /** Whether a node's answer is what the hypothesis expects, which is null for a refusal. */
  public boolean expects(@Nullable Configuration expected, Observations tree, int node) {
    return expected == null
        ? tree.isRefused(node)
        : !tree.isRefused(node)
            && tree.value(node) == expected.value()
            && tree.mayEnd(node) == isFinal(expected.state());
  }

  public Piecewise rule(int state, int letter) {
    return rules.get(state * letters() + letter);
  }

  /** The values that it has facts about. */
  public Set<Long> sampled(int state, int letter) {
    return facts.get(state * letters() + letter).keySet();
  }

  public boolean knows(int state, int letter) {
    return !unknownRules.get(state * letters() + letter);
  }

  public boolean isComplete() {
    return unknownRules.isEmpty();
  }

  /** The values at which some rule starts a further stretch. */
  public NavigableSet<Long> thresholds() {
    NavigableSet<Long> thresholds = new TreeSet<>();
    rules.forEach(
        rule ->
            rule.stretches().stream().skip(1).forEach(stretch -> thresholds.add(stretch.start())));
    return thresholds;
  }

  public boolean isFinished() {
    return isFinished;
  }

  public boolean isFinal(int state) {
    return finals.get(state);
  }

  public int states() {
    return finals.size();
  }

  public int letters() {
    return alphabet.size();
  }

  public List<String> alphabet() {
    return alphabet;
  }

  public long lowest() {
    return lowest;
  }

  /** It changes whenever the hypothesis does. */
  int version() {
    return version;
  }

  private void refit(int index) {
    List<Fact> known = List.copyOf(facts.get(index).values());
    Piecewise rule = known.isEmpty() ? UNKNOWN : Fitting.of(known, isFinished);
    rules.set(
        index,
        isFinished
            ? rule.polished(lowest)
            : rule.withGapsFilled(
                x -> ages.getOrDefault(List.of((long) index, x), 0), turned.get(index), lowest));
    unknownRules.set(index, known.isEmpty());
    version++;
  }
}
