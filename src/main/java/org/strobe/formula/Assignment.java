package org.strobe.formula;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strobe.arith.PeriodicSet;

/**
 * Values for a formula's free variables, in the order of their names.
 *
 * @param sets each holds its members' distances from {@code lowest}, the least value of a variable
 */
public record Assignment(
    SortedMap<String, Long> numbers,
    SortedMap<String, PeriodicSet> sets,
    SortedMap<String, Boolean> truths,
    long lowest) {
  public Assignment {
    numbers = Collections.unmodifiableSortedMap(new TreeMap<>(numbers));
    sets = Collections.unmodifiableSortedMap(new TreeMap<>(sets));
    truths = Collections.unmodifiableSortedMap(new TreeMap<>(truths));
  }

  public Assignment(
      SortedMap<String, Long> numbers, SortedMap<String, PeriodicSet> sets, long lowest) {
    this(numbers, sets, new TreeMap<>(), lowest);
  }
}
