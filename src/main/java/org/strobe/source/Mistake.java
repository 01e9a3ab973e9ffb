package org.strobe.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Abandons the statement being read. {@link Mistakes} notes it, and reading goes on. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Message message;
  private final boolean aboutAName;

  public Mistake(Span where, String cause) {
    this(where, cause, "");
  }

  public Mistake(Span where, String cause, String help) {
    this(new Message(true, where, cause, help), false);
  }

  /** For a name that nothing declares, which is wrong whatever the values of parameters. */
  public static Mistake ofName(Span where, String cause, String help) {
    return new Mistake(new Message(true, where, cause, help), true);
  }

  private Mistake(@Nullable Message message, boolean aboutAName) {
    super(null, null, false, false);
    this.aboutAName = aboutAName;
    this.message = message;
  }

  /** Follows from a mistake that has been reported, and so says nothing. */
  public static Mistake consequence() {
    return new Mistake(null, false);
  }

  public boolean isAboutAName() {
    return aboutAName;
  }

  public Optional<Message> message() {
    return Optional.ofNullable(message);
  }
}
