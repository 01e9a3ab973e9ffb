package org.strobe.mso.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strobe.dfa.Track;
import org.strobe.formula.Argument;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.strategy.SizeLimits;

/**
 * What the names at one place in a formula stand for, and so what its terms and atoms come to.
 *
 * <p>Variables become {@link Track} numbers, and each binding takes a higher one than all in sight,
 * so that no name is captured. A track holds a variable's distance from the lowest value, so that
 * it is a natural. Terms must have had their cases split. Methods throw {@link
 * InexpressibleException}.
 */
public final class Bindings {
  private final @Nullable Bindings outer;
  private final Map<String, Quotient> meanings;
  private final int nextIndex;
  private final long lowest;

  /**
   * The outermost scope of a formula or predicate body, whose tracks have indices below {@code
   * nextIndex}.
   */
  Bindings(Map<String, Quotient> meanings, int nextIndex, long lowest) {
    this(null, meanings, nextIndex, lowest);
  }

  private Bindings(
      @Nullable Bindings outer, Map<String, Quotient> meanings, int nextIndex, long lowest) {
    this.outer = outer;
    this.meanings = meanings;
    this.nextIndex = nextIndex;
    this.lowest = lowest;
  }

  /** The given free variables, in this order. Their sets may be infinite. */
  public static Bindings of(Collection<String> names, long lowest) {
    return new Bindings(Map.of(), 0, lowest).bind(names, false);
  }

  public Bindings bind(Collection<String> names, boolean finite) {
    Map<String, Quotient> bound = new HashMap<>();
    Track sets = finite ? Track.FINITE_SET : Track.SET;
    int index = nextIndex;
    for (String name : names) {
      bound.put(
          name,
          Quotient.of(
              Formula.isSetName(name)
                  ? Linear.variable(sets.at(index++))
                  : Linear.variable(Track.NUMBER.at(index++)).plus(lowest)));
    }
    return new Bindings(this, bound, index, lowest);
  }

  public long lowest() {
    return lowest;
  }

  /** The track of a set, or of a number that this scope binds. */
  public int track(String name) {
    return meaning(name).numerator().variables().firstKey();
  }

  /** The least index that no variable in sight has. */
  public int unusedIndex() {
    return nextIndex;
  }

