package org.strobe.mso.linear;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.Congruences;

/**
 * An integer term after cancelling: a constant, plus multiples of variables, plus multiples of
 * remainders. No coefficient is 0. Operations throw {@link ArithmeticException} past 64 bits.
 */
public record Linear(
    long constant, SortedMap<Integer, Long> variables, Map<Remainder, Long> remainders) {
  /** A remainder whose dividend is not constant, and is reduced by the modulus. */
  public record Remainder(Linear dividend, long modulus, int hash) {
    Remainder(Linear dividend, long modulus) {
      this(dividend, modulus, 31 * dividend.hashCode() + Long.hashCode(modulus));
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Remainder that
          && hash == that.hash
          && modulus == that.modulus
          && dividend.equals(that.dividend);
    }
  }

  public static Linear of(long constant) {
    return new Linear(constant, Collections.emptySortedMap(), Map.of());
  }

  public static Linear variable(int variable) {
    SortedMap<Integer, Long> variables = new TreeMap<>();
    variables.put(variable, 1L);
    return new Linear(0, variables, Map.of());
  }

  public static Linear of(Remainder remainder) {
    return new Linear(0, Collections.emptySortedMap(), Map.of(remainder, 1L));
  }

  public boolean isConstant() {
    return variables.isEmpty() && remainders.isEmpty();
  }

  /** Whether it has at most one variable outside its remainders, and that just once. */
  public boolean isPosition() {
    return variables.isEmpty() || (variables.size() == 1 && variables.containsValue(1L));
  }

  public Linear plus(long addend) {
    return new Linear(Math.addExact(constant, addend), variables, remainders);
  }

  public Linear plus(Linear other) {
    if (other.isConstant()) {
      return plus(other.constant);
    }
    if (isConstant()) {
      return other.plus(constant);
    }
    return new Linear(
        Math.addExact(constant, other.constant),
        add(new TreeMap<>(variables), other.variables, 1),
        add(new LinkedHashMap<>(remainders), other.remainders, 1));
  }

  public Linear minus(Linear other) {
    return plus(other.times(-1));
  }

  public Linear times(long factor) {
    if (isConstant() || factor == 0) {
      return of(Math.multiplyExact(constant, factor));
    }
    return new Linear(
        Math.multiplyExact(constant, factor),
        add(new TreeMap<>(), variables, factor),
        add(new LinkedHashMap<>(), remainders, factor));
  }

  /** The greatest common divisor of the coefficients, or 0 if there are none. */
  public long content() {
    long common = 0;
    for (long coefficient : variables.values()) {
      common = Checked.gcd(common, Math.absExact(coefficient));
    }
    for (long coefficient : remainders.values()) {
      common = Checked.gcd(common, Math.absExact(coefficient));
    }
    return common;
  }

  /**
   * Divides each coefficient, which the positive divisor must divide, and the constant, rounding it
   * down.
   */
  public Linear over(long divisor) {
    if (divisor == 1) {
      return this;
    }
    SortedMap<Integer, Long> smaller = new TreeMap<>(variables);
    smaller.replaceAll((variable, coefficient) -> coefficient / divisor);
    Map<Remainder, Long> smallerRemainders = new LinkedHashMap<>(remainders);
    smallerRemainders.replaceAll((remainder, coefficient) -> coefficient / divisor);
    return new Linear(Math.floorDiv(constant, divisor), smaller, smallerRemainders);
  }

  /** The multiples of variables alone, without the constant and the remainders. */
  public Linear variablePart() {
    return new Linear(0, variables, Map.of());
  }

  /**
   * Whether, outside its remainders, it has at most one variable, or a multiple of the difference
   * of two.
   */
  public boolean isDifference() {
    return variables.size() < 2
        || (variables.size() == 2
            && variables.values().stream().mapToLong(Long::longValue).sum() == 0);
  }

  /** Whether it has just two variables outside its remainders. */
  boolean isScaling() {
    return variables.size() == 2;
  }

  public long coefficient(Remainder remainder) {
    return remainders.getOrDefault(remainder, 0L);
  }

  /** This term without its multiple of the remainder. */
  public Linear without(Remainder remainder) {
    Map<Remainder, Long> others = new LinkedHashMap<>(remainders);
    others.remove(remainder);
    return new Linear(constant, variables, others);
  }

  public Linear remainder(long modulus) {
    Linear dividend = reduced(1, modulus);
    return dividend.isConstant() ? dividend : of(new Remainder(dividend, modulus));
  }

  /**
   * A term congruent to {@code factor} times this one, with coefficients nearest to 0 and without
   * the remainders that make no difference under the modulus.
   */
  public Linear reduced(long factor, long modulus) {
    Linear sum = of(Congruences.product(factor, constant, modulus));
    for (Map.Entry<Integer, Long> entry : variables.entrySet()) {
      long coefficient = Congruences.product(factor, entry.getValue(), modulus);
      sum = sum.plusModulo(variable(entry.getKey()).times(coefficient), modulus);
    }
    for (Map.Entry<Remainder, Long> entry : remainders.entrySet()) {
      Remainder inner = entry.getKey();
      long coefficient = Congruences.product(factor, entry.getValue(), modulus);
      Linear summand =
          Congruences.product(coefficient, inner.modulus(), modulus) == 0
              ? inner.dividend().reduced(coefficient, modulus)
              : of(inner).times(coefficient);
      sum = sum.plusModulo(summand, modulus);
    }
    return sum;
  }

  /** Replaces each variable by its image. */
  public Linear substitute(IntFunction<Linear> image) {
    Linear sum = of(constant);
    for (Map.Entry<Integer, Long> entry : variables.entrySet()) {
      sum = sum.plus(image.apply(entry.getKey()).times(entry.getValue()));
    }
    for (Map.Entry<Remainder, Long> entry : remainders.entrySet()) {
      Linear dividend = entry.getKey().dividend().substitute(image);
      sum = sum.plus(dividend.remainder(entry.getKey().modulus()).times(entry.getValue()));
    }
    return sum;
  }

  /** Adds the variables that occur, inside remainders too. */
  public void collectVariables(Set<Integer> into) {
    into.addAll(variables.keySet());
    for (Remainder remainder : remainders.keySet()) {
      remainder.dividend().collectVariables(into);
    }
  }

  /** A bound on the term from above (sign 1) or below (sign -1); ±MAX_VALUE if none fits. */
  public long extreme(int sign) {
    for (long coefficient : variables.values()) {
      if (Long.signum(coefficient) == sign) {
        return sign * Long.MAX_VALUE;
      }
    }
    try {
      long extreme = constant;
      for (Map.Entry<Remainder, Long> entry : remainders.entrySet()) {
        if (Long.signum(entry.getValue()) == sign) {
          long most = Math.multiplyExact(entry.getValue(), entry.getKey().modulus() - 1);
          extreme = Math.addExact(extreme, most);
        }
      }
      return extreme;
    } catch (ArithmeticException beyond64Bits) {
      return sign * Long.MAX_VALUE;
    }
  }

  /** The number of summands, those inside remainders included. */
  int length() {
    int length = variables.size();
    for (Remainder remainder : remainders.keySet()) {
      length += 1 + remainder.dividend().length();
    }
    return length;
  }

  /** The sum under the modulus, of two terms whose constants are remainders already. */
  public Linear plusModulo(Linear other, long modulus) {
    return new Linear(
        Math.floorMod(constant - modulus + other.constant, modulus),
        addModulo(new TreeMap<>(variables), other.variables, modulus),
        addModulo(new LinkedHashMap<>(remainders), other.remainders, modulus));
  }

  private static <K, M extends Map<K, Long>> M add(M sum, Map<K, Long> summands, long factor) {
    for (Map.Entry<K, Long> entry : summands.entrySet()) {
      long before = sum.getOrDefault(entry.getKey(), 0L);
      put(sum, entry.getKey(), Math.addExact(before, Math.multiplyExact(entry.getValue(), factor)));
    }
    return sum;
  }

  private static <K, M extends Map<K, Long>> M addModulo(
      M sum, Map<K, Long> summands, long modulus) {
    for (Map.Entry<K, Long> entry : summands.entrySet()) {
      long before = Math.floorMod(sum.getOrDefault(entry.getKey(), 0L), modulus);
      long after =
          Math.floorMod(before - modulus + Math.floorMod(entry.getValue(), modulus), modulus);
      put(sum, entry.getKey(), after > modulus / 2 ? after - modulus : after);
    }
    return sum;
  }

  private static <K> void put(Map<K, Long> sum, K summand, long coefficient) {
    if (coefficient == 0) {
      sum.remove(summand);
    } else {
      sum.put(summand, coefficient);
    }
  }
}
