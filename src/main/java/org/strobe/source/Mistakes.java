package org.strobe.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the errors of one reading. */
public final class Mistakes {
  private static final int MOST_ERRORS = 20;

  private final List<Message> errors = new ArrayList<>();

  /** Notes a mistake, and ends the reading once there are too many. */
  public void add(Mistake mistake) {
    Optional<Message> message = mistake.message();
    if (message.isPresent()) {
      if (errors.size() == MOST_ERRORS) {
        throw new InvalidSpecException(inReadingOrder(), true);
      }
      errors.add(message.get());
    }
  }

  /** The result of a step, or empty with its mistake noted. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Mistake mistake) {
      add(mistake);
      return Optional.empty();
    }
  }

  /** Runs a whole reading, and throws if it made or noted any mistake. */
  public static <T> T orThrow(Function<Mistakes, T> reading) {
    Mistakes mistakes = new Mistakes();
    Optional<T> result = mistakes.attempt(() -> reading.apply(mistakes));
    if (!mistakes.errors.isEmpty()) {
      throw new InvalidSpecException(mistakes.inReadingOrder(), false);
    }
    return result.orElseThrow();
  }

  private List<Message> inReadingOrder() {
    List<Source> sources = errors.stream().map(error -> error.span().source()).toList();
    return errors.stream()
        .sorted(
            Comparator.comparingInt((Message error) -> sources.indexOf(error.span().source()))
                .thenComparingInt(error -> error.span().start()))
        .toList();
  }
}
