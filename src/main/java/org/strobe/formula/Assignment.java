package org.strobe.formula;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strobe.arith.PeriodicSet;

/** Values for a formula's free variables, in the order of their names. */
public record Assignment(SortedMap<String, Long> numbers, SortedMap<String, PeriodicSet> sets) {
  public Assignment {
    numbers = Collections.unmodifiableSortedMap(new TreeMap<>(numbers));
    sets = Collections.unmodifiableSortedMap(new TreeMap<>(sets));
  }
}
