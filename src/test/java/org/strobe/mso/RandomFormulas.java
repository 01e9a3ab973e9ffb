package org.strobe.mso;

import static org.strobe.mso.Formulas.and;
import static org.strobe.mso.Formulas.equal;
import static org.strobe.mso.Formulas.minus;
import static org.strobe.mso.Formulas.not;
import static org.strobe.mso.Formulas.number;
import static org.strobe.mso.Formulas.plus;
import static org.strobe.mso.Formulas.remainder;
import static org.strobe.mso.Formulas.times;
import static org.strobe.mso.Formulas.variable;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.strobe.arith.PeriodicSet;
import org.strobe.formula.Formula;
import org.strobe.formula.Formula.Comparison;
import org.strobe.formula.Formula.Quantifier;
import org.strobe.formula.Term;

/** Random formulas of several fragments. No name is bound twice. */
final class RandomFormulas {
  /** What a formula may hold besides comparisons. */
  enum Fragment {
    /** No quantifier, but remainders of any kind. */
    PLAIN,
    /** Quantified numbers. */
    NUMBERS,
    /** Quantified numbers, mostly in ranges of remainders. */
    ARCS,
    FINITE_SETS,
    ANY_SETS
  }

  private final SplittableRandom random;
  private final Fragment fragment;
  private final long unit;
  private int names;

  RandomFormulas(long seed, Fragment fragment) {
    this(seed, fragment, 1);
  }

  /** Most constants of plain formulas lie near multiples of the unit. */
  RandomFormulas(long seed, Fragment fragment, long unit) {
    this.unit = unit;
    this.random = new SplittableRandom(seed);
    this.fragment = fragment;
  }

  PeriodicSet set() {
    int members = random.nextInt();
    return PeriodicSet.fromLasso(
        random.nextInt(3), 1 + random.nextInt(3), value -> (members >> value & 1) == 1);
  }

