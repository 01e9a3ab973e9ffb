package org.strobe.arith;

import java.util.List;
import java.util.function.BinaryOperator;

/** Folds a list as a balanced tree, so that many small operands cost n log n and not n². */
final class Balanced {
  private Balanced() {}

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
