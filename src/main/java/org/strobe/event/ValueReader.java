package org.strobe.event;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Budget;
import org.strobe.formula.DirectEvaluation;
import org.strobe.formula.Formula;
import org.strobe.formula.FreeVariables;
import org.strobe.formula.Parts;
import org.strobe.formula.Term;
import org.strobe.graph.Domain;
import org.strobe.log.Field;
import org.strobe.log.LogException;
import org.strobe.log.Numbers;
import org.strobe.log.Records;

/** Works out an event's value, exactly: no step on the way can overflow. */
final class ValueReader {
  private static final int LARGEST_EXPONENT = 1024;
  private static final int MOST_BITS = 1 << 20;

  private final ValueTerm value;
  private final Domain domain;
  private final FieldValues values;
  private final Map<String, Field> fields = new TreeMap<>();

  /** The field that is the whole term, if one is. */
  private final @Nullable Field sole;

  ValueReader(ValueTerm value, FieldScope scope, String letter, Domain domain) {
    this.value = value;
    this.domain = domain;
    values = new FieldValues(scope, letter);
    new TreeMap<>(value.inputs())
        .forEach(
            (variable, input) -> {
              if (input instanceof ValueTerm.Numeric numeric) {
                Field field = scope.find(numeric.field(), true);
                fields.put(variable, field);
                scope.row().expectNumber(field);
              } else if (input instanceof ValueTerm.Hexadecimal hexadecimal) {
                fields.put(variable, scope.find(hexadecimal.field(), true));
              } else if (input instanceof ValueTerm.Time time) {
                fields.put(variable, scope.find(time.field(), true));
              }
            });
    sole =
        value.term() instanceof Term.Variable variable
                && value.inputs().get(variable.name()) instanceof ValueTerm.Numeric
            ? fields.get(variable.name())
            : null;
  }

  /** The fields that it reads, none of which may be empty. */
  Collection<Field> fields() {
    return fields.values();
  }

  boolean isJust(Field field) {
    return field.equals(sole);
  }

  long read(Records records, long x) {
    long plain = sole == null ? Numbers.UNUSUAL : Numbers.plain(sole);
    return plain >= domain.lowest() ? plain : readInFull(records, x);
  }

  private long readInFull(Records records, long x) {
    BigInteger result;
    try {
      result = new Evaluation(records, x).of(value.term(), false).whole();
    } catch (ArithmeticException undefined) {
      throw records.errorAt(
          0,
          "here " + value.text() + " " + undefined.getMessage(),
          "a condition of the event line can pass over such records");
    }
    if (result.compareTo(BigInteger.valueOf(domain.lowest())) < 0) {
      throw outOfRange(
          records,
          result,
          domain.lowest() == 0 ? "is negative" : "is below " + domain.lowest(),
          "to let values go that low, the spec declares values from "
              + (domain.lowest() == 0
                  ? "-2^40, say"
                  : "a lower number; without a spec, --event can shift or scale them"));
    }
    if (result.compareTo(BigInteger.valueOf(domain.highest())) > 0) {
      throw outOfRange(
          records,
          result,
          "is too large",
          "values end at "
              + domain.highest()
              + "; an event line can take a remainder, such as ("
              + value.text()
              + ") % 2^32");
    }
    return result.longValueExact();
  }

  private LogException outOfRange(Records records, BigInteger result, String cause, String help) {
    return sole != null
        ? values.refuse(records, sole, cause, help)
        : records.errorAt(
            0,
            "the value of "
                + value.text()
                + ", "
                + LogException.quote(result.toString())
                + ", "
                + cause,
            help);
  }

  /** The term at one record. Where {@code exact}, inside a rounding, fractions are kept. */
  private final class Evaluation {
    private final Records records;
    private final long x;

    Evaluation(Records records, long x) {
      this.records = records;
      this.x = x;
    }

