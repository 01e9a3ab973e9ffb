package org.strobe.arith;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Outcome;

/**
 * The pairs (x, x') with x in {@code from}, x' in {@code to}, and x' - x in {@code shifts}.
 *
 * <p>It is also a marker automaton whose counting lasso is kept as one jump: test {@code from} at
 * $1, move by one of the shifts, test {@code to} at $2.
 */
public record Block(PeriodicSet from, PeriodicSet to, Shifts shifts) {
  public static final Block ALL = new Block(PeriodicSet.ALL, PeriodicSet.ALL, Shifts.ALL);

  /** Adds {@code shift} to a value of {@code from}. */
  public static Block move(PeriodicSet from, long shift) {
    return new Block(
        from.intersect(PeriodicSet.atLeast(-shift)), PeriodicSet.ALL, Shifts.of(shift));
  }

  public boolean contains(long value, long next) {
    return from.contains(value) && to.contains(next) && shifts.contains(next - value);
  }

  public PeriodicSet image(PeriodicSet values) {
    return shifts.applyTo(values.intersect(from)).intersect(to);
  }

  public PeriodicSet preimage(PeriodicSet values) {
    return inverse().image(values);
  }

  /** The values that this block lets move by exactly {@code shift}. */
  public PeriodicSet domainAt(long shift) {
    return shifts.contains(shift) ? from.intersect(to.shift(-shift)) : PeriodicSet.NONE;
  }

  /** The length of the description, in pieces. */
  public int size() {
    return from.size() + to.size() + shifts.up().size() + shifts.down().size();
  }

  public Block inverse() {
    return new Block(to, from, shifts.negate());
  }

  public Block intersect(Block other) {
    return new Block(
        from.intersect(other.from), to.intersect(other.to), shifts.intersect(other.shifts));
  }

  public boolean isEmpty() {
    if (hasEmptyPart()) {
      return true;
    }
    boolean leastFits =
        to.meets(shifts.up().shift(from.min())) || from.meets(shifts.down().shift(to.min()));
    return !leastFits && image(PeriodicSet.ALL).isEmpty();
  }

  /** The same pairs, with nothing in the three sets that no pair uses. */
  public Block tight() {
    PeriodicSet range = image(PeriodicSet.ALL);
    PeriodicSet domain = preimage(range);
    return new Block(domain, range, shifts.intersect(Shifts.between(domain, range)));
  }

  /** Whether each of the three sets contains the other's: enough for containing its pairs. */
  public boolean encloses(Block other) {
    return from.containsAll(other.from)
        && to.containsAll(other.to)
        && other.shifts.minus(shifts).isEmpty();
  }

  /** The block with the gaps in its sets filled. */
  public Block filledIn() {
    return new Block(
        from.filledIn(),
        to.filledIn(),
        new Shifts(shifts.up().filledIn(), shifts.down().filledIn()));
  }

  /** The least block that encloses both. */
  public Block hull(Block other) {
    return new Block(from.union(other.from), to.union(other.to), shifts.union(other.shifts));
  }

  /**
   * The same pairs, without a test on x or x' that the other two sets imply. Blocks then share more
   * sets, and more of them can be joined.
   */
  Block plain() {
    if (shifts.isSingle()) {
      return new Block(domainAt(shifts.min()), PeriodicSet.ALL, shifts);
    }
    if (shifts.down().isEmpty() && to.isRay() && to.min() - from.min() <= shifts.up().min()) {
      return new Block(from, PeriodicSet.ALL, shifts);
    }
    if (shifts.up().max() <= 0 && from.isRay() && from.min() - to.min() <= -shifts.max()) {
      return new Block(PeriodicSet.ALL, to, shifts);
    }
    return this;
  }

  long longestPeriod() {
    return Math.max(
        Math.max(from.period(), to.period()),
        Math.max(shifts.up().period(), shifts.down().period()));
  }

  // Spelled out because a record's own are slow until the JVM has warmed up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Block that
        && to.equals(that.to)
        && from.equals(that.from)
        && shifts.equals(that.shifts);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * from.hashCode() + to.hashCode()) + shifts.hashCode();
  }

  boolean hasEmptyPart() {
    return from.isEmpty() || to.isEmpty() || shifts.isEmpty();
  }

  /** False only if the block is empty; unlike {@link #isEmpty}, it never gives up. */
  boolean mayHavePairs() {
    return !Outcome.of(this::isEmpty).orElse(false);
  }

  /** Adds disjoint blocks for the pairs that are not the other's. */
  void subtract(Block other, List<Block> rest) {
    Block common = intersect(other);
    if (!common.mayHavePairs()) {
      rest.add(this);
      return;
    }
    for (Block part :
        List.of(
            new Block(from, to, shifts.minus(other.shifts)),
            new Block(from.minus(other.from), to, common.shifts),
            new Block(common.from, to.minus(other.to), common.shifts))) {
      if (part.mayHavePairs()) {
        rest.add(part);
      }
    }
  }
}
