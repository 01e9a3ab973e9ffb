package org.strobe.machine;

import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;

/**
 * What a transition of an OCA does to the counter: it adds any amount from {@code least} to {@code
 * most}, or sets it to that one value.
 */
public record Move(boolean sets, long least, long most) {
  public static Move by(long amount) {
    return new Move(false, amount, amount);
  }

  /** The amounts must not differ in sign. */
  public static Move byAnyOf(long least, long most) {
    return new Move(false, least, most);
  }

  public static Move to(long value) {
    return new Move(true, value, value);
  }

  /** Whether it adds one amount, as the paper's moves do. */
  public boolean isFixed() {
    return !sets && least == most;
  }

  /** The move from the values of a guard, all as distances from the lowest value. */
  public Block from(PeriodicSet guard, long lowest) {
    if (sets) {
      return new Block(guard, PeriodicSet.of(Checked.add(least, -lowest)), Shifts.ALL);
    }
    return isFixed()
        ? Block.move(guard, least)
        : new Block(guard, PeriodicSet.ALL, Shifts.range(least, most));
  }
}
