package org.strobe.draw;

/** A picture was refused because nobody could read it. The message says the way out. */
public final class TooLargeToReadException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooLargeToReadException(String message) {
    super(message);
  }
}
