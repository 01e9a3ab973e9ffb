package org.strobe.mso.core;

import org.strobe.strategy.SizeLimits;

/** The ways in which a term or an atom can fall outside the logic. */
public enum Flaw {
  NOT_A_DIFFERENCE(
      "cannot be said in this logic",
      "a comparison may relate two variables only by their difference, as in x' = x + 2"),
  NOT_A_POSITION(
      "cannot be said in this logic",
      "a set's element may be one variable plus a constant, as in x + 2 in X"),
  PRODUCT(
      "multiplies variables, which cannot be said in this logic",
      "one side of * must be a constant"),
  QUOTIENT(
      "divides with a variable, which cannot be said in this logic",
      "both sides of / must be constants; a remainder such as x % 2 may hold variables"),
  POWER(
      "has a variable in a power, which cannot be said in this logic",
      "both sides of ^ must be constants"),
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
  OVERFLOW("does not fit in 64 bits", "keep constants, and each step toward them, within 2^62"),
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

  public String help() {
    return help;
  }
}
