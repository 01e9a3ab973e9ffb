package org.strobe.learn.ask;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.machine.DataWord;
import org.strobe.source.Digits;
import org.strobe.source.Lexicon;

/** Runs a word on a system, to see whether a counterexample is real. */
public final class Rehearsal {
  /** The answers are kept, for the word in an error. */
  private static final long LONGEST_WORD = 20_000_000;

  private Rehearsal() {}

  /** The letters of a word, in the order in which they first come. */
  public static List<String> lettersOf(DataWord word) {
    Set<String> letters = new LinkedHashSet<>();
    word.withEvents(
        event -> {
          letters.add(event.letter());
          return event;
        });
    return List.copyOf(letters);
  }

  /**
   * Where the system parts from the word, in a line for people; nothing if it gives every value and
   * may then end. Its alphabet is {@link #lettersOf} the word.
   */
  public static Optional<String> difference(Responder system, DataWord word, Budget budget) {
    if (word.length().compareTo(BigInteger.valueOf(LONGEST_WORD)) > 0) {
      throw Obstacle.tooLarge(
              "the word has "
                  + Digits.grouped(word.length())
                  + " events, and at most "
                  + Digits.grouped(LONGEST_WORD)
                  + " can be run")
          .raised();
    }
    List<String> alphabet = lettersOf(word);
    List<DataWord.Event> events = word.unrolled();
    Observations tree = new Observations(system, alphabet, letters -> budget.check());
    int node = Observations.ROOT;
    int[] letters = events.stream().mapToInt(event -> alphabet.indexOf(event.letter())).toArray();
    tree.ask(node, letters);
    for (int index = 0; index < letters.length; index++) {
      node = tree.child(node, letters[index]);
      DataWord.Event event = events.get(index);
      if (tree.isRefused(node) || tree.value(node) != event.value()) {
        return Optional.of(
            "at event "
                + Digits.grouped(index + 1L)
                + ", "
                + Lexicon.label(event.letter())
                + "("
                + event.value()
                + "), the program "
                + (tree.isRefused(node) ? "refuses the letter" : "answers " + tree.value(node)));
      }
    }
    return tree.mayEnd(node)
        ? Optional.empty()
        : Optional.of("the program gives every value, but says that the trace may not end there");
  }
}
