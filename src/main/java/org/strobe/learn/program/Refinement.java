package org.strobe.learn.program;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.learn.ask.Observations;
import org.strobe.learn.hypothesis.Atlas;
import org.strobe.learn.hypothesis.Configuration;
import org.strobe.learn.hypothesis.Fact;
import org.strobe.learn.hypothesis.Hypothesis;
import org.strobe.source.Lexicon;
import org.strobe.strategy.ProgramLearningStrategy;

/**
 * Makes a hypothesis agree with all that was observed. A surprise is traced to one transition at
 * one value, as Rivest and Schapire do for finite automata, and becomes a fact. The threshold
 * between two facts that differ is then found by bisection.
 */
final class Refinement {

  private final Observations tree;
  private final Hypothesis hypothesis;
  private final Probes probes;
  private final Anchors anchors;
  private final int mostCases;
  private final Budget budget;
  private final long mostStates;
  private final Bisection bisection;
  private @Nullable Atlas atlas;

  /**
   * The depth within which thresholds are made exact: that of the tests, or of the longest
   * surprise.
   */
  private int horizon = ProgramLearningStrategy.FIRST_DEPTH;

  Refinement(
      Observations tree,
      Hypothesis hypothesis,
      Probes probes,
      ProgramLearningStrategy.Attempt attempt,
      long mostStates,
      Budget budget) {
    this.tree = tree;
    this.hypothesis = hypothesis;
    this.probes = probes;
    this.anchors = new Anchors(tree, hypothesis, probes, attempt.doubt());
    this.mostCases = attempt.cases();
    this.mostStates = mostStates;
    this.budget = budget;
    this.bisection = new Bisection(tree, hypothesis, () -> atlas(horizon));
    anchors.addState(Observations.ROOT);
  }

  /** Returns once no observation is a surprise, and every threshold is exact. */
  void run() {
    boolean changed = true;
    while (changed) {
      budget.check();
      hypothesis.allow(tree.leastValue());
      changed = completeARule() || narrowAGap() || mendASurprise();
    }
  }

  /** The configurations about which there may be facts. */
  Set<Configuration> anchored() {
    return anchors.all();
  }

  /** The atlas of the present hypothesis, at least that deep. */
  Atlas atlas(int depth) {
    if (depth > horizon) {
      horizon = depth;
      bisection.reopen();
    }
    if (atlas == null || !atlas.covers(depth)) {
      atlas = new Atlas(hypothesis, depth);
    }
    return atlas;
  }

  private boolean completeARule() {
    for (int state = 0; state < hypothesis.states() && !hypothesis.isComplete(); state++) {
      for (int letter = 0; letter < hypothesis.letters(); letter++) {
        if (!hypothesis.knows(state, letter)) {
          observe(state, anchors.shallowest(state), letter, List.of());
          return true;
        }
      }
    }
    return false;
  }

  private boolean narrowAGap() {
    Optional<Bisection.Trial> next = bisection.next();
    if (next.isEmpty()) {
      return false;
    }
    Bisection.Trial trial = next.get();
    int anchor = anchors.at(trial.at());
    int surprise =
        anchor != Observations.ABSENT
            ? Observations.ABSENT
            : Predictions.firstSurprise(
                hypothesis, Hypothesis.START, tree, Observations.ROOT, trial.way().toArray());
    if (surprise != Observations.ABSENT) {
      mend(surprise);
      return true;
    }
    int node =
        anchor != Observations.ABSENT ? anchor : tree.ask(Observations.ROOT, trial.way().toArray());
    if (isConfirmed(trial.at().state(), node) || !mendOnTheWayTo(node)) {
      observe(trial.at().state(), node, trial.letter(), trial.targets());
    }
    return true;
  }

  private boolean mendASurprise() {
    int surprise = Predictions.shallowestSurprise(hypothesis, tree);
    if (surprise != Observations.ABSENT) {
      mend(surprise);
    }
    return surprise != Observations.ABSENT;
  }

