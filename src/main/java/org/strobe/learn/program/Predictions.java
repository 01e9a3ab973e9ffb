package org.strobe.learn.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.strobe.learn.ask.Observations;
import org.strobe.learn.hypothesis.Configuration;
import org.strobe.learn.hypothesis.Hypothesis;

/**
 * Holds a hypothesis to what the system answers. A surprise is a node whose answer it does not
 * expect.
 */
final class Predictions {
  private record Visit(int node, Configuration expected) {}

  private Predictions() {}

  /** Asks a word after a node that is taken to be in the given configuration. */
  static int firstSurprise(
      Hypothesis hypothesis, Configuration from, Observations tree, int node, int[] word) {
    tree.ask(node, word);
    Configuration expected = from;
    int at = node;
    for (int index = 0; index < word.length && expected != null; index++) {
      at = tree.child(at, word[index]);
      expected = hypothesis.after(expected, word[index]);
      if (!hypothesis.expects(expected, tree, at)) {
        return at;
      }
    }
    return Observations.ABSENT;
  }

  /** Among all that was observed. It asks nothing. */
  static int shallowestSurprise(Hypothesis hypothesis, Observations tree) {
    Deque<Visit> queue = new ArrayDeque<>(List.of(new Visit(Observations.ROOT, Hypothesis.START)));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      for (int child = tree.firstChild(visit.node());
          child != Observations.ABSENT;
          child = tree.sibling(child)) {
        Configuration next = hypothesis.after(visit.expected(), tree.letter(child));
        if (!hypothesis.expects(next, tree, child)) {
          return child;
        }
        if (next != null) {
          queue.add(new Visit(child, next));
        }
      }
    }
    return Observations.ABSENT;
  }

  /**
   * The configurations before each letter of a word that the hypothesis does not refuse, and after
   * the last.
   */
  static List<Configuration> along(Hypothesis hypothesis, int[] word) {
    List<Configuration> run = new ArrayList<>(List.of(Hypothesis.START));
    for (int letter : word) {
      run.add(Objects.requireNonNull(hypothesis.after(run.get(run.size() - 1), letter)));
    }
    return run;
  }
}
