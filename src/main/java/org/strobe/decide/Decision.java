package org.strobe.decide;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.strobe.machine.Automaton;
import org.strobe.machine.Word;
import org.strobe.mso.Assignment;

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
   * A word that decides a question. Under the visibly semantics it holds {@link Word#UP} and {@link
   * Word#DOWN} as letters; under every semantics its values are the counter's.
   *
   * @param shortest whether no such word has fewer letters, by proof
   * @param acceptedBy for a comparison, the side as written that accepts the word
   */
  public record Witness(Word word, boolean shortest, Optional<Side> acceptedBy) {}

  /** A side of a comparison. */
  public enum Side {
    LEFT,
    RIGHT
  }

  /**
   * Where an automaton gives up on a word.
   *
   * @param read how many events it can read
   * @param states the states that it may be in after those
   * @param previous the value of the last event read, or 0
   * @param stuckAt the next event, or empty if it read them all and cannot accept
   */
  public record Rejection(
      Automaton automaton,
      BigInteger read,
      List<String> states,
      long previous,
      Optional<Word.Event> stuckAt) {}

  static Decision of(boolean holds) {
    return new Decision(holds, Optional.empty(), Optional.empty(), List.of(), false);
  }

  Decision negated() {
    return new Decision(!holds, witness, assignment, rejections, false);
  }
}
