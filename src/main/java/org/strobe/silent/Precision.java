package org.strobe.silent;

import org.strobe.strategy.ClosureStrategy;

/** What may stand in for a closure of silent moves that is too complex to have exactly. */
enum Precision {
  /** Nothing may. */
  EXACT(ClosureStrategy.BLOCKS_A_STATE),
  /** A subset. */
  CAUTIOUS(ClosureStrategy.BLOCKS_BEFORE_APPROXIMATING),
  /** A superset. */
  GENEROUS(ClosureStrategy.BLOCKS_BEFORE_APPROXIMATING),
  /** A superset of one block a state, which is always cheap. */
  COARSE(1);

  /** The blocks that a state takes as they are. */
  final int blocks;

  Precision(int blocks) {
    this.blocks = blocks;
  }
}
