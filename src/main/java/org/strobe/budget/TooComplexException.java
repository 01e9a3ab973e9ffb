package org.strobe.budget;

/**
 * One method gave up on its input, by a counted size and so on every run. Unlike a time-out, this
 * may be caught in order to try another method.
 */
public final class TooComplexException extends LimitException {
  private static final long serialVersionUID = 1L;

  public TooComplexException(String reason) {
    super(reason);
  }
}
