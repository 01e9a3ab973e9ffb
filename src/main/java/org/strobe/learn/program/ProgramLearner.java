package org.strobe.learn.program;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.learn.Numerals;
import org.strobe.learn.Sketch;
import org.strobe.learn.ask.MisbehaviourException;
import org.strobe.learn.ask.Observations;
import org.strobe.learn.ask.Responder;
import org.strobe.learn.hypothesis.Atlas;
import org.strobe.learn.hypothesis.Hypothesis;
import org.strobe.learn.hypothesis.Sketching;
import org.strobe.learn.hypothesis.Tidying;
import org.strobe.source.Digits;
import org.strobe.source.Lexicon;
import org.strobe.strategy.ProgramLearningStrategy;

/**
 * Learns a deterministic automaton from a system's answers. The value is in plain sight, so only
 * the states and the thresholds are hidden. It refines a hypothesis until rounds of ever deeper
 * tests find no surprise, so the result is tested, and not proved.
 */
public final class ProgramLearner {
  /**
   * What to learn, and how hard to try.
   *
   * @param depth the steps from the start up to which thresholds, resets and periods are looked for
   */
  public record Task(List<String> alphabet, int depth, long seed, long mostStates) {}

  private static final Duration BETWEEN_REPORTS = Duration.ofMillis(50);

  private final Task task;
  private final Budget budget;
  private final Consumer<String> progress;
  private Hypothesis hypothesis;
  private int testedDepth;
  private long nextReport = System.nanoTime();

  private ProgramLearner(Task task, Budget budget, Consumer<String> progress) {
    this.task = task;
    this.budget = budget;
    this.progress = progress;
    hypothesis = new Hypothesis(task.alphabet(), false);
  }

  /**
   * Asks the system until a hypothesis passes its tests.
   *
   * @param areEqual whether two sketches are proved to accept the same words
   * @param progress is told often, in a line for people, how far the work has come
   * @throws MisbehaviourException if the system breaks the protocol
   */
  public static Sketch learn(
      Responder system,
      Task task,
      BiPredicate<Sketch, Sketch> areEqual,
      Budget budget,
      Consumer<String> progress) {
    return new ProgramLearner(task, budget, progress).learn(system, areEqual);
  }

  private Sketch learn(Responder system, BiPredicate<Sketch, Sketch> areEqual) {
    Observations tree = new Observations(system, task.alphabet(), this::asked);
    Probes probes = new Probes(tree, task.alphabet().size(), new Random(task.seed()));
    Outcome<Sketch> outcome = Outcome.blocked(Obstacle.gaveUp("nothing was tried"));
    for (ProgramLearningStrategy.Attempt attempt : ProgramLearningStrategy.ATTEMPTS) {
      if (outcome
          .obstacle()
          .filter(obstacle -> obstacle.kind() == Obstacle.Kind.GAVE_UP)
          .isPresent()) {
        tree.repeatLatest();
        hypothesis = new Hypothesis(task.alphabet(), false);
        outcome =
            Outcome.of(
                () ->
                    learn(
                        tree,
                        new Refinement(
                            tree, hypothesis, probes, attempt, task.mostStates(), budget),
                        areEqual));
      }
    }
    return outcome.orRaise();
  }

  private Sketch learn(
      Observations tree, Refinement refinement, BiPredicate<Sketch, Sketch> areEqual) {
    // A threshold at the depth itself shows only some steps later, and after a way to its state.
    int fullDepth = task.depth() + task.depth() / 10 + ProgramLearningStrategy.FIRST_DEPTH;
    do {
      refinement.run();
    } while (findsASurprise(tree, refinement, fullDepth));
    Atlas atlas = refinement.atlas(fullDepth);
    Sketch plain = Sketching.of(hypothesis);
    Sketch sketch =
        Tidying.of(hypothesis, atlas, refinement.anchored(), budget)
            .filter(tidy -> Predictions.shallowestSurprise(tidy, tree) == Observations.ABSENT)
            .map(Sketching::of)
            .filter(tidy -> !atlas.isThin() || areEqual.test(tidy, plain))
            .orElse(plain);
    return sketch.withRemarks(remarks(sketch, tree, atlas));
  }

  private boolean findsASurprise(Observations tree, Refinement refinement, int fullDepth) {
    for (long depth = ProgramLearningStrategy.FIRST_DEPTH;
        ;
        depth *= ProgramLearningStrategy.DEEPENING) {
      boolean isLast = 2 * depth >= fullDepth;
      testedDepth = isLast ? fullDepth : (int) depth;
      if (new Examination(
              tree, hypothesis, refinement.atlas(testedDepth), testedDepth, isLast, task.seed())
          .findsASurprise()) {
        return true;
      }
      tree.repeatLatest();
      if (isLast) {
        return false;
      }
    }
  }

  private void asked(long letters) {
    budget.check();
    long most =
        (long) ProgramLearningStrategy.LETTERS_A_STEP
            * Math.max(task.depth(), ProgramLearningStrategy.DEPTH);
    if (letters > most) {
      throw Obstacle.tooLarge(
              "no hypothesis has passed its tests after "
                  + Numerals.counted(most, "letter")
                  + "; the last had "
                  + Numerals.counted(hypothesis.states(), "state")
                  + ". A greater --depth allows more")
          .raised();
    }
    if (System.nanoTime() - nextReport >= 0) {
      nextReport = System.nanoTime() + BETWEEN_REPORTS.toNanos();
      report(letters);
    }
  }

  private void report(long letters) {
    progress.accept(
        "learning: "
            + Numerals.counted(hypothesis.states(), "state")
            + ", depth "
            + Digits.grouped(testedDepth)
            + ", "
            + Numerals.counted(letters, "letter"));
  }

  private List<String> remarks(Sketch sketch, Observations tree, Atlas atlas) {
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "A hypothesis: it is tested, not proved. It agrees with the program on "
            + Numerals.counted(tree.wordsAsked(), "word")
            + " of "
            + Numerals.counted(tree.lettersAsked(), "letter")
            + " in all (seed "
            + task.seed()
            + "). Thresholds, resets and periods were looked for "
            + (atlas.isWhole()
                ? "among all the values that it reaches."
                : "up to " + Numerals.counted(task.depth(), "step") + " from the start."));
    List<String> refused =
        task.alphabet().stream()
            .filter(
                letter ->
                    sketch.arrows().stream().noneMatch(arrow -> arrow.letter().equals(letter)))
            .map(Lexicon::label)
            .toList();
    if (!refused.isEmpty()) {
      remarks.add("No test found a place where it takes: " + String.join(", ", refused) + ".");
    }
    return remarks;
  }
}
