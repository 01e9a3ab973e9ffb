package org.strobe.learn.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.learn.ask.Observations;
import org.strobe.learn.hypothesis.Configuration;
import org.strobe.learn.hypothesis.Hypothesis;
import org.strobe.learn.hypothesis.Ways;
import org.strobe.strategy.ProgramLearningStrategy;

/**
 * Says which state a word leads to. A state has at most one anchor for each value: a node that
 * stands for it there.
 *
 * <p>Nodes of one value are told apart for certain, by a continuation that they answer differently.
 * Across values there is only likeness, and a wrong guess costs a threshold in the hypothesis,
 * never its truth.
 */
final class Anchors {
  /** In place of a state: none that there is. */
  static final int NEW = -1;

  private record Candidate(int state, Misfit misfit, int preference) {}

  private final Observations tree;
  private final Hypothesis hypothesis;
  private final Probes probes;
  private final int doubt;
  private final List<NavigableMap<Long, Integer>> byState = new ArrayList<>();

  /**
   * The anchors after which every letter was asked, and that others can therefore be likened to.
   */
  private final List<NavigableMap<Long, Integer>> models = new ArrayList<>();

  private final Set<Configuration> replaced = new HashSet<>();
  private int deepest;
  private int changes;

  /**
   * {@code doubt} is how many telling letters it takes to doubt the state that the hypothesis
   * expects.
   */
  Anchors(Observations tree, Hypothesis hypothesis, Probes probes, int doubt) {
    this.tree = tree;
    this.hypothesis = hypothesis;
    this.probes = probes;
    this.doubt = doubt;
  }

  /** Adds a state with this node as its first anchor. */
  int addState(int node) {
    int state = hypothesis.addState(tree.mayEnd(node));
    byState.add(new TreeMap<>());
    models.add(new TreeMap<>());
    probes.askEveryLetterAfter(node);
    probes.askAfter(node);
    add(state, node);
    return state;
  }

  /** Makes the node an anchor, unless the state has one at its value. */
  void add(int state, int node) {
    if (byState.get(state).putIfAbsent(tree.value(node), node) == null) {
      changes++;
      deepest = Math.max(deepest, tree.depth(node));
      if (IntStream.range(0, hypothesis.letters())
          .allMatch(letter -> tree.child(node, letter) != Observations.ABSENT)) {
        models.get(state).put(tree.value(node), node);
      }
    }
  }

  /**
   * Two nodes of one value are apart, though both seem to be in the state. The challenger becomes
   * its anchor if it is no deeper and clearly more like the state at other values, and the holder's
   * facts are then forgotten. That happens once at most, so that learning goes on.
   */
  boolean replaces(int state, int holder, int challenger) {
    long value = tree.value(holder);
    probes.askAfter(holder);
    probes.askAfter(challenger);
    if (tree.depth(challenger) > tree.depth(holder)
        || !unlikeness(challenger, state).isClearlyBelow(unlikeness(holder, state))
        || !replaced.add(new Configuration(state, value))) {
      return false;
    }
    byState.get(state).remove(value);
    models.get(state).remove(value);
    hypothesis.forget(state, value);
    add(state, challenger);
    return true;
  }

  int at(Configuration configuration) {
    return byState
        .get(configuration.state())
        .getOrDefault(configuration.value(), Observations.ABSENT);
  }

  /** The anchor of a state from which letters are cheapest to ask. */
  int shallowest(int state) {
    return Collections.min(byState.get(state).values(), Comparator.comparingInt(tree::depth));
  }

  /** It grows whenever an anchor is set. */
  int changes() {
    return changes;
  }

