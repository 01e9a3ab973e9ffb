package org.strobe.learn.program;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import org.strobe.learn.ask.Observations;
import org.strobe.learn.hypothesis.Configuration;
import org.strobe.learn.hypothesis.Hypothesis;
import org.strobe.strategy.ProgramLearningStrategy;

/**
 * How badly a state fits what was observed after a word.
 *
 * @param weight of the steps that differ; an early one weighs more than all later ones after it
 * @param tellingLetters those that differ early and in kind, and not just because a value is 0. A
 *     threshold may explain one such letter, but several are the sign of another state
 */
record Misfit(double weight, int tellingLetters) {
  static final Misfit NONE = new Misfit(0, 0);
  static final Misfit UNKNOWN = new Misfit(Double.MAX_VALUE, Integer.MAX_VALUE);

  /** How one observed step compares with what it is held to. */
  private enum Match {
    SAME,
    /** There is nothing to compare, or nothing after it. */
    ENDS,
    DIFFERS,
    DIFFERS_IN_KIND
  }

  /** {@code other} is where the comparison goes on, if the step is the same. */
  private record Compared<T>(Match match, int node, T other) {}

  /**
   * Compares the steps after two nodes whose values may differ. Two agree if they add the same, or
   * lead to the same value.
   */
  static Misfit between(Observations tree, int node, int model, int letters) {
    return of(
        tree,
        node,
        model,
        letters,
        (other, child) -> {
          int twin = tree.child(other, tree.letter(child));
          if (twin == Observations.ABSENT || (tree.isRefused(child) && tree.isRefused(twin))) {
            return new Compared<>(Match.ENDS, child, other);
          }
          long x = tree.value(tree.parent(child));
          long step = tree.value(child) - x;
          long otherStep = tree.value(twin) - tree.value(other);
          boolean sameReply =
              !tree.isRefused(child)
                  && !tree.isRefused(twin)
                  && tree.mayEnd(child) == tree.mayEnd(twin);
          if (sameReply && (step == otherStep || tree.value(child) == tree.value(twin))) {
            return new Compared<>(Match.SAME, child, twin);
          }
          boolean inKind =
              (x == 0) == (tree.value(other) == 0)
                  && (!sameReply || Long.signum(step) != Long.signum(otherStep));
          return new Compared<>(inKind ? Match.DIFFERS_IN_KIND : Match.DIFFERS, child, other);
        });
  }

  /** Compares the steps after a node with those that the hypothesis expects from a state. */
  static Misfit against(Hypothesis hypothesis, int state, Observations tree, int node) {
    return of(
        tree,
        node,
        new Configuration(state, tree.value(node)),
        hypothesis.letters(),
        (from, child) -> {
          Configuration next = hypothesis.after(from, tree.letter(child));
          Match match =
              !hypothesis.expects(next, tree, child)
                  ? Match.DIFFERS_IN_KIND
                  : next == null ? Match.ENDS : Match.SAME;
          return new Compared<>(match, child, next == null ? from : next);
        });
  }

  /** By a difference at the first step, or by a telling one. */
  boolean isClearlyBelow(Misfit other) {
    return weight < other.weight - 0.5
        || (weight < other.weight && tellingLetters < other.tellingLetters);
  }

  /** The kinder of two judgements of one state. */
  Misfit or(Misfit other) {
    return new Misfit(
        Math.min(weight, other.weight), Math.min(tellingLetters, other.tellingLetters));
  }

  /** Deep down, a difference after the first step is more likely a threshold ahead. */
  private static <T> Misfit of(
      Observations tree, int node, T start, int letters, BiFunction<T, Integer, Compared<T>> step) {
    int tellingSteps =
        tree.depth(node) <= ProgramLearningStrategy.FIRST_DEPTH
            ? ProgramLearningStrategy.TELLING_STEPS
            : 1;
    Deque<Compared<T>> queue = new ArrayDeque<>(List.of(new Compared<>(Match.SAME, node, start)));
    double weight = 0;
    BitSet telling = new BitSet();
    for (int count = 0;
        !queue.isEmpty() && count < ProgramLearningStrategy.COMPARED_STEPS;
        count++) {
      Compared<T> from = queue.remove();
      int steps = tree.depth(from.node()) - tree.depth(node);
      for (int child = tree.firstChild(from.node());
          child != Observations.ABSENT;
          child = tree.sibling(child)) {
        Compared<T> next = step.apply(from.other(), child);
        if (next.match() == Match.SAME) {
          queue.add(next);
        } else if (next.match() != Match.ENDS) {
          weight += Math.pow(2.0 * letters, -steps);
        }
        if (next.match() == Match.DIFFERS_IN_KIND && steps < tellingSteps) {
          telling.set(tree.letter(child));
        }
      }
    }
    return new Misfit(weight, telling.cardinality());
  }
}
