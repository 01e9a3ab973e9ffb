package org.strobe.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Abandons the statement being read. {@link Mistakes} notes it, and reading goes on. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Message message;

  public Mistake(Span where, String cause) {
    this(where, cause, "");
  }

  public Mistake(Span where, String cause, String help) {
    this(new Message(true, where, cause, help));
  }

  private Mistake(@Nullable Message message) {
    super(null, null, false, false);
    this.message = message;
  }

  /** Follows from a mistake that has been reported, and so says nothing. */
  public static Mistake consequence() {
    return new Mistake(null);
  }

  Optional<Message> message() {
    return Optional.ofNullable(message);
  }
}
