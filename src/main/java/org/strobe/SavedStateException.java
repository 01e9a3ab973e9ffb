package org.strobe;

/** A monitor refuses a saved state: it is damaged, too new, or of another spec or expression. */
public final class SavedStateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SavedStateException(String reason) {
    super(reason);
  }
}
