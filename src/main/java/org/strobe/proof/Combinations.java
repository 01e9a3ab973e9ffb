package org.strobe.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.strobe.budget.Budget;

/** Products of lists. */
public final class Combinations {
  private Combinations() {}

  /** Every way to choose one of each list. Each counts as a state. */
  public static <T> List<List<T>> of(List<List<T>> choices, Budget budget) {
    List<List<T>> tuples = List.of(List.of());
    for (List<T> choice : choices) {
      List<List<T>> longer = new ArrayList<>();
      for (List<T> tuple : tuples) {
        budget.addState(longer.size());
        choice.forEach(last -> longer.add(Stream.concat(tuple.stream(), Stream.of(last)).toList()));
      }
      tuples = longer;
    }
    return tuples;
  }
}