  public List<Quotient> arguments(Formula.Call call) {
    List<Quotient> values = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      values.add(
          argument instanceof Argument.SetName set ? meaning(set.name()) : term((Term) argument));
    }
    return values;
  }

  /** {@code left - right}, which the given atom compares with 0. */
  public Quotient difference(Formula atom, Term left, Term right) {
    try {
      return term(left).minus(term(right));
    } catch (ArithmeticException e) {
      throw new InexpressibleException(atom, Flaw.OVERFLOW);
    }
  }

  /** A term that must have no quotient. */
  public Linear whole(Term term) {
    Quotient value = term(term);
    Flaw.OVERFLOW.unless(value.denominator() == 1, term);
    return value.numerator();
  }

  /** The element's distance from the lowest value. */
  public Linear element(Formula.InSet atom) {
    Quotient element = difference(atom, atom.element(), new Term.Literal(lowest));
    Flaw.NOT_A_POSITION.unless(
        element.denominator() == 1 && element.numerator().isPosition(), atom);
    return element.numerator();
  }

  public long step(Formula.InProgression atom) {
    Quotient step = term(atom.step());
    Flaw.VARIABLE_STEP.unless(step.isConstant(), atom);
    Flaw.NEGATIVE_STEP.unless(step.constant() >= 0, atom);
    return step.constant();
  }

  /**
   * The one branch of a choice that can be taken, if its condition is constant. The other need have
   * no meaning.
   */
  public Optional<Formula> onlyBranch(Formula.Choice choice) {
    try {
      return Optional.of(
          new Constants(this).holds(choice.condition()) ? choice.ifTrue() : choice.ifFalse());
    } catch (InexpressibleException varies) {
      return Optional.empty();
    }
  }

  Quotient term(Term term) {
    if (term instanceof Term.Literal literal) {
      return Quotient.of(Linear.of(literal.value()));
    }
    if (term instanceof Term.Constant constant) {
      return Quotient.of(Linear.of(constant.value()));
    }
    if (term instanceof Term.Variable variable) {
      Quotient meaning = lookUp(variable.name());
      if (meaning == null) {
        throw new InexpressibleException(term, Flaw.NOT_CONSTANT);
      }
      return meaning;
    }
    try {
      Quotient value = compound(term);
      Flaw.TOO_LONG.unless(value.numerator().length() <= SizeLimits.SUMMANDS, term);
      return value;
    } catch (ArithmeticException beyond64Bits) {
      return wideConstant(term, new InexpressibleException(term, Flaw.OVERFLOW));
    } catch (InexpressibleException inner) {
      if (inner.flaw() != Flaw.OVERFLOW) {
        throw inner;
      }
      return wideConstant(term, inner);
    }
  }

  /** A constant may fit though a step toward it does not. */
  private Quotient wideConstant(Term term, InexpressibleException overflow) {
    try {
      return Quotient.of(Linear.of(new Constants(this).value(term).longValueExact()));
    } catch (ArithmeticException | InexpressibleException stillNone) {
      throw overflow;
    }
  }

  private Quotient compound(Term term) {
    if (term instanceof Term.Negation negation) {
      return term(negation.operand()).times(-1);
    }
    if (term instanceof Term.Sum sum) {
      Quotient total = Quotient.of(Linear.of(0));
      for (Term operand : sum.operands()) {
        total = total.plus(term(operand));
      }
      return total;
    }
    Term.Binary binary = (Term.Binary) term;
    Quotient left = term(binary.left());
    Quotient right = term(binary.right());
    if (left.isConstant() && right.isConstant()) {
      return Quotient.of(
          Linear.of(
              Constants.apply(
                      BigInteger.valueOf(left.constant()),
                      binary,
                      BigInteger.valueOf(right.constant()))
                  .longValueExact()));
    }
    Quotient varying = left.isConstant() ? right : left;
    long fixed = left.isConstant() ? left.constant() : right.constant();
    return switch (binary.operator()) {
      case TIMES -> {
        Flaw.PRODUCT.unless(left.isConstant() || right.isConstant(), term);
        yield varying.times(fixed);
      }
      case MASK -> {
        Flaw.VARIABLE_MASK.unless(left.isConstant() || right.isConstant(), term);
        yield varying.masked(fixed);
      }
      case REMAINDER -> {
        Flaw.VARIABLE_MODULUS.unless(right.isConstant(), term);
        Flaw.MODULUS_NOT_POSITIVE.unless(fixed > 0, term);
        yield left.remainder(fixed);
      }
      case DIVIDE -> {
        Flaw.QUOTIENT.unless(right.isConstant(), term);
        Flaw.DIVISION_BY_ZERO.unless(fixed != 0, term);
        yield left.dividedBy(fixed);
      }
      case SHIFT_LEFT, SHIFT_RIGHT -> {
        Flaw.VARIABLE_SHIFT.unless(right.isConstant(), term);
        Flaw.NEGATIVE_SHIFT.unless(fixed >= 0, term);
        Flaw.OVERFLOW.unless(fixed < Long.SIZE - 1, term);
        yield binary.operator() == Term.Operator.SHIFT_LEFT
            ? left.times(1L << fixed)
            : left.dividedBy(1L << fixed);
      }
      case POWER -> throw new InexpressibleException(term, Flaw.POWER);
    };
  }

  private Quotient meaning(String name) {
    return Objects.requireNonNull(lookUp(name), name);
  }

  private @Nullable Quotient lookUp(String name) {
    for (Bindings scope = this; scope != null; scope = scope.outer) {
      Quotient meaning = scope.meanings.get(name);
      if (meaning != null) {
        return meaning;
      }
    }
    return null;
  }
}
