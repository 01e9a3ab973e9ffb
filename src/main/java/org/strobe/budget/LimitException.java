package org.strobe.budget;

/** A limit ended the work. The message names the limit, and is the reason of an unknown verdict. */
public class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitException(String reason) {
    super(reason, null, false, false);
  }
}
