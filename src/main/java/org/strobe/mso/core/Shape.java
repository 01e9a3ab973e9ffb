package org.strobe.mso.core;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strobe.mso.linear.Tracks;

/**
 * What a {@link Node} is, in the few forms that all formulas come down to. It speaks of the node's
 * own tracks v0, v1, ...
 */
public sealed interface Shape {
  /** True. */
  record Truth() implements Shape {}

  /** With one track, v0 ≥ constant; with two, v1 - v0 ≥ constant. If exact, = in place of ≥. */
  record Bound(long constant, boolean exact) implements Shape {
    // Written out: every check gets here, and linking the generated methods takes milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Bound that && constant == that.constant && exact == that.exact;
    }

    @Override
    public int hashCode() {
      return 31 * Long.hashCode(constant) + Boolean.hashCode(exact);
    }
  }

  /**
   * constant + the sum of coefficient i times vi ≥ 0, where that is no {@link Bound}: it has a
   * factor, or a constant that periodic sets cannot reach. Only {@code scaled} gives it a meaning.
   */
  record Inequality(List<Long> coefficients, BigInteger constant) implements Shape {}

  /** (constant + the sum of coefficient i times vi) % modulus < width. */
  record Residue(List<Long> coefficients, long constant, long modulus, long width)
      implements Shape {}

  /** The set holds the offset plus the number, or the offset alone if the set is the only track. */
  record Member(long offset) implements Shape {}

  /** v0 ⊆ v1, or the other way round. */
  record Inclusion(boolean reversed) implements Shape {}

  /** Two or more operands, none of them a conjunction. */
  record Conjunction(List<Core> operands) implements Shape {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Conjunction that && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return operands.hashCode();
    }
  }

  /** Both operands hold, or neither. */
  record Equivalence(Core left, Core right) implements Shape {}

  /** The body has a numbering of its own, in which the node's track i is the i-th that is free. */
  record Exists(List<Integer> bound, Core body) implements Shape {
    public int[] free() {
      return Tracks.minus(body.tracks(), Tracks.of(bound));
    }
  }

  default List<Core> parts() {
    if (this instanceof Conjunction conjunction) {
      return conjunction.operands();
    } else if (this instanceof Equivalence equivalence) {
      return List.of(equivalence.left(), equivalence.right());
    } else if (this instanceof Exists exists) {
      return List.of(exists.body());
    }
    return List.of();
  }
}
