package org.strobe.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the errors of one reading. */
final class Mistakes {
  private final List<Message> errors = new ArrayList<>();

  /** Notes a mistake, and ends the reading once there are too many. */
  void add(Mistake mistake) {
    Optional<Message> message = mistake.message();
    if (message.isPresent()) {
      if (errors.size() == ReadingLimits.ERRORS) {
        throw new InvalidSpecException(inReadingOrder(), true);
      }
      errors.add(message.get());
    }
  }

  /** The result of a step, or empty with its mistake noted. */
  <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Mistake mistake) {
      add(mistake);
      return Optional.empty();
    }
  }

  /** Runs a whole reading on a deep stack, and throws if it made or noted any mistake. */
  static <T> T orThrow(String sourceName, Function<Mistakes, T> reading) {
    Mistakes mistakes = new Mistakes();
    Optional<T> result = Optional.empty();
    try {
      result = DeepStack.call(() -> mistakes.attempt(() -> reading.apply(mistakes)));
    } catch (OutOfMemoryError e) {
      mistakes.add(
          new Mistake(
              Span.ofFile(sourceName),
              "there is not enough memory to read this spec",
              "STROBE_OPTS=-Xmx8g, say, raises the limit"));
    } catch (StackOverflowError e) {
      mistakes.add(ReadingLimits.tooDeep(Span.ofFile(sourceName), "definitions"));
    }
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
