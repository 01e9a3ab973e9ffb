package org.strobe.mona;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * Seeded files that use all of MONA's linear modes, with few enough brackets to try its
 * precedences.
 */
final class RandomMonaFiles {
  private record Callable(String name, List<Integer> orders) {}

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final List<List<String>> inSight =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final List<Callable> callables = new ArrayList<>();
  private int names;

  private RandomMonaFiles(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  static String of(long seed) {
    return new RandomMonaFiles(seed).file();
  }

  private String file() {
    int mode = random.nextInt(8);
    text.append(mode < 3 ? "m2l-str;\n" : mode < 6 ? "ws1s;\n" : "")
        .append("const c = 7 / 2 - 1;\n");
    if (mode < 3) {
      inSight.get(2).add("$");
    } else if (mode == 3) {
      text.append("var1 $;\n").append(oneIn(2) ? "lastpos $;\n" : "");
      text.append("defaultwhere1(p) = p <= $;\n")
          .append(oneIn(3) ? "" : "defaultwhere2(P) = P sub {0,...,$};\n");
      inSight.get(1).add("$");
    } else if (mode == 4 && oneIn(2)) {
      text.append("var2 $;\nallpos $;\n");
      inSight.get(2).add("$");
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      int order = random.nextInt(3);
      text.append("var").append(order).append(' ').append(declared(order, true)).append(";\n");
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      routine();
    }
    if (oneIn(6)) {
      text.append("assert ").append(formula(1)).append(";\n");
    }
    return text.append(formula(4)).append(";\n").toString();
  }

  /**
   * MONA lends a parameter's restriction to other uses of its argument, which shows where two
   * parameters get one variable, or one goes unused. Neither happens here.
   */
  private void routine() {
    List<Integer> orders = new ArrayList<>(List.of(0, 1, 2));
    Collections.shuffle(orders, random);
    orders.subList(0, random.nextInt(4)).clear();
    boolean macro = oneIn(3);
    String name = "f" + names++;
    String parameters =
        orders.stream()
            .map(order -> "var" + order + " " + declared(order, order > 0 && !macro))
            .collect(Collectors.joining(", "));
    text.append(macro ? "macro " : "pred ")
        .append(name)
        .append('(')
        .append(parameters)
        .append(") = (")
        .append(formula(2))
        .append(')');
    orders.stream()
        .filter(order -> order > 0 && parameters.contains("where"))
        .forEach(
            order ->
                text.append(" & ").append(innermost(order)).append(" = ").append(innermost(order)));
    text.append(";\n");
    orders.forEach(this::forget);
    callables.add(new Callable(name, orders));
  }

  private String declared(int order, boolean mayRestrict) {
    String name = pick("v", "V", "a'", "@") + names++;
    inSight.get(order).add(name);
    if (!mayRestrict || !oneIn(5)) {
      return name;
    }
    return name
        + " where "
        + switch (order) {
          case 0 -> name + " | " + atom();
          case 1 -> name + pick(" < ", " >= ", " ~= ") + number(0);
          default -> oneIn(2) ? name + " sub " + set(1) : number(0) + " in " + name;
        };
  }

  private String innermost(int order) {
    return inSight.get(order).get(inSight.get(order).size() - 1);
  }

  private void forget(int order) {
    inSight.get(order).remove(inSight.get(order).size() - 1);
  }

  private String formula(int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(13);
    if (kind < 2) {
      return atom();
    } else if (kind < 6) {
      String chain = formula(depth - 1) + pick(" & ", " | ", " => ", " <=> ") + formula(depth - 1);
      return oneIn(2) ? chain : "(" + chain + ")";
    } else if (kind == 6) {
      return oneIn(8) ? "restrict(" + formula(depth - 1) + ")" : "~" + formula(depth - 1);
    } else if (kind < 9 && !callables.isEmpty()) {
      Callable callee = callables.get(random.nextInt(callables.size()));
      return callee.name()
          + callee.orders().stream()
              .map(order -> order == 0 ? formula(depth / 2) : term(order))
              .collect(Collectors.joining(", ", "(", ")"));
    }
    int order = Math.min(2, (random.nextInt(6) + 2) / 3);
    // MONA's let0 drops its body.
    String value = order > 0 && oneIn(5) ? term(order) : "";
    String head =
        value.isEmpty()
            ? pick("ex", "all") + order + " " + declared(order, true) + ": "
            : "let" + order + " " + declared(order, false) + " = " + value + " in ";
    String body = formula(depth - 1);
    forget(order);
    return "(" + head + body + ")";
  }

  private String atom() {
    return switch (random.nextInt(9)) {
      case 0 -> variable(0, pick("true", "false"));
      case 1, 2, 3 -> number(1) + pick(" < ", " <= ", " = ", " ~= ", " > ", " >= ") + number(1);
      case 4, 5, 6 -> number(1) + pick(" in ", " notin ") + set(1);
      case 7 -> set(1) + pick(" sub ", " = ", " ~= ") + set(1);
      default -> "empty(" + set(2) + ")";
    };
  }

  private String term(int order) {
    return order == 1 ? number(1) : set(1);
  }

  private String number(int depth) {
    String plain = oneIn(6) ? "c" : variable(1, String.valueOf(random.nextInt(4)));
    return switch (depth == 0 ? 0 : random.nextInt(14)) {
      case 1, 2 -> plain + " + " + pick("1", "2", "c * 2 - 3");
      case 3 -> plain + (inSight.get(1).contains(plain) ? pick(" - 1", " - c + 1", " + -1") : "");
      case 4 -> "(" + pick("min ", "max ") + set(1) + ")";
      case 5 -> plain + pick(" + ", " - ") + random.nextInt(3) + " % " + number(0);
      default -> plain;
    };
  }

  private String set(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(11)) {
      case 1, 2 -> set(depth - 1) + pick(" union ", " inter ", " \\ ") + set(depth - 1);
      case 3 -> set(depth - 1) + pick(" + 1", " - 1", " - 2");
      case 4 -> "{" + number(1) + pick(", ", ",...,") + number(0) + "}";
      default -> variable(2, pick("empty", "{}", "{1}", "pconst(5)"));
    };
  }

  /** The innermost variables are the likeliest. */
  private String variable(int order, String otherwise) {
    List<String> known = inSight.get(order);
    return known.isEmpty() || oneIn(8)
        ? otherwise
        : known.get(Math.max(random.nextInt(known.size()), random.nextInt(known.size())));
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
