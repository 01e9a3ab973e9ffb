package org.strobe;

import java.util.List;
import org.strobe.source.InvalidSpecException;

/** A spec, or a text read in its scope, has errors. The message shows them all, with carets. */
public final class SpecException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> errors;

  SpecException(InvalidSpecException invalid) {
    super(invalid.getMessage());
    this.errors = invalid.errors().stream().map(Diagnostic::new).toList();
  }

  /** {@return one to twenty errors, in the order of the text} */
  public List<Diagnostic> errors() {
    return errors;
  }
}
