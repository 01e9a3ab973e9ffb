package org.strobe;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strobe.decide.Decision;
import org.strobe.jobs.Answer;
import org.strobe.machine.Semantics;
import org.strobe.phrase.SetText;

/** The answer to a question. {@link Holds} and {@link Fails} are proved, for all values. */
public abstract sealed class Verdict {
  /** The question holds. */
  public static final class Holds extends Verdict {
    private Holds(Evidence evidence) {
      super("holds", evidence);
    }
  }

  /** The question fails. */
  public static final class Fails extends Verdict {
    private Fails(Evidence evidence) {
      super("fails", evidence);
    }
  }

  /** A limit or an interruption left the question open. */
  public static final class Unknown extends Verdict {
    Unknown(String reason) {
      super(
          "unknown", new Evidence(Optional.empty(), Optional.empty(), List.of(reason), List.of()));
    }

    /** {@return the limit that was reached, and what raises it} */
    public String reason() {
      return explanation().get(0);
    }
  }

  /** A side of a comparison, as it was written. */
  public enum Side {
    /** The first language. */
    LEFT,
    /** The second language. */
    RIGHT
  }

  /**
   * A word that decides a question. It has been replayed on each automaton alone, apart from the
   * search that found it.
   *
   * @param word the word
   * @param shortest whether it is proved that no such word has fewer letters
   * @param acceptedBy for a comparison, the one side that accepts the word
   */
  public record Witness(Word word, boolean shortest, Optional<Side> acceptedBy) {}

  /**
   * Values of a formula's free variables that decide a question, in the order of their names.
   *
   * @param numbers the number variables
   * @param sets the set variables, each written like <code>{1, 5..9}</code>, <code>{n: n % 2 = 0}
   *     </code> or <code>N</code>
   */
  public record Assignment(SortedMap<String, Long> numbers, SortedMap<String, String> sets) {
    /**
     * Copies the maps.
     *
     * @param numbers the number variables
     * @param sets the set variables
     */
    public Assignment {
      numbers = Collections.unmodifiableSortedMap(new TreeMap<>(numbers));
      sets = Collections.unmodifiableSortedMap(new TreeMap<>(sets));
    }
  }

  private record Evidence(
      Optional<Witness> witness,
      Optional<Assignment> assignment,
      List<String> explanation,
      List<Diagnostic> warnings) {}

  private final String name;
  private final Evidence evidence;

  private Verdict(String name, Evidence evidence) {
    this.name = name;
    this.evidence = evidence;
  }

  static Verdict of(Answer answer) {
    Decision decision = answer.decision();
    Evidence evidence =
        new Evidence(
            decision.witness().map(witness -> published(witness, answer.semantics())),
            decision.assignment().map(Verdict::published),
            answer.explanation(),
            answer.warnings().stream().map(Diagnostic::new).toList());
    return decision.holds() ? new Holds(evidence) : new Fails(evidence);
  }

  private static Witness published(Decision.Witness witness, Semantics semantics) {
    return new Witness(
        new Word(witness.word(), semantics),
        witness.shortest(),
        witness.acceptedBy().map(side -> Side.valueOf(side.name())));
  }

  private static Assignment published(org.strobe.formula.Assignment values) {
    SortedMap<String, String> sets = new TreeMap<>();
    values.sets().forEach((variable, set) -> sets.put(variable, SetText.of(set, values.lowest())));
    SortedMap<String, Long> numbers = new TreeMap<>(values.numbers());
    values.truths().forEach((variable, truth) -> numbers.put(variable, truth ? 1L : 0L));
    return new Assignment(numbers, sets);
  }

  /** {@return whether this is {@link Holds}; so false for an unknown verdict too} */
  public final boolean holds() {
    return this instanceof Holds;
  }

  /** {@return the word that decided a question about languages, where one did} */
  public final Optional<Witness> witness() {
    return evidence.witness();
  }

  /** {@return the values that decided a question about a formula, where some did} */
  public final Optional<Assignment> assignment() {
    return evidence.assignment();
  }

  /** {@return lines for people: who accepts the witness, and where the other side gets stuck} */
  public final List<String> explanation() {
    return evidence.explanation();
  }

  /** {@return a warning if an inclusion holds only because its smaller side is empty} */
  public final List<Diagnostic> warnings() {
    return evidence.warnings();
  }

  /** {@return holds, fails or unknown, and under it the explanation} */
  @Override
  public final String toString() {
    return explanation().isEmpty() ? name : name + "\n  " + String.join("\n  ", explanation());
  }
}
