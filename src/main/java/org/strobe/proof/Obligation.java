package org.strobe.proof;

import org.strobe.source.Unicode;

/**
 * Something that must be impossible for a proof to be right.
 *
 * @param failure in words, what a model of the query would show
 * @param query declarations and assertions in SMT-LIB 2
 * @param exact whether a model shows that the proof is wrong, and not just that the query was too
 *     weak
 */
public record Obligation(String failure, String query, boolean exact) {
  /** A script that leaves the solver as it found it, so that many can follow one another. */
  public String script() {
    return "; Impossible: "
        + Unicode.printable(failure)
        + "\n(set-logic QF_LIA)\n"
        + query
        + "(check-sat)\n(reset)\n\n";
  }
}
