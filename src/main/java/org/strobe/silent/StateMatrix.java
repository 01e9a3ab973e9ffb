package org.strobe.silent;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Meter;

/** A relation between states, as one bit set a row. Never changed once it is built. */
record StateMatrix(List<BitSet> rows) {
  static StateMatrix empty(int size) {
    return new StateMatrix(Stream.generate(BitSet::new).limit(size).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StateMatrix that && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return rows.hashCode();
  }

  /** The states that follow any of the given ones. */
  BitSet after(BitSet states) {
    BitSet next = new BitSet();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      next.or(rows.get(state));
    }
    return next;
  }

  StateMatrix then(StateMatrix other) {
    return new StateMatrix(rows.stream().map(other::after).toList());
  }

  StateMatrix transposed() {
    StateMatrix turned = empty(rows.size());
    for (int source = 0; source < rows.size(); source++) {
      for (int target : rows.get(source).stream().toArray()) {
        turned.rows.get(target).set(source);
      }
    }
    return turned;
  }

  /** The reflexive and transitive closure of the union of two matrices. Costs size³ / 64. */
  StateMatrix closedWith(StateMatrix other, Meter meter) {
    StateMatrix closed = empty(rows.size());
    for (int state = 0; state < rows.size(); state++) {
      closed.rows.get(state).or(rows.get(state));
      closed.rows.get(state).or(other.rows.get(state));
      closed.rows.get(state).set(state);
    }
    for (int via = 0; via < rows.size(); via++) {
      meter.spend(rows.size() + 64L);
      for (BitSet row : closed.rows) {
        if (row.get(via)) {
          row.or(closed.rows.get(via));
        }
      }
    }
    return closed;
  }
}
