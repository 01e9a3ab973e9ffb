package org.strobe.translate;

import java.util.function.BiConsumer;
import org.strobe.arith.Relation;

/** The subset construction, one step at a time. */
interface Subsets {
  /**
   * Cuts a relation into the parts on which the subset has one and the same successor, and calls
   * back with each. A part may have no pairs.
   */
  void split(
      IntTuple subset, String letter, Relation relation, BiConsumer<IntTuple, Relation> part);
}
