package org.strobe.draw.svg;

/** A picture was refused because nobody could read it. The message says the way out. */
public final class TooLargeToReadException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TooLargeToReadException(String message) {
    super(message);
  }
}
