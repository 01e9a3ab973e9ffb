package org.strobe.examples.flink;

import org.apache.flink.runtime.throwable.ThrowableAnnotation;
import org.apache.flink.runtime.throwable.ThrowableType;

/** Input that the user must mend. Flink does not restart after it: a replay would fail again. */
@ThrowableAnnotation(ThrowableType.NonRecoverableError)
final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadInputException(String message) {
    super(message);
  }

  BadInputException(long line, String message) {
    this("line " + line + ": " + message);
  }
}
