package org.strobe.mso.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * so that no name is captured. Methods throw {@link InexpressibleException}.
 */
public final class Bindings {

  private final @Nullable Bindings outer;
  private final Map<String, Linear> meanings;
  private final int nextIndex;

  /**
   * The outermost scope of a formula or predicate body whose tracks have indices below the last.
   */
  Bindings(Map<String, Linear> meanings, int nextIndex) {
    this(null, meanings, nextIndex);
  }

  private Bindings(@Nullable Bindings outer, Map<String, Linear> meanings, int nextIndex) {
    this.outer = outer;
    this.meanings = meanings;
    this.nextIndex = nextIndex;
  }

  /** The given free variables, in this order. Their sets may be infinite. */
  public static Bindings of(Collection<String> names) {
    return new Bindings(Map.of(), 0).bind(names, false);
  }

  Bindings bind(Collection<String> names, boolean finite) {
    Map<String, Linear> bound = new HashMap<>();
    Track sets = finite ? Track.FINITE_SET : Track.SET;
    int index = nextIndex;
    for (String name : names) {
      bound.put(name, Linear.variable((Formula.isSetName(name) ? sets : Track.NUMBER).at(index++)));
    }
    return new Bindings(this, bound, index);
  }

  /** The track of a set, or of a number that this scope binds. */
  public int track(String name) {
    return meaning(name).variables().firstKey();
  }

  /** The least index that no variable in sight has. */
  int unusedIndex() {
    return nextIndex;
  }

  List<Linear> arguments(Formula.Call call) {
    List<Linear> values = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      values.add(
          argument instanceof Argument.SetName set ? meaning(set.name()) : term((Term) argument));
    }
    return values;
  }

  /** {@code left - right}, which the given atom compares with 0. */
  Linear difference(Formula atom, Term left, Term right) {
    Linear difference;
    try {
      difference = term(left).minus(term(right));
    } catch (ArithmeticException e) {
      throw new InexpressibleException(atom, Flaw.OVERFLOW);
    }
    long previous = 0;
    int count = 0;
    for (long coefficient : difference.variables().values()) {
      if (Math.abs(coefficient) != 1 || coefficient == previous || ++count > 2) {
        throw new InexpressibleException(atom, Flaw.NOT_A_DIFFERENCE);
      }
      previous = coefficient;
    }
    return difference;
  }

  Linear element(Formula.InSet atom) {
    Linear element = term(atom.element());
    require(element.isPosition(), atom, Flaw.NOT_A_POSITION);
    return element;
  }

  long step(Formula.InProgression atom) {
    Linear step = term(atom.step());
    require(step.isConstant(), atom, Flaw.VARIABLE_STEP);
    require(step.constant() >= 0, atom, Flaw.NEGATIVE_STEP);
    return step.constant();
  }

  Linear term(Term term) {
    if (term instanceof Term.Literal literal) {
      return Linear.of(literal.value());
    }
    if (term instanceof Term.Constant constant) {
      return Linear.of(constant.value());
    }
    if (term instanceof Term.Variable variable) {
      Linear meaning = lookUp(variable.name());
      if (meaning == null) {
        throw new InexpressibleException(term, Flaw.NOT_CONSTANT);
      }
      return meaning;
    }
    try {
      Linear value = compound(term);
      require(value.length() <= SizeLimits.SUMMANDS, term, Flaw.TOO_LONG);
      return value;
    } catch (ArithmeticException e) {
      throw new InexpressibleException(term, Flaw.OVERFLOW);
    }
  }

  private Linear compound(Term term) {
    if (term instanceof Term.Negation negation) {
      return term(negation.operand()).times(-1);
    }
    if (term instanceof Term.Sum sum) {
      Linear total = Linear.of(0);
      for (Term operand : sum.operands()) {
        total = total.plus(term(operand));
      }
      return total;
    }
    Term.Binary binary = (Term.Binary) term;
    Linear left = term(binary.left());
    Linear right = term(binary.right());
    return switch (binary.operator()) {
      case TIMES -> {
        require(left.isConstant() || right.isConstant(), term, Flaw.PRODUCT);
        yield left.isConstant() ? right.times(left.constant()) : left.times(right.constant());
      }
      case REMAINDER -> {
        require(right.isConstant(), term, Flaw.VARIABLE_MODULUS);
        require(right.constant() > 0, term, Flaw.MODULUS_NOT_POSITIVE);
        yield left.remainder(right.constant());
      }
      case DIVIDE -> {
        require(left.isConstant() && right.isConstant(), term, Flaw.QUOTIENT);
        require(right.constant() != 0, term, Flaw.DIVISION_BY_ZERO);
        yield right.constant() == -1
            ? left.times(-1)
            : Linear.of(Math.floorDiv(left.constant(), right.constant()));
      }
      case POWER -> {
        require(left.isConstant() && right.isConstant(), term, Flaw.POWER);
        require(right.constant() >= 0, term, Flaw.NEGATIVE_EXPONENT);
        yield Linear.of(power(left.constant(), right.constant()));
      }
    };
  }

  private static long power(long base, long exponent) {
    // Only -1, 0 and 1 survive 64 factors, and for them the parity decides.
    long factors = exponent < 64 ? exponent : 64 + exponent % 2;
    long power = 1;
    for (long i = 0; i < factors; i++) {
      power = Math.multiplyExact(power, base);
    }
    return power;
  }

  private Linear meaning(String name) {
    return Objects.requireNonNull(lookUp(name), name);
  }

  private @Nullable Linear lookUp(String name) {
    for (Bindings scope = this; scope != null; scope = scope.outer) {
      Linear meaning = scope.meanings.get(name);
      if (meaning != null) {
        return meaning;
      }
    }
    return null;
  }

  private static void require(boolean condition, Object node, Flaw flaw) {
    if (!condition) {
      throw new InexpressibleException(node, flaw);
    }
  }
}