  /**
   * Finds a place in the word where its rest is a surprise after the usual word for the
   * configuration there, but no longer after the usual word for the next one. The transition
   * between them is wrong.
   */
  private void mend(int surprise) {
    int[] word = tree.word(Observations.ROOT, surprise);
    List<Configuration> run = Predictions.along(hypothesis, Arrays.copyOf(word, word.length - 1));
    Atlas map = atlas(word.length + ProgramLearningStrategy.FIRST_DEPTH);
    IntUnaryOperator usual =
        index -> usualNode(run.get(index), tree.ancestor(surprise, index), map);
    int wrong =
        lastHolding(
            word.length,
            index ->
                Predictions.firstSurprise(
                        hypothesis,
                        run.get(index),
                        tree,
                        usual.applyAsInt(index),
                        Arrays.copyOfRange(word, index, word.length))
                    != Observations.ABSENT);
    int state = run.get(wrong).state();
    int node = usual.applyAsInt(wrong);
    int letter = word[wrong];
    if (!isConfirmed(state, node) && mendOnTheWayTo(node)) {
      return;
    }
    Configuration expected = hypothesis.after(run.get(wrong), letter);
    int child = tree.child(node, letter);
    if (expected != null && hypothesis.expects(expected, tree, child)) {
      int twin = usual.applyAsInt(wrong + 1);
      int[] rest = Arrays.copyOfRange(word, wrong + 1, word.length);
      probes.addWitness(
          expected.value(),
          tree.word(child, Predictions.firstSurprise(hypothesis, expected, tree, child, rest)));
      if (anchors.replaces(expected.state(), twin, child)
          || (!isConfirmed(expected.state(), twin) && mendOnTheWayTo(twin))) {
        return;
      }
      anchors.add(expected.state(), twin);
    }
    observe(state, node, letter, expected == null ? List.of() : List.of(expected.state()));
  }

  /**
   * An anchor, or else the node of the atlas's word if the system agrees on it, or else the given
   * one.
   */
  private int usualNode(Configuration configuration, int otherwise, Atlas map) {
    int node = anchors.at(configuration);
    if (node == Observations.ABSENT && map.find(configuration) != Atlas.ABSENT) {
      node = reach(map.word(0, map.find(configuration)));
    }
    return node == Observations.ABSENT ? otherwise : node;
  }

  /** The word's node, unless the way there holds a surprise. */
  private int reach(int[] word) {
    return Predictions.firstSurprise(hypothesis, Hypothesis.START, tree, Observations.ROOT, word)
            == Observations.ABSENT
        ? tree.ask(Observations.ROOT, word)
        : Observations.ABSENT;
  }

  private boolean isConfirmed(int state, int node) {
    return anchors.at(new Configuration(state, tree.value(node))) == node
        || anchors.identify(node, List.of(state), state) == state;
  }

  /**
   * The node is not in the state that its word leads to. Mends the transition where the two part,
   * and returns whether that gave a new transition or anchor.
   */
  private boolean mendOnTheWayTo(int node) {
    int[] word = tree.word(Observations.ROOT, node);
    List<Configuration> run = Predictions.along(hypothesis, word);
    int last =
        lastHolding(
            word.length, index -> isConfirmed(run.get(index).state(), tree.ancestor(node, index)));
    Configuration from = run.get(last);
    int known = anchors.changes();
    anchors.add(from.state(), tree.ancestor(node, last));
    observe(from.state(), anchors.at(from), word[last], List.of(run.get(last + 1).state()));
    return anchors.changes() > known
        || !run.get(last + 1).equals(hypothesis.after(from, word[last]));
  }

  /** Asks a letter after a node of the state, and makes a fact of the answer. */
  private void observe(int state, int node, int letter, List<Integer> expectedTargets) {
    anchors.add(state, node);
    int child = tree.ask(node, new int[] {letter});
    Fact fact = Fact.refusal(tree.value(node));
    if (!tree.isRefused(child)) {
      if (expectedTargets.isEmpty() && hypothesis.knows(state, letter)) {
        // A letter that was thought to be refused may lead anywhere, and a wrong guess deep down is
        // dear.
        probes.askEveryLetterAfter(child);
      }
      int target = anchors.identify(child, expectedTargets, state);
      if (target == Anchors.NEW && hypothesis.states() >= mostStates) {
        throw Obstacle.tooLarge(
                "the program has more than "
                    + mostStates
                    + " states besides its value, as if it hid a second counter; --max-states raises the limit")
            .raised();
      }
      fact =
          new Fact(
              tree.value(node),
              tree.value(child),
              target == Anchors.NEW ? anchors.addState(child) : target);
    }
    hypothesis.allow(tree.leastValue());
    hypothesis.learn(state, letter, List.of(fact));
    if (hypothesis.rule(state, letter).cases() > mostCases) {
      throw Obstacle.gaveUp(
              "the answers to "
                  + Lexicon.label(hypothesis.alphabet().get(letter))
                  + " follow no rule that can be learnt: steps, resets, factors and rounding, in up to "
                  + mostCases
                  + " cases")
          .raised();
    }
  }

  /**
   * An index at which a test holds, while at the next it does not. It must hold at 0 and fail at
   * {@code end}. The search starts at the end, where the cause mostly lies.
   */
  private static int lastHolding(int end, IntPredicate test) {
    int high = end;
    int low = end - 1;
    for (int stride = 1; low > 0 && !test.test(low); stride *= 4) {
      high = low;
      low = Math.max(0, low - stride);
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
