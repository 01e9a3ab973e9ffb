package org.strobe;

import java.util.List;
import org.strobe.learn.ask.MisbehaviourException;

/**
 * A system could not be started, hung, died, threw, talked nonsense, or answered one word in two
 * ways.
 */
public final class BadSubjectException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** From the last reset on. */
  private final String[] word;

  BadSubjectException(MisbehaviourException cause) {
    super(cause.getMessage(), cause.getCause());
    word = cause.word().toArray(String[]::new);
  }

  /** {@return the letters since the last reset, up to the one that went wrong} */
  public List<String> word() {
    return List.of(word);
  }
}