    Fraction of(Term term, boolean exact) {
      if (term instanceof Term.Variable variable) {
        return input(variable.name(), exact);
      } else if (term instanceof Term.Literal literal) {
        return Fraction.of(literal.value());
      } else if (term instanceof Term.Constant constant) {
        return Fraction.of(constant.value());
      } else if (term instanceof Term.Negation negation) {
        return of(negation.operand(), exact).negated();
      } else if (term instanceof Term.Binary binary) {
        return apply(of(binary.left(), exact), binary.operator(), of(binary.right(), exact), exact);
      } else if (term instanceof Term.Magnitude magnitude) {
        Fraction signed = of(magnitude.operand(), exact);
        return signed.numerator().signum() < 0 ? signed.negated() : signed;
      } else if (term instanceof Term.Choice choice) {
        return of(holds(choice.condition()) ? choice.ifTrue() : choice.ifFalse(), exact);
      }
      List<Term> operands = Parts.operands(term);
      Fraction total = of(operands.get(0), exact);
      for (int index = 1; index < operands.size(); index++) {
        Fraction next = of(operands.get(index), exact);
        if (term instanceof Term.Extremum extremum) {
          total = (next.compareTo(total) > 0) == extremum.greatest() ? next : total;
        } else {
          total = total.plus(next);
        }
      }
      return total;
    }

    private Fraction input(String variable, boolean exact) {
      ValueTerm.Input input = value.inputs().get(variable);
      if (input == null) {
        return Fraction.of(x);
      } else if (input instanceof ValueTerm.Rounded rounded) {
        return of(rounded.exact(), true).rounded(rounded.mode());
      } else if (input instanceof ValueTerm.Decimal decimal) {
        return Fraction.of(decimal.value());
      }
      Field field = Objects.requireNonNull(fields.get(variable));
      if (input instanceof ValueTerm.Time time) {
        Fraction units = values.time(records, field, time);
        return exact ? units : units.rounded(RoundingMode.FLOOR);
      }
      return input instanceof ValueTerm.Hexadecimal
          ? values.hexadecimal(records, field)
          : values.number(records, field, exact);
    }

    private boolean holds(Formula condition) {
      Map<String, BigInteger> numbers = new HashMap<>();
      FreeVariables.of(condition)
          .forEach(variable -> numbers.put(variable, input(variable, false).whole()));
      return DirectEvaluation.holds(condition, numbers, Budget.unlimited())
          .orElseThrow(() -> new ArithmeticException("has a condition that takes a quantifier"));
    }
  }

  private static Fraction apply(
      Fraction left, Term.Operator operator, Fraction right, boolean exact) {
    return switch (operator) {
      case TIMES -> left.times(right);
      case DIVIDE -> exact ? left.over(right) : left.over(right).rounded(RoundingMode.FLOOR);
      case REMAINDER -> remainder(left, right);
      case POWER -> power(left, exponent(right));
      case SHIFT_LEFT -> Fraction.of(left.whole().shiftLeft(exponent(right)));
      case SHIFT_RIGHT -> Fraction.of(left.whole().shiftRight(exponent(right)));
      case MASK -> Fraction.of(left.whole().and(right.whole()));
    };
  }

  private static Fraction remainder(Fraction dividend, Fraction modulus) {
    if (modulus.numerator().signum() <= 0) {
      throw new ArithmeticException("has a modulus that is not positive");
    }
    return dividend.denominator().equals(BigInteger.ONE)
            && modulus.denominator().equals(BigInteger.ONE)
        ? Fraction.of(dividend.numerator().mod(modulus.numerator()))
        : dividend.plus(
            dividend.over(modulus).rounded(RoundingMode.FLOOR).times(modulus).negated());
  }

  private static Fraction power(Fraction base, int exponent) {
    if ((long) (base.numerator().bitLength() + base.denominator().bitLength()) * exponent
        > MOST_BITS) {
      throw new ArithmeticException("is too large");
    }
    return new Fraction(base.numerator().pow(exponent), base.denominator().pow(exponent));
  }

  private static int exponent(Fraction amount) {
    BigInteger whole = amount.whole();
    if (whole.signum() < 0 || whole.compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0) {
      throw new ArithmeticException("has an exponent or a shift outside 0.." + LARGEST_EXPONENT);
    }
    return whole.intValue();
  }
}