  /** A formula with about so many atoms and quantifiers, whose free variables are among those. */
  Formula formula(int size, List<String> scope) {
    if (size <= 1) {
      return atom(scope);
    }
    boolean noNumbers = scope.stream().allMatch(Formula::isSetName);
    if (fragment != Fragment.PLAIN && random.nextInt(10) < (noNumbers ? 8 : 4)) {
      return quantified(size, scope);
    }
    int leftSize = 1 + random.nextInt(size - 1);
    Formula left = formula(leftSize, scope);
    Formula right = formula(size - leftSize, scope);
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> and(left, right);
      case 3 -> Formulas.or(left, right);
      case 4 -> new Formula.Implies(left, right);
      case 5 -> not(and(left, right));
      default -> new Formula.Iff(left, right);
    };
  }

  private Formula quantified(int size, List<String> scope) {
    boolean sets =
        (fragment == Fragment.FINITE_SETS || fragment == Fragment.ANY_SETS)
            && random.nextInt(3) == 0;
    List<String> bound = new ArrayList<>(List.of((sets ? "S" : "n") + names++));
    if (random.nextInt(4) == 0) {
      bound.add((sets && random.nextBoolean() ? "S" : "n") + names++);
    }
    List<String> inner = new ArrayList<>(scope);
    inner.addAll(bound);
    boolean universal = random.nextBoolean();
    Formula body = formula(size - 1, inner);
    if (!sets && fragment != Fragment.ARCS && random.nextBoolean()) {
      Comparison link = random.nextInt(3) == 0 ? Comparison.EQUAL : Comparison.AT_LEAST;
      Formula guard = new Formula.Compare(variable(bound.get(0)), link, offset(scope));
      body = universal ? new Formula.Implies(guard, body) : and(guard, body);
    }
    boolean finite = fragment == Fragment.FINITE_SETS || random.nextInt(4) == 0;
    return new Formula.Quantified(
        universal ? Quantifier.FORALL : Quantifier.EXISTS, finite, bound, body);
  }

  private Formula atom(List<String> scope) {
    List<String> sets = scope.stream().filter(Formula::isSetName).toList();
    if (!sets.isEmpty() && random.nextInt(5) > 0) {
      return switch (random.nextInt(12)) {
        case 0 -> new Formula.Subset(pick(sets), pick(sets));
        case 1 -> new Formula.SameSet(pick(sets), pick(sets));
        default -> new Formula.InSet(offset(scope), pick(sets));
      };
    }
    Comparison comparison = Comparison.values()[random.nextInt(6)];
    if (fragment == Fragment.PLAIN) {
      return plainAtom(comparison, scope);
    } else if (fragment == Fragment.ARCS) {
      return arc(comparison, scope);
    }
    if (random.nextInt(5) > 0) {
      return new Formula.Compare(offset(scope), comparison, offset(scope));
    }
    Term dividend = offset(scope);
    if (fragment == Fragment.NUMBERS && random.nextBoolean()) {
      dividend = minus(dividend, times(random.nextInt(-1, 3), offset(scope)));
    }
    return equal(remainder(dividend, 2 + random.nextInt(2)), number(random.nextInt(2)));
  }

  private Formula arc(Comparison comparison, List<String> scope) {
    Term difference = minus(variable(pick(scope)), offset(scope.subList(0, 2)));
    Term left =
        random.nextInt(6) == 0 ? offset(scope) : remainder(difference, pick(List.of(2, 3, 6, 6)));
    return new Formula.Compare(
        left, comparison, number(random.nextInt(left instanceof Term.Binary ? 5 : 9)));
  }

  private Formula plainAtom(Comparison comparison, List<String> scope) {
    Term left = side(scope);
    return switch (random.nextInt(8)) {
      case 0 -> new Formula.InProgression(left, side(scope), number(random.nextInt(5)));
      case 1 -> {
        Term single = number(random.nextInt(9));
        Formula.Range range = new Formula.Range(offset(scope), offset(scope));
        yield new Formula.InRanges(left, List.of(range, new Formula.Range(single, single)));
      }
      default -> new Formula.Compare(left, comparison, side(scope));
    };
  }

  private Term side(List<String> scope) {
    return switch (random.nextInt(8)) {
      case 0, 1 -> number(near(random.nextInt(-1, 9)));
      case 2, 3 -> offset(scope);
      case 4 -> plus(offset(scope), times(random.nextInt(-2, 3), anyRemainder(scope)));
      case 5 -> times(random.nextInt(-2, 4), anyRemainder(scope));
      default -> anyRemainder(scope);
    };
  }

  private Term anyRemainder(List<String> scope) {
    Term dividend =
        switch (random.nextInt(9)) {
          case 0 -> plus(times(random.nextInt(-3, 4), offset(scope)), offset(scope));
          case 1 -> minus(offset(scope), offset(scope));
          case 2 -> plus(anyRemainder(scope), offset(scope));
          case 3 -> minus(number(random.nextInt(5)), anyRemainder(scope));
          case 4 -> times(random.nextInt(-3, 4), offset(scope));
          default -> offset(scope);
        };
    return remainder(
        dividend,
        unit == 1
            ? pick(List.of(1, 2, 3, 4, 4, 5, 6, 8))
            : pick(List.of(4L, unit, 2 * unit, 4 * unit)));
  }

  /** A number in scope, or none, plus a small constant. */
  private Term offset(List<String> scope) {
    List<String> numbers = scope.stream().filter(name -> !Formula.isSetName(name)).toList();
    if (numbers.isEmpty() || random.nextInt(10) == 0) {
      return number(random.nextInt(4));
    }
    return plus(variable(pick(numbers)), random.nextBoolean() ? 0 : near(random.nextInt(-1, 3)));
  }

  long near(int multiple) {
    return unit == 1 ? multiple : multiple * unit + random.nextInt(-2, 3);
  }

  /** Prefers the later ones, so that inner quantifiers matter. */
  private <T> T pick(List<T> choices) {
    return choices.get(Math.max(random.nextInt(choices.size()), random.nextInt(choices.size())));
  }
}
