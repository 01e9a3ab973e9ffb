package org.strobe.spec.index;

import java.util.Optional;
import org.strobe.source.Span;
import org.strobe.spec.parse.Syntax;

/**
 * A declaration or a check.
 *
 * @param keyword its first word
 * @param name the name that it declares, or the path that it imports, if it has one
 * @param span all of it, with its block
 */
public record Statement(String keyword, Optional<Syntax.Name> name, Span span) {
  public boolean hasStates() {
    return keyword.equals("strong") || keyword.equals("oca");
  }
}
