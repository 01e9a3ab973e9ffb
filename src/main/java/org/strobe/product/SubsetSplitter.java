package org.strobe.product;

import java.util.function.BiConsumer;
import org.strobe.arith.PairSet;
import org.strobe.graph.StateSet;

/** The subset construction, one step at a time. */
interface SubsetSplitter {
  /**
   * Cuts a relation into the parts on which the subset has one and the same successor, and calls
   * back with each. A part may have no pairs. Edges that are searched are passed over.
   */
  void split(StateSet subset, String letter, PairSet relation, BiConsumer<StateSet, PairSet> part);
}
