package org.strobe.scaled;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.budget.Budget;

/**
 * Boolean operations on sets of pairs. If all operands are the paper's relations, so is the result.
 */
public final class PairSets {
  private PairSets() {}

  public static PairSet intersect(PairSet one, PairSet other, Budget budget) {
    if (one instanceof PeriodicRelation left && other instanceof PeriodicRelation right) {
      return left.intersect(right, budget);
    }
    List<Piece> common = new ArrayList<>();
    List<Piece> others = ScaledRelation.of(other).pieces();
    for (Piece mine : ScaledRelation.of(one).pieces()) {
      for (Piece theirs : others) {
        budget.tick();
        Piece both = mine.intersect(theirs);
        if (both.mayHavePairs()) {
          common.add(both);
        }
      }
    }
    return ScaledRelation.of(common);
  }

  public static PairSet minus(PairSet one, PairSet other, Budget budget) {
    if (one instanceof PeriodicRelation left && other instanceof PeriodicRelation right) {
      return left.minus(right, budget);
    }
    ScaledRelation rest = ScaledRelation.of(one);
    for (Piece theirs : ScaledRelation.of(other).pieces()) {
      List<Piece> parts = new ArrayList<>();
      for (Piece mine : rest.pieces()) {
        budget.tick();
        mine.subtract(theirs, parts);
      }
      rest = parts.equals(rest.pieces()) ? rest : ScaledRelation.of(parts);
    }
    return rest;
  }

  public static PairSet unionOf(List<PairSet> sets) {
    if (sets.size() == 1) {
      return sets.get(0);
    }
    List<PeriodicRelation> periodic = new ArrayList<>(sets.size());
    for (PairSet set : sets) {
      if (set instanceof PeriodicRelation relation) {
        periodic.add(relation);
      }
    }
    return periodic.size() == sets.size()
        ? PeriodicRelation.unionOf(periodic)
        : ScaledRelation.of(
            sets.stream().flatMap(set -> ScaledRelation.of(set).pieces().stream()).toList());
  }

  /** True only if the first holds every pair of the second. */
  public static boolean containsAll(PairSet wider, PairSet narrower, Budget budget) {
    return minus(narrower, wider, budget).isEmpty();
  }
}
