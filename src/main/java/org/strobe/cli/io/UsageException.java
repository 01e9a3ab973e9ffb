package org.strobe.cli.io;

/** The command was called wrongly, or cannot write its result. The message says how. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
