package org.strobe.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One query in SMT-LIB 2, as it is put together. No name in it comes from the user. */
final class Smt {
  static final String TRUE = "true";
  static final String FALSE = "false";

  private final Set<String> constants = new LinkedHashSet<>();
  private final StringBuilder definitions = new StringBuilder();
  private final Map<Object, String> functions = new HashMap<>();
  private final List<String> assertions = new ArrayList<>();
  private final long lowest;

  Smt(long lowest) {
    this.lowest = lowest;
  }

  static String apply(String function, String... arguments) {
    return arguments.length == 0
        ? function
        : "(" + function + " " + String.join(" ", arguments) + ")";
  }

  static String number(BigInteger value) {
    return value.signum() < 0 ? apply("-", value.negate().toString()) : value.toString();
  }

  static String plus(String term, long amount) {
    return amount == 0 ? term : apply("+", term, number(BigInteger.valueOf(amount)));
  }

  static String not(String formula) {
    return formula.equals(TRUE) ? FALSE : formula.equals(FALSE) ? TRUE : apply("not", formula);
  }

  static String and(String... operands) {
    return all(List.of(operands));
  }

  static String or(String... operands) {
    return any(List.of(operands));
  }

  static String all(List<String> operands) {
    return junction("and", TRUE, operands);
  }

  static String any(List<String> operands) {
    return junction("or", FALSE, operands);
  }

  private static String junction(String connective, String neutral, List<String> operands) {
    String[] kept =
        operands.stream()
            .filter(operand -> !operand.equals(neutral))
            .distinct()
            .toArray(String[]::new);
    if (operands.contains(not(neutral))) {
      return not(neutral);
    }
    return kept.length == 0 ? neutral : kept.length == 1 ? kept[0] : apply(connective, kept);
  }

  long lowest() {
    return lowest;
  }

  String isAValue(String term) {
    return apply(">=", term, number(BigInteger.valueOf(lowest)));
  }

  /** An unknown that ranges over the values. */
  String value(String name) {
    if (constants.add(name + " Int")) {
      assertions.add(isAValue(name));
    }
    return name;
  }

  String freshValue() {
    return value("w" + constants.size());
  }

  String flag(String name) {
    constants.add(name + " Bool");
    return name;
  }

  /**
   * The function for a key, which is defined when it is first asked for. Its parameters are
   * integers.
   */
  String function(Object key, List<String> parameters, String sort, Supplier<String> body) {
    String name = functions.get(key);
    if (name == null) {
      String text = body.get();
      name = "f" + functions.size();
      functions.put(key, name);
      String declared =
          parameters.stream()
              .map(parameter -> "(" + parameter + " Int)")
              .collect(Collectors.joining(" "));
      definitions.append(
          "(define-fun " + name + " (" + declared + ") " + sort + " " + text + ")\n");
    }
    return name;
  }

  /** Declarations and assertions that have a model just if the formula has one. */
  String asserting(String formula) {
    StringBuilder text = new StringBuilder();
    constants.forEach(constant -> text.append("(declare-const " + constant + ")\n"));
    text.append(definitions);
    assertions.forEach(assertion -> text.append("(assert " + assertion + ")\n"));
    return text.append("(assert " + formula + ")\n").toString();
  }
}
