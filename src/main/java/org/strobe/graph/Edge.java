package org.strobe.graph;

import org.strobe.arith.PeriodicRelation;

/** Reads a letter while the counter goes from x to any x' that the relation allows. */
public record Edge(String letter, PeriodicRelation relation, int target) {
  /** The letter of an edge that nobody observes. No user's letter holds a NUL. */
  public static final String SILENT = "\0";

  public boolean isSilent() {
    return letter.equals(SILENT);
  }
}
