package org.strobe.reach.plain;

import java.util.function.LongUnaryOperator;

/** How some values of one control state were first reached: enough to find the one before each. */
final class Arrival {
  static final int START = -1;

  /** The control state before, or {@link #START}. */
  final int source;

  final String letter;

  /** From a value to the one before it. */
  final LongUnaryOperator before;

  /** Among the arrivals at its control state, once it has reached something. */
  int number = -1;

  Arrival(int source, String letter, LongUnaryOperator before) {
    this.source = source;
    this.letter = letter;
    this.before = before;
  }
}
