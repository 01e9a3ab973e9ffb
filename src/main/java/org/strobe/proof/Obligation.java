package org.strobe.proof;

import org.strobe.source.Unicode;

/**
 * Something that must be impossible for a proof to be right.
 *
 * @param failure in words, what a model of the query would show
 * @param query declarations and assertions in SMT-LIB 2
 */
public record Obligation(String failure, String query, boolean hasQuantifiers) {
  /** A script that leaves the solver as it found it, so that many can follow one another. */
  public String script() {
    return "; Impossible: "
        + Unicode.printable(failure)
        + "\n(set-logic "
        + (hasQuantifiers ? "LIA" : "QF_LIA")
        + ")\n"
        + query
        + "(check-sat)\n(reset)\n\n";
  }
}
