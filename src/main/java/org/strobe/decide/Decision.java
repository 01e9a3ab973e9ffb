package org.strobe.decide;

import java.util.List;
import java.util.Optional;
import org.strobe.formula.Assignment;
import org.strobe.machine.DataWord;
import org.strobe.replay.Rejection;

/**
 * A proved verdict.
 *
 * @param witness the word that decided the question, where one did; it has been replayed
 * @param assignment the values that decided a question about a formula
 * @param rejections why the automata that were to accept the witness or the given word do not
 * @param vacuous whether an inclusion holds only because its smaller side is empty
 */
public record Decision(
    boolean holds,
    Optional<Witness> witness,
    Optional<Assignment> assignment,
    List<Rejection> rejections,
    boolean vacuous) {

  /**
   * A word that decides a question. Under the visibly semantics it holds {@link DataWord#UP} and
   * {@link DataWord#DOWN} as letters; under every semantics its values are the counter's.
   *
   * @param shortest whether no such word has fewer letters, by proof
   * @param acceptedBy for a comparison, the side as written that accepts the word
   */
  public record Witness(DataWord word, boolean shortest, Optional<Side> acceptedBy) {}

  /** A side of a comparison. */
  public enum Side {
    LEFT,
    RIGHT
  }

  static Decision of(boolean holds) {
    return new Decision(holds, Optional.empty(), Optional.empty(), List.of(), false);
  }

  Decision negated() {
    return new Decision(!holds, witness, assignment, rejections, false);
  }
}
