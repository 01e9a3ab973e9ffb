package org.strobe.arith;

import java.util.List;
import java.util.function.UnaryOperator;
import org.strobe.budget.Meter;

/**
 * A set of pairs (x, x') of naturals, as far as a search needs to know it. The paper's are {@link
 * PeriodicRelation}s. Every operation is exact unless it says otherwise, or raises an obstacle.
 */
public interface PairSet {
  boolean contains(long value, long next);

  PeriodicSet image(PeriodicSet values);

  /** The image, with the steps of any search for it counted. */
  default PeriodicSet image(PeriodicSet values, Meter meter) {
    return image(values);
  }

  PeriodicSet preimage(PeriodicSet values);

  /** The pairs that are known to belong without a search. */
  default PairSet lowerBound() {
    return this;
  }

  /** The pairs that only a search could rule out, with those that belong. */
  default PairSet upperBound() {
    return this;
  }

  /**
   * The values x for which (x, x + shift) is a pair. Past {@link Checked#LAST_BORDER} some may be
   * missing.
   */
  PeriodicSet domainAt(long shift);

  PairSet inverse();

  /** True only if there is no pair. */
  boolean isEmpty();

  /** Whether its form alone shows that there is no pair. */
  boolean hasNoParts();

  /** Whether its form shows that it looks at x' alone. */
  boolean ignoresPrevious();

  /**
   * The sets that it is the union of, each as a map from values to their image or a superset of
   * that.
   */
  List<UnaryOperator<PeriodicSet>> partImages();
}
