package org.strobe.bdd;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Meter;

/** Copies diagrams from one table to another with their leaves mapped, and remembers the copies. */
public final class Rewrite {
  private final Bdd source;
  private final Bdd target;
  private final IntUnaryOperator leaves;
  private final Meter meter;
  private final Ints nodeCopies = new Ints();
  private final Ints leafCopies = new Ints();
  private IntPredicate hidden = track -> false;
  private @Nullable Pointwise join;

  /** {@code leaves} is asked once for each value. */
  public Rewrite(Bdd source, Bdd target, IntUnaryOperator leaves, Meter meter) {
    this.source = source;
    this.target = target;
    this.leaves = leaves;
    this.meter = meter;
  }

  /** The copies do not test these tracks, but join what lies on the two sides. */
  public Rewrite hiding(IntPredicate tracks, Pointwise joined) {
    hidden = tracks;
    join = joined;
    return this;
  }

  public int of(int reference) {
    Ints copies = reference < 0 ? leafCopies : nodeCopies;
    int index = reference < 0 ? ~reference : reference;
    int copy = copies.find(index);
    if (copy == Ints.ABSENT) {
      meter.step();
      if (reference < 0) {
        copy = ~leaves.applyAsInt(index);
      } else {
        int track = source.track(reference);
        int low = of(source.low(reference));
        int high = of(source.high(reference));
        copy =
            join != null && low != high && hidden.test(track)
                ? join.of(low, high)
                : target.shared(track, low, high);
      }
      copies.put(index, copy);
    }
    return copy;
  }
}
