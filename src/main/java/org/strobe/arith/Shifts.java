package org.strobe.arith;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A set of integers that is ultimately periodic in both directions: the differences x' - x that a
 * block allows.
 *
 * @param up the members from 0 on
 * @param down the sizes of the negative members
 */
public record Shifts(PeriodicSet up, PeriodicSet down) {
  private static final PeriodicSet POSITIVE = PeriodicSet.atLeast(1);

  public static final Shifts NONE = new Shifts(PeriodicSet.NONE, PeriodicSet.NONE);
  public static final Shifts ALL = new Shifts(PeriodicSet.ALL, PeriodicSet.ALL);

  /** A 0 among the downward distances counts as an upward one. */
  public Shifts {
    if (down.contains(0)) {
      up = up.union(PeriodicSet.of(0));
      down = down.intersect(POSITIVE);
    }
  }

  public static Shifts of(long shift) {
    return range(shift, shift);
  }

  /** The integers from {@code first} to {@code last}, both included. */
  public static Shifts range(long first, long last) {
    return new Shifts(
        PeriodicSet.range(first, last),
        PeriodicSet.range(Math.max(1, -Checked.add(last, 0)), -Checked.add(first, 0)));
  }

  /** The integers from {@code first} on. */
  public static Shifts atLeast(long first) {
    return new Shifts(PeriodicSet.atLeast(first), PeriodicSet.range(1, -Checked.add(first, 0)));
  }

  /** The integers whose remainder by the positive {@code modulus} lies in {@code residues}. */
  public static Shifts residues(long modulus, PeriodicSet residues) {
    PeriodicSet mirrored = PeriodicSet.of(modulus).loweredBy(residues.slice(0, modulus, 0));
    return new Shifts(
        PeriodicSet.residues(modulus, residues),
        PeriodicSet.residues(modulus, mirrored.shift(-1)).shift(1));
  }

  public static Shifts upward(PeriodicSet distances) {
    return new Shifts(distances, PeriodicSet.NONE);
  }

  /** All differences of a value of {@code to} and one of {@code from}. */
  public static Shifts between(PeriodicSet from, PeriodicSet to) {
    return new Shifts(to.loweredBy(from), from.loweredBy(to));
  }

  public boolean contains(long shift) {
    return shift >= 0 ? up.contains(shift) : down.contains(-shift);
  }

  public boolean isEmpty() {
    return up.isEmpty() && down.isEmpty();
  }

  public boolean isAll() {
    return up.isAll() && down.isRay() && down.threshold() == 1;
  }

  public boolean isSingle() {
    return down.isEmpty() ? up.isSingle() : up.isEmpty() && down.isSingle();
  }

  /** The least member of a set that has one, or {@code -UNBOUNDED}. */
  public long min() {
    return down.isEmpty() ? up.min() : -down.max();
  }

  /** The greatest member of a set that has one, or {@code UNBOUNDED}. */
  public long max() {
    return up.isEmpty() ? -down.min() : up.max();
  }

  /** Some member of a set that has one. */
  long any() {
    return up.isEmpty() ? -down.min() : up.min();
  }

  /** If the set is all integers of certain residues modulo its upward period, above 1: those. */
  public Optional<PeriodicSet> residues() {
    long modulus = up.period();
    PeriodicSet residues = up.intersect(PeriodicSet.range(0, modulus - 1));
    return modulus > 1 && up.threshold() == 0 && residues(modulus, residues).equals(this)
        ? Optional.of(residues)
        : Optional.empty();
  }

  /** As {@link PeriodicSet#clashWith}, over both directions of both sets. */
  public long clashWith(Shifts other) {
    return Math.max(
        Math.max(up.clashWith(other.up), up.clashWith(other.down)),
        Math.max(down.clashWith(other.up), down.clashWith(other.down)));
  }

  public Shifts union(Shifts other) {
    return new Shifts(up.union(other.up), down.union(other.down));
  }

  public Shifts intersect(Shifts other) {
    return new Shifts(up.intersect(other.up), down.intersect(other.down));
  }

  public Shifts minus(Shifts other) {
    return new Shifts(up.minus(other.up), down.minus(other.down));
  }

  public Shifts complement() {
    return ALL.minus(this);
  }

  public Shifts negate() {
    return new Shifts(down, up);
  }

  // Spelled out because a record's own are slow until the JVM has warmed up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shifts that && up.equals(that.up) && down.equals(that.down);
  }

  @Override
  public int hashCode() {
    return 31 * up.hashCode() + down.hashCode();
  }

  /** All sums of a member of each. */
  public Shifts plus(Shifts other) {
    return new Shifts(up.raisedBy(other.up), down.raisedBy(other.down))
        .union(between(other.down, up))
        .union(between(down, other.up));
  }

  /** The naturals that are a value plus a shift. */
  public PeriodicSet applyTo(PeriodicSet values) {
    if (isAll()) {
      return values.isEmpty() ? PeriodicSet.NONE : PeriodicSet.ALL;
    }
    return values.raisedBy(up).union(values.loweredBy(down));
  }
}
