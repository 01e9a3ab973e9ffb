package org.strobe.phrase;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.strobe.arith.Checked;
import org.strobe.arith.Congruences;
import org.strobe.arith.PeriodicSet;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.scaled.Constraint;
import org.strobe.scaled.Piece;
import org.strobe.scaled.ScaledRelation;

/** Says a scaled relation as a guard, one conjunction a piece. */
final class ScaledFormula {
  private ScaledFormula() {}

  static Formula of(ScaledRelation relation, long lowest) {
    return Phrases.or(relation.pieces().stream().map(piece -> of(piece, lowest)).toList());
  }

  private static Formula of(Piece piece, long lowest) {
    List<Formula> conjuncts = new ArrayList<>(List.of(SetFormula.of(piece.from(), Term.X, lowest)));
    Deque<Constraint> open =
        piece.constraints().stream()
            .map(constraint -> constraint.moved(-lowest))
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!open.isEmpty()) {
      Constraint next = open.remove();
      Optional<Constraint> partner =
          open.stream().filter(other -> fixTogether(next, other)).findFirst();
      partner.ifPresent(open::remove);
      conjuncts.add(
          partner.isPresent()
              ? function(next.b().signum() < 0 ? next : partner.get())
              : next.isInequality() ? inequality(next) : remainder(next));
    }
    conjuncts.add(SetFormula.of(piece.to(), Term.X_NEXT, lowest));
    return Phrases.and(conjuncts);
  }

  /** Whether two inequalities leave each x just one x'. */
  private static boolean fixTogether(Constraint one, Constraint other) {
    return one.isInequality()
        && other.isInequality()
        && one.a().add(other.a()).signum() == 0
        && one.b().add(other.b()).signum() == 0
        && one.c().add(other.c()).add(BigInteger.ONE).equals(one.b().abs());
  }

  /** x' is the greatest value that an upper bound on it allows. */
  private static Formula function(Constraint upper) {
    Term dividend = sum(upper.a(), Term.X, upper.c());
    Term value =
        upper.b().abs().equals(BigInteger.ONE)
            ? dividend
            : new Term.Binary(dividend, Term.Operator.DIVIDE, literal(upper.b().abs()));
    return new Formula.Compare(Term.X_NEXT, Formula.Comparison.EQUAL, value);
  }

  /**
   * It is written about x' if it speaks of that, and else about x. A lower bound with a constant is
   * strict, so that one of 2^63 fits.
   */
  private static Formula inequality(Constraint side) {
    boolean aboutNext = side.b().signum() != 0;
    BigInteger own = aboutNext ? side.b() : side.a();
    BigInteger other = aboutNext ? side.a() : BigInteger.ZERO;
    Term left = sum(own.abs(), aboutNext ? Term.X_NEXT : Term.X, BigInteger.ZERO);
    if (own.signum() < 0) {
      return side.c().equals(BigInteger.ONE.negate())
          ? new Formula.Compare(left, Formula.Comparison.LESS, sum(other, Term.X, BigInteger.ZERO))
          : new Formula.Compare(left, Formula.Comparison.AT_MOST, sum(other, Term.X, side.c()));
    }
    return side.c().signum() == 0
        ? new Formula.Compare(
            left, Formula.Comparison.AT_LEAST, sum(other.negate(), Term.X, BigInteger.ZERO))
        : new Formula.Compare(
            left, Formula.Comparison.GREATER, sum(other.negate(), Term.X, side.c().not()));
  }

  private static Formula remainder(Constraint residue) {
    Term whole =
        new Term.Sum(
            List.of(
                sum(residue.b(), Term.X_NEXT, BigInteger.ZERO),
                residue.a().signum() < 0
                    ? new Term.Negation(sum(residue.a().negate(), Term.X, BigInteger.ZERO))
                    : sum(residue.a(), Term.X, BigInteger.ZERO)));
    return SetFormula.ofRemainder(
        Congruences.solutions(1, residue.c().longValueExact(), residue.modulus(), residue.width())
            .intersect(PeriodicSet.range(0, residue.modulus() - 1)),
        whole,
        residue.modulus());
  }

  private static Term sum(BigInteger factor, Term variable, BigInteger constant) {
    if (factor.signum() == 0) {
      return literal(constant);
    }
    return Phrases.plus(
        factor.equals(BigInteger.ONE)
            ? variable
            : new Term.Binary(literal(factor), Term.Operator.TIMES, variable),
        literal(constant).value());
  }

  private static Term.Literal literal(BigInteger value) {
    if (value.abs().bitLength() >= Long.SIZE) {
      throw Checked.overflow();
    }
    return new Term.Literal(value.longValue());
  }
}
