package org.strobe.mso.linear;

import org.strobe.strategy.SizeLimits;

/** The ways in which a term or an atom can fall outside the logic. */
public enum Flaw {
  NOT_A_DIFFERENCE(
      "cannot be said in this logic",
      "a comparison may relate two variables only by their difference, as in x' = x + 2"),
  SCALED(
      "cannot be said in this logic",
      "a comparison may relate two variables only by their difference, as in x' = x + 2; a factor is allowed only in the guards of strong automata and patterns, outside quantifiers"),
  NOT_A_POSITION(
      "cannot be said in this logic",
      "a set's element may be one variable plus a constant, as in x + 2 in X"),
  PRODUCT(
      "multiplies variables, which cannot be said in this logic",
      "one side of * must be a constant"),
  QUOTIENT(
      "divides by a variable, which cannot be said in this logic",
      "the right side of / must be a constant, as in x / 4"),
  POWER(
      "has a variable in a power, which cannot be said in this logic",
      "both sides of ^ must be constants"),
  VARIABLE_MASK(
      "masks with a variable, which cannot be said in this logic",
      "one side of & must be a constant, as in x & 0xFF; to join two formulas, write and"),
  VARIABLE_SHIFT(
      "shifts by a variable, which cannot be said in this logic",
      "the right side of << and >> must be a constant, as in x >> 8"),
  NEGATIVE_SHIFT("shifts by a negative amount", "the right side of << and >> must be 0 or more"),
  CONDITION_NOT_CONSTANT(
      "cannot decide a constant", "the condition of a constant may only compare constants"),
  TOO_MANY_CASES(
      "has more than "
          + SizeLimits.CASES
          + " cases once its min, max, abs and choices are multiplied out",
      "name its parts with quantified variables, as in exists y: y = min(x, 7) and ..."),
  VARIABLE_MODULUS(
      "has a variable modulus, which cannot be said in this logic",
      "the right side of % must be a constant, as in x % 256"),
  MODULUS_NOT_POSITIVE("has a modulus below 1", "the right side of % must be 1 or more"),
  VARIABLE_STEP(
      "has a variable step, which cannot be said in this logic",
      "a progression's step must be a constant, as in x' in x + 3N"),
  NEGATIVE_STEP(
      "has a negative step", "a progression only rises; to count down, write x in x' + 3N"),
  DIVISION_BY_ZERO("divides by 0", "the right side of / must not be 0"),
  NEGATIVE_EXPONENT("has a negative exponent", "the right side of ^ must be 0 or more"),
  OVERFLOW("does not fit in 64 bits", "keep constants within 2^62"),
  NOT_CONSTANT("is not a constant", "only numbers and declared constants may stand here"),
  TOO_LONG(
      "has more than " + SizeLimits.SUMMANDS + " variables and remainders once it is written out",
      "name its parts with quantified variables, as in exists y: y = x % 7 and ..."),
  TOO_MANY_CALLS(
      "expands to more than " + SizeLimits.PREDICATE_CALLS + " different predicate calls",
      "pass fewer different arguments down, or say the repetition with a quantifier");

  private final String complaint;
  private final String help;

  Flaw(String complaint, String help) {
    this.complaint = complaint;
    this.help = help;
  }

  /** The message about the term or formula that is written as {@code text}. */
  public String message(String text) {
    return text + " " + complaint;
  }

  /** Throws this flaw, at the given term or formula, unless the condition holds. */
  void unless(boolean condition, Object node) {
    if (!condition) {
      throw new InexpressibleException(node, this);
    }
  }

  public String help() {
    return help;
  }
}
