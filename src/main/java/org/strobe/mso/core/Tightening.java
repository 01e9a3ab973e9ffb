package org.strobe.mso.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.Congruences;
import org.strobe.mso.linear.Tracks;

/** Merges the atoms of a conjunction that confine the same number or the same difference. */
final class Tightening {
  private static final long MAX_MODULUS = 1L << 62;

  private final Cores cores;
  private final List<Core> kept = new ArrayList<>();
  private final List<Core> excluded = new ArrayList<>();
  private @Nullable Core lower;
  private @Nullable Core upper;
  private @Nullable Core exact;
  private @Nullable Core congruence;
  private boolean contradictory;

  private Tightening(Cores cores) {
    this.cores = cores;
  }

  /** Equivalent conjuncts for sorted ones, or nothing if they are seen to contradict each other. */
  static Optional<List<Core>> of(List<Core> sorted, Cores cores) {
    Tightening tightening = new Tightening(cores);
    int[] tracks = Tracks.NONE;
    for (Core conjunct : sorted) {
      if (!Arrays.equals(tracks, conjunct.tracks())) {
        tightening.finishGroup();
        tracks = conjunct.tracks();
      }
      tightening.add(conjunct);
    }
    tightening.finishGroup();
    return tightening.contradictory ? Optional.empty() : Optional.of(tightening.kept);
  }

  private void add(Core conjunct) {
    if (conjunct.shape() instanceof Shape.Bound bound) {
      addBound(conjunct, bound);
    } else if (!conjunct.negated() && isCongruence(conjunct.shape())) {
      congruence = congruence == null ? conjunct : combine(congruence, conjunct);
    } else {
      kept.add(conjunct);
    }
  }

  private void addBound(Core atom, Shape.Bound bound) {
    if (bound.exact() && atom.negated()) {
      excluded.add(atom);
    } else if (bound.exact()) {
      contradictory |= exact != null && constant(exact) != bound.constant();
      exact = atom;
    } else if (atom.negated()) {
      upper = upper == null || bound.constant() < constant(upper) ? atom : upper;
    } else {
      lower = lower == null || bound.constant() > constant(lower) ? atom : lower;
    }
  }

  private void finishGroup() {
    if (exact != null) {
      long value = constant(exact);
      contradictory |= lower != null && value < constant(lower);
      contradictory |= upper != null && value >= constant(upper);
      contradictory |= excluded.contains(exact.not());
      kept.add(exact);
    } else {
      contradictory |= lower != null && upper != null && constant(lower) >= constant(upper);
      kept.addAll(excluded);
      keep(lower);
      keep(upper);
    }
    keep(congruence);
    excluded.clear();
    lower = null;
    upper = null;
    exact = null;
    congruence = null;
  }

  private void keep(@Nullable Core atom) {
    if (atom != null) {
      kept.add(atom);
    }
  }

  private static long constant(Core bound) {
    return ((Shape.Bound) bound.shape()).constant();
  }

  /** Whether it fixes the remainder of one number. */
  private static boolean isCongruence(Shape shape) {
    return shape instanceof Shape.Residue residue
        && residue.width() == 1
        && residue.coefficients().equals(List.of(1L));
  }

  /** The Chinese remainder theorem, which spares a walk through the joint period. */
  private Core combine(Core one, Core other) {
    Shape.Residue first = (Shape.Residue) one.shape();
    Shape.Residue second = (Shape.Residue) other.shape();
    long common = Checked.gcd(first.modulus(), second.modulus());
    long joint = Checked.cappedLcm(first.modulus(), second.modulus());
    long gap = second.constant() - first.constant();
    contradictory |= gap % common != 0;
    if (contradictory || joint > MAX_MODULUS) {
      kept.add(one);
      return other;
    }
    long laps = second.modulus() / common;
    long lap =
        Congruences.product(
            gap / common, Congruences.inverse(first.modulus() / common, laps), laps);
    long constant = first.constant() + lap * first.modulus();
    return cores.of(new Shape.Residue(first.coefficients(), constant, joint, 1), one.tracks());
  }
}
