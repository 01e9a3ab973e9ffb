package org.strobe.phrase;

import static org.strobe.arith.Checked.UNBOUNDED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.PeriodicSet.Stretch;
import org.strobe.formula.Formula;
import org.strobe.formula.Formula.Comparison;
import org.strobe.formula.Term;

/** Says that a term lies in a periodic set, in the shortest of a few usual ways. */
public final class SetFormula {
  private final Term term;

  /** If present, the set holds {@code term - base}, which may be negative. */
  private final @Nullable Term base;

  /** The term is known to stay below this. */
  private final long ceiling;

  /** The term's least value. The set holds distances from it. */
  private final long lowest;

  private SetFormula(Term term, @Nullable Term base, long ceiling, long lowest) {
    this.lowest = lowest;
    this.term = term;
    this.base = base;
    this.ceiling = ceiling;
  }

  /** For a term that is never below {@code lowest}, and a set of distances from that. */
  public static Formula of(PeriodicSet set, Term term, long lowest) {
    return new SetFormula(term, null, UNBOUNDED, lowest).shortest(set);
  }

  /** For the remainder of a term. */
  static Formula ofRemainder(PeriodicSet residues, Term term, long modulus) {
    Term remainder = new Term.Binary(term, Term.Operator.REMAINDER, new Term.Literal(modulus));
    return new SetFormula(remainder, null, modulus, 0).shortest(residues);
  }

  /** For {@code high - low}; false where that is negative. */
  static Formula ofDistance(PeriodicSet distances, Term high, Term low) {
    return new SetFormula(high, low, UNBOUNDED, 0).shortest(distances);
  }

  private Formula shortest(PeriodicSet set) {
    PeriodicSet possible =
        ceiling == UNBOUNDED ? PeriodicSet.ALL : PeriodicSet.range(0, ceiling - 1);
    Formula negated = Phrases.not(union(possible.minus(set)));
    return Phrases.shorter(
        union(set), base == null ? negated : Phrases.and(List.of(bounds(0, UNBOUNDED), negated)));
  }

  private Formula union(PeriodicSet set) {
    List<Formula> cases = new ArrayList<>();
    List<Stretch> ranges = new ArrayList<>();
    for (Stretch stretch : set.stretches()) {
      if (stretch.period() > 1) {
        cases.add(periodic(set, stretch));
      } else if (stretch.end() == UNBOUNDED) {
        cases.add(bounds(stretch.first(), UNBOUNDED));
      } else {
        ranges.add(stretch);
      }
    }
    if (ranges.size() == 1) {
      cases.add(0, bounds(ranges.get(0).first(), ranges.get(0).end() - 1));
    } else if (!ranges.isEmpty()) {
      List<Formula.Range> listed = new ArrayList<>();
      ranges.forEach(
          range -> listed.addAll(Phrases.range(range.first() + lowest, range.end() - 1 + lowest)));
      cases.add(0, new Formula.InRanges(whole(), listed));
    }
    return Phrases.or(cases);
  }

  private Formula periodic(PeriodicSet set, Stretch stretch) {
    long first = set.next(stretch.first());
    long last = stretch.end() >= ceiling ? UNBOUNDED : set.previous(stretch.end() - 1);
    if (stretch.residues().isSingle() && (base != null || first >= stretch.period())) {
      Formula progression =
          new Formula.InProgression(term, offset(first), new Term.Literal(stretch.period()));
      return last == UNBOUNDED
          ? progression
          : Phrases.and(List.of(progression, compare(Comparison.AT_MOST, last)));
    }
    return Phrases.and(
        List.of(
            bounds(stretch.first() == 0 ? 0 : first, last),
            ofRemainder(remainders(stretch), whole(), stretch.period())));
  }

  /**
   * The remainders of the values, where the stretch has those of their distances from the lowest.
   */
  private PeriodicSet remainders(Stretch stretch) {
    long turn = Math.floorMod(-lowest, stretch.period());
    return turn == 0
        ? stretch.residues()
        : PeriodicSet.residues(stretch.period(), stretch.residues())
            .shift(-turn)
            .intersect(PeriodicSet.range(0, stretch.period() - 1));
  }

  private Formula bounds(long first, long last) {
    if (first == last) {
      return compare(Comparison.EQUAL, first);
    }
    boolean below = first > 0 || base != null;
    boolean above = last != UNBOUNDED && last + 1 != ceiling;
    if (below && above) {
      return Phrases.and(
          List.of(
              new Formula.Compare(offset(first), Comparison.AT_MOST, term),
              compare(Comparison.AT_MOST, last)));
    }
    if (below) {
      return base != null && first == 1
          ? compare(Comparison.GREATER, 0)
          : compare(Comparison.AT_LEAST, first);
    }
    return above ? compare(Comparison.AT_MOST, last) : Formula.TRUE;
  }

  private Formula compare(Comparison comparison, long value) {
    return new Formula.Compare(term, comparison, offset(value));
  }

  private Term offset(long value) {
    return base == null ? new Term.Literal(value + lowest) : Phrases.plus(base, value);
  }

  private Term whole() {
    return base == null ? term : Phrases.minus(term, base);
  }
}
