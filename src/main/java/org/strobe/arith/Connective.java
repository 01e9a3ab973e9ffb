package org.strobe.arith;

/** A Boolean operation on two sets. */
enum Connective {
  AND,
  OR,
  AND_NOT;

  boolean apply(boolean left, boolean right) {
    return switch (this) {
      case AND -> left && right;
      case OR -> left || right;
      case AND_NOT -> left && !right;
    };
  }
}
