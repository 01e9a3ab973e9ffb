package org.strobe.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.strobe.spec.Specification;

/** Random automata over the letters a and b, as text. Their constants grow with the scale. */
public final class RandomSpecs {
  public static final List<String> ALPHABET = List.of("a", "b");

  private final Random random;
  private final int scale;

  public RandomSpecs(Random random, int scale) {
    this.random = random;
    this.scale = scale;
  }

  /** A spec with three automata, A, B and C, of which B is often a near copy of A. */
  public Specification spec() {
    boolean strong = random.nextInt(3) == 0;
    List<String> first = body(strong, 3);
    List<String> second = new ArrayList<>(first);
    second.set(2 + random.nextInt(second.size() - 2), transition(strong, 3));
    String other = random.nextBoolean() ? automaton(strong, "B", second) : automaton("B");
    return parse(automaton(strong, "A", first) + other + automaton("C"));
  }

  public static Specification parse(String text) {
    return Specification.parse("random", "alphabet a, b\n" + text);
  }

  /** The automaton that a spec declares under a name. */
  public static Automaton declared(Specification spec, String name) {
    return ((Expression.Leaf) spec.expression("test", name).unnamed()).automaton();
  }

  public String automaton(String name) {
    boolean strong = random.nextBoolean();
    return automaton(strong, name, body(strong, 1 + random.nextInt(3)));
  }

  public String oca(String name, int states) {
    return automaton(false, name, body(false, states));
  }

  /** A Boolean combination of A, B and C. */
  public String expression() {
    return any(
        "A - B",
        "B - A",
        "A - B",
        "!A",
        "A",
        "A & B",
        "A - (B | C)",
        "!(A & C) & B",
        "(A | C) - B");
  }

  private static String automaton(boolean strong, String name, List<String> body) {
    return (strong ? "strong " : "oca ") + name + " {\n  " + String.join(";\n  ", body) + "\n}\n";
  }

  private List<String> body(boolean strong, int states) {
    List<String> lines = new ArrayList<>();
    lines.add(random.nextInt(8) == 0 ? "initial q0, " + state(states) : "initial q0");
    lines.add(
        "final " + state(states) + (strong || random.nextBoolean() ? "" : " when " + test("x")));
    for (int count = states + 1 + random.nextInt(2 * states); count > 0; count--) {
      lines.add(transition(strong, states));
    }
    return lines;
  }

  private String transition(boolean strong, int states) {
    String arrow = state(states) + " -> " + state(states);
    String letters = " on " + any("a", "b", "a", "*");
    if (strong) {
      String more = any("", "", " and " + step(), " or " + step());
      return arrow + letters + " when " + step() + more;
    }
    String move = any(" inc ", " inc ", " dec ") + (1 + random.nextInt(scale));
    return arrow
        + any(move, move + letters, move + letters, letters, move, " skip")
        + any("", " when " + test("x"));
  }

  private String step() {
    int modulus = 2 + number();
    return any(
        test("x"),
        test("x'"),
        "x' = x + " + number(),
        "x' = x + " + number(),
        "x' = x - " + number(),
        "x' " + any("<", ">", "<=", "!=") + " x" + any("", " + 1", " - " + number()),
        "x' = (x + " + number() + ") % " + modulus,
        "x' in x + " + random.nextInt(3) + " + " + random.nextInt(4) + "N",
        "(x' - x) % " + (2 + random.nextInt(3)) + " = 1");
  }

  private String test(String variable) {
    return random.nextInt(4) == 0
        ? variable + " % " + (2 + random.nextInt(3)) + any(" = ", " != ") + random.nextInt(2)
        : variable + any(" = ", " != ", " < ", " < ", " >= ") + number();
  }

  private int number() {
    return random.nextInt(2 * scale + 1);
  }

  private String state(int states) {
    return "q" + random.nextInt(states);
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
