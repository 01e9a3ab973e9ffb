package org.strobe.cli;

/** The command was called wrongly, or cannot write its result. The message says how. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
