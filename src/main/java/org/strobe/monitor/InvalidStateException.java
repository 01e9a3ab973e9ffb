package org.strobe.monitor;

/** Bytes are not a state that was saved from this language. */
public final class InvalidStateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidStateException(String reason) {
    super(reason);
  }

  static InvalidStateException damaged() {
    return new InvalidStateException("the saved state is damaged or cut off");
  }
}
