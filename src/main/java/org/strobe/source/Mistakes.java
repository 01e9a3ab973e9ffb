package org.strobe.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the errors and warnings of one reading, each once. */
public final class Mistakes {
  private static final int MOST_ERRORS = 20;

  private final Set<Message> errors = new LinkedHashSet<>();
  private final List<Message> warnings = new ArrayList<>();
  private String context = "";
  private boolean onlyNames;
  private boolean endless;

  /** One that lets a reading go on past any number of errors, and keeps the first ones. */
  public static Mistakes withoutEnd() {
    Mistakes mistakes = new Mistakes();
    mistakes.endless = true;
    return mistakes;
  }

  /** Notes a mistake, and ends the reading once there are too many. */
  public void add(Mistake mistake) {
    Optional<Message> noted =
        mistake.message().filter(message -> !onlyNames || mistake.isAboutAName());
    if (noted.isPresent() && !(endless && errors.size() == MOST_ERRORS)) {
      Message message = noted.get();
      if (errors.size() == MOST_ERRORS) {
        throw new InvalidSpecException(errors(), true);
      }
      errors.add(
          mistake.isAboutAName()
              ? message
              : new Message(true, message.span(), message.text() + context, message.help()));
    }
  }

  public void warn(Span where, String text, String help) {
    if (!onlyNames) {
      warnings.add(new Message(false, where, text, help));
    }
  }

  /** The warnings since the last call. */
  public List<Message> takeWarnings() {
    List<Message> taken = warnings.stream().distinct().toList();
    warnings.clear();
    return taken;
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

  /** Like {@link #attempt}, and each error says what was being read, such as Ring(0). */
  public <T> Optional<T> attemptIn(String instance, Supplier<T> step) {
    String outer = context;
    context = ", in " + instance;
    try {
      return attempt(step);
    } finally {
      context = outer;
    }
  }

  /** Takes a step with made-up values, and so notes only the names that nothing declares. */
  public void rehearse(Supplier<?> step) {
    boolean outer = onlyNames;
    onlyNames = true;
    try {
      attempt(step);
    } finally {
      onlyNames = outer;
    }
  }

  /** Ends the reading if a mistake has been noted. */
  public void requireNone() {
    if (!errors.isEmpty()) {
      throw Mistake.consequence();
    }
  }

  /** Runs a whole reading, and throws if it made or noted any mistake. */
  public static <T> T orThrow(Function<Mistakes, T> reading) {
    Mistakes mistakes = new Mistakes();
    Optional<T> result = mistakes.attempt(() -> reading.apply(mistakes));
    if (!mistakes.errors.isEmpty()) {
      throw new InvalidSpecException(mistakes.errors(), false);
    }
    return result.orElseThrow();
  }

  /** In the order of the text. */
  public List<Message> errors() {
    List<Source> sources = errors.stream().map(error -> error.span().source()).toList();
    return errors.stream()
        .sorted(
            Comparator.comparingInt((Message error) -> sources.indexOf(error.span().source()))
                .thenComparingInt(error -> error.span().start()))
        .toList();
  }
}
