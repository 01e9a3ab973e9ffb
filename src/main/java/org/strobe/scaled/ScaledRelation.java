package org.strobe.scaled;

import java.util.List;
import java.util.function.UnaryOperator;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.strategy.SizeLimits;

/**
 * A relation that may relate x and x' by a factor: a union of pieces, which may overlap. Equality
 * compares the form.
 */
public record ScaledRelation(List<Piece> pieces) implements PairSet {
  static final Obstacle TOO_IRREGULAR =
      Obstacle.gaveUp(
          "a scaled guard leads to too irregular a set of values; use smaller factors and moduli, or bound x and x'");

  /** The pairs that satisfy one constraint. */
  public static ScaledRelation of(Constraint constraint) {
    return new ScaledRelation(List.of(Piece.ALL.with(constraint)));
  }

  static ScaledRelation of(PairSet pairs) {
    return pairs instanceof PeriodicRelation periodic
        ? of(periodic.blocks().stream().flatMap(block -> Piece.of(block).stream()).toList())
        : (ScaledRelation) pairs;
  }

  /** Leaves out the pieces that are plainly empty. */
  static ScaledRelation of(List<Piece> pieces) {
    if (pieces.size() > SizeLimits.SCALED_CASES) {
      throw TOO_IRREGULAR.raised();
    }
    return new ScaledRelation(pieces.stream().distinct().filter(Piece::mayHavePairs).toList());
  }

  @Override
  public boolean contains(long value, long next) {
    for (Piece piece : pieces) {
      if (piece.contains(value, next)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public PeriodicSet image(PeriodicSet values) {
    return PeriodicSet.unionOf(pieces.stream().map(piece -> piece.image(values)).toList());
  }

  @Override
  public PeriodicSet preimage(PeriodicSet values) {
    return inverse().image(values);
  }

  @Override
  public PeriodicSet domainAt(long shift) {
    return PeriodicSet.unionOf(pieces.stream().map(piece -> piece.domainAt(shift)).toList());
  }

  @Override
  public ScaledRelation inverse() {
    return new ScaledRelation(pieces.stream().map(Piece::inverse).toList());
  }

  @Override
  public boolean isEmpty() {
    return pieces.stream()
        .allMatch(piece -> Outcome.of(() -> piece.image(PeriodicSet.ALL).isEmpty()).orElse(false));
  }

  @Override
  public boolean hasNoParts() {
    return pieces.isEmpty();
  }

  @Override
  public boolean ignoresPrevious() {
    return false;
  }

  @Override
  public List<UnaryOperator<PeriodicSet>> partImages() {
    return pieces.stream()
        .<UnaryOperator<PeriodicSet>>map(
            piece ->
                values ->
                    Outcome.of(() -> piece.image(values))
                        .orElseGet(irregular -> piece.imageOrMore(values)))
        .toList();
  }

  /**
   * Whether it lies within the logic, and is only too large for periodic sets: it has no factor,
   * but a far bound or a remainder of both values.
   */
  public boolean isOnlyLarge() {
    List<Constraint> all = pieces.stream().flatMap(piece -> piece.constraints().stream()).toList();
    return all.stream().noneMatch(each -> each.isInequality() && each.hasFactor())
        && all.stream()
            .anyMatch(each -> each.hasFactor() || each.c().abs().bitLength() >= Long.SIZE - 1);
  }
}
