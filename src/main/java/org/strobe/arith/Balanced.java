package org.strobe.arith;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToLongFunction;

/** Folds a list as a balanced tree, so that many small operands cost n log n and not n². */
final class Balanced {
  private Balanced() {}

  /**
   * Folds operands of equal period first, and then goes from short periods to long ones, so that
   * what cancels out does so before the joint period grows.
   */
  static <T> T byPeriod(
      List<T> operands, ToLongFunction<T> period, T ifNone, BinaryOperator<T> operation) {
    if (operands.size() <= 2) {
      return fold(operands, ifNone, operation);
    }
    SortedMap<Long, List<T>> groups = new TreeMap<>();
    for (T operand : operands) {
      groups.computeIfAbsent(period.applyAsLong(operand), unused -> new ArrayList<>()).add(operand);
    }
    return groups.values().stream()
        .map(group -> fold(group, ifNone, operation))
        .reduce(operation)
        .orElse(ifNone);
  }

  static <T> T fold(List<T> operands, T ifNone, BinaryOperator<T> operation) {
    int size = operands.size();
    if (size <= 1) {
      return size == 0 ? ifNone : operands.get(0);
    }
    return operation.apply(
        fold(operands.subList(0, size / 2), ifNone, operation),
        fold(operands.subList(size / 2, size), ifNone, operation));
  }
}
