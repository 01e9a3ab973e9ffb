package org.strobe.graph;

import java.util.List;
import org.strobe.arith.PeriodicSet;

/**
 * Finitely many control states, numbered from 0 and perhaps made on demand, and one counter that
 * starts at the domain's start. The optional methods let a search keep antichains.
 */
public interface CounterGraph {
  List<Integer> initial();

  List<Edge> edges(int control);

  /** The values at which the control state accepts. */
  PeriodicSet accepting(int control);

  Domain domain();

  /** Only control states of one family are asked whether they cover each other. */
  default int family(int control) {
    return control;
  }

  /** Whether {@code better} accepts every word that {@code worse} does, at each value. */
  default boolean covers(int better, int worse) {
    return better == worse;
  }

  /** Lighter control states tend to cover heavier ones, and are explored first. */
  default int weight(int control) {
    return 0;
  }

  /**
   * A lower bound on the letters of a word that the control state accepts. It is the same within a
   * family, and falls by at most 1 along an edge.
   */
  default int lettersNeeded(int control) {
    return 0;
  }

  /** Whether some edge so far has pairs that lie between two different bounds. */
  default boolean hasSearchedEdges() {
    return false;
  }

  /** True only if the control state accepts the same words at all values. */
  default boolean ignoresValue(int control) {
    return false;
  }
}