  Set<Configuration> all() {
    return IntStream.range(0, byState.size())
        .boxed()
        .flatMap(
            state ->
                byState.get(state).keySet().stream().map(value -> new Configuration(state, value)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * The state that fits a node best, or {@link #NEW}.
   *
   * @param expected the states that the hypothesis suggests. They win a tie, and one that is not
   *     refuted keeps the node from being new
   * @param source the state before the node's letter, which wins the next tie
   */
  int identify(int node, List<Integer> expected, int source) {
    probes.askAfter(node);
    List<Candidate> candidates = new ArrayList<>();
    for (int state = 0; state < hypothesis.states(); state++) {
      int anchor = at(new Configuration(state, tree.value(node)));
      if (anchor == node) {
        return state;
      }
      if (hypothesis.isFinal(state) == tree.mayEnd(node) && !isApart(node, anchor)) {
        int preference =
            expected.contains(state)
                ? 0
                : state == source ? 1 : anchor != Observations.ABSENT ? 2 : 3;
        candidates.add(
            new Candidate(
                state,
                anchor != Observations.ABSENT ? Misfit.NONE : misfit(node, state),
                preference));
      }
    }
    int needed =
        Math.abs(tree.value(node)) <= ProgramLearningStrategy.SMALL_VALUE
            ? Math.max(1, doubt - 1)
            : doubt;
    // Deep down, one letter that differs is more likely at a threshold than in a new state.
    int excused = tree.depth(node) > ProgramLearningStrategy.FIRST_DEPTH ? 1 : 0;
    boolean isAsExpected =
        candidates.stream()
            .anyMatch(
                candidate ->
                    candidate.preference() == 0 && candidate.misfit().tellingLetters() < needed);
    candidates.removeIf(
        candidate ->
            candidate.preference() > 0
                && (isAsExpected || candidate.misfit().tellingLetters() > excused));
    candidates.sort(
        Comparator.<Candidate>comparingDouble(candidate -> candidate.misfit().weight())
            .thenComparingInt(Candidate::preference));
    if (candidates.isEmpty()) {
      return NEW;
    }
    int best = candidates.get(0).state();
    for (Candidate rival : candidates.subList(1, candidates.size())) {
      if (rival.misfit().weight() == candidates.get(0).misfit().weight()
          && beats(rival.state(), best, node)) {
        best = rival.state();
      }
    }
    return isApart(node, at(new Configuration(best, tree.value(node))))
        ? identify(node, expected, source)
        : best;
  }

  private Misfit misfit(int node, int state) {
    return unlikeness(node, state)
        .or(
            hypothesis.isComplete()
                ? Misfit.against(hypothesis, state, tree, node)
                : Misfit.UNKNOWN);
  }

  /**
   * To the state's nearest models at other values. One at 0 counts only if there is no other, as
   * much is special there.
   */
  private Misfit unlikeness(int node, int state) {
    long value = tree.value(node);
    List<Integer> nearest =
        Stream.of(models.get(state).lowerEntry(value), models.get(state).higherEntry(value))
            .filter(Objects::nonNull)
            .map(Map.Entry::getValue)
            .toList();
    return nearest.stream()
        .filter(model -> nearest.size() == 1 || tree.value(model) != 0)
        .map(model -> Misfit.between(tree, node, model, hypothesis.letters()))
        .reduce(Misfit.UNKNOWN, Misfit::or);
  }

  private boolean isApart(int node, int anchor) {
    if (anchor == Observations.ABSENT) {
      return false;
    } else if (tree.areApart(node, anchor)) {
      return true;
    }
    probes.askAfter(anchor);
    return tree.areApart(node, anchor);
  }

  /**
   * Asks a word on which the hypothesis has the two states differ, and says whether the rival was
   * right.
   */
  private boolean beats(int rival, int holder, int node) {
    Configuration one = new Configuration(rival, tree.value(node));
    Configuration other = new Configuration(holder, tree.value(node));
    return hypothesis.isComplete()
        && Ways.separating(
                hypothesis,
                one,
                other,
                ProgramLearningStrategy.SEARCHED_CONFIGURATIONS + 4 * deepest)
            .filter(
                word ->
                    Predictions.firstSurprise(hypothesis, one, tree, node, word)
                        == Observations.ABSENT)
            .isPresent();
  }
}
