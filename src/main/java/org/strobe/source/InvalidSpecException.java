package org.strobe.source;

import java.util.List;
import java.util.stream.Collectors;

/** A text could not be read. The message holds every error, rendered. */
public final class InvalidSpecException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Message> errors;

  InvalidSpecException(List<Message> errors, boolean thereAreMore) {
    super(
        errors.stream().map(Message::render).collect(Collectors.joining("\n"))
            + (thereAreMore ? "\nstopped after " + errors.size() + " errors" : ""));
    this.errors = List.copyOf(errors);
  }

  /** For a mistake that no reader met, but that ended the reading. */
  public static InvalidSpecException of(Mistake mistake) {
    return new InvalidSpecException(List.of(mistake.message().orElseThrow()), false);
  }

  /** There must be an error. */
  public static InvalidSpecException of(List<Message> errors) {
    return new InvalidSpecException(errors, false);
  }

  /** One or more, in the order of the text. */
  public List<Message> errors() {
    return errors;
  }
}
