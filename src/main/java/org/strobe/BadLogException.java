package org.strobe;

import org.strobe.log.LogException;

/**
 * A log cannot be read. The message has the place, the cause, the line and a way out. What was
 * found before it has been reported.
 */
public final class BadLogException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The name that the run was given. */
  private final String file;

  /** From 1. */
  private final long line;

  BadLogException(String file, LogException cause) {
    super(cause.render(file, true));
    this.file = file;
    this.line = cause.line();
  }

  /** {@return the name that the run was given for the file} */
  public String file() {
    return file;
  }

  /** {@return the line, from 1} */
  public long line() {
    return line;
  }
}
