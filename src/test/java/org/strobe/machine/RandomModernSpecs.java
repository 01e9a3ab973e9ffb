package org.strobe.machine;

import java.util.List;
import java.util.Random;

/**
 * Random specs of two languages, A and B, in the forms that go beyond the paper. Values stay within
 * a few of 0, most of the time.
 */
public final class RandomModernSpecs {
  private final Random random;
  public final int lowest;
  public final boolean hasTransient;
  public final boolean open;
  public final boolean scaled;

  public RandomModernSpecs(Random random) {
    this.random = random;
    lowest = random.nextBoolean() ? 0 : -1 - random.nextInt(3);
    hasTransient = random.nextInt(3) == 0;
    open = random.nextInt(3) == 0;
    scaled = random.nextInt(3) == 0;
  }

  /** The letters that words are made of. An open alphabet does not name the last. */
  public List<String> letters() {
    return open ? List.of("a", "t", "unnamed") : List.of("a", "t");
  }

  public String spec() {
    return "values from "
        + lowest
        + "\nalphabet a, t"
        + (open ? ", *" : "")
        + (hasTransient ? "\ntransient t\n" : "\n")
        + language("A")
        + language("B");
  }

  private String language(String name) {
    String body =
        switch (random.nextInt(7)) {
          case 0, 1 ->
              "oca %s(K) { initial p; final "
                  + any("*", "q", "* when x = 0")
                  + "; p -> q inc on a; "
                  + move()
                  + move()
                  + move()
                  + "}";
          case 2, 3 ->
              "strong %s(K) { initial p; final "
                  + any("*", "q")
                  + "; p -> q on a; "
                  + step()
                  + step()
                  + step()
                  + "}";
          case 4, 5 ->
              "pattern %s(K) { "
                  + any("a ", "", "t? ")
                  + "("
                  + atom()
                  + " | "
                  + atom()
                  + " "
                  + atom()
                  + "?)"
                  + any("", "[" + guard() + "]")
                  + "* "
                  + any("", atom())
                  + " }";
          default -> "let %s(K) = " + any("always", "steps") + "[" + guard() + "]";
        };
    return body.replaceFirst("%s", name + "Of")
        + "\nlet "
        + name
        + " = "
        + name
        + "Of("
        + (1 + random.nextInt(3))
        + ")\n";
  }

  private String arrow() {
    return any("p -> p", "q -> q", "q -> p", "* -> q", "* -> p", "q -> *");
  }

  private String move() {
    return arrow()
        + any(
            " set 0",
            " set K",
            " set " + lowest,
            " inc 1..K",
            " dec 1..2",
            " inc 2..4",
            " dec",
            " inc min(K, 2)")
        + any("", " on a", " on *", " on !t")
        + any("", " when x < K", " when x & 1 = 0", " when x in -1..2")
        + "; ";
  }

  private String step() {
    return arrow() + " on " + any("a", "t", "*", "!a") + " when " + guard() + "; ";
  }

  private String atom() {
    return any("a", "t", ".", "!a", "!(a | t)") + any("", "[" + guard() + "]", "[" + guard() + "]");
  }

  private String guard() {
    return scaled && random.nextBoolean()
        ? any(
            "x' = min(2 * x + 1, K + 2)",
            "x' = x / 2",
            "2 * x' < x + K",
            "x' = K - x",
            "x' >= abs(x) - 1",
            "2 * x + 3 * x' <= K + 4",
            "x' <= x * 7 / 10 + 1",
            "x' = x << 1")
        : any(
            "x' = min(x + 1, K)",
            "x' = max(x - 2, -1)",
            "abs(x' - x) <= K",
            "x' = (x < K ? x + 1 : 0)",
            "x' / 2 = x / 2",
            "x' >> 1 > x >> 1",
            "x' = (x + 1) & 3",
            "x' in -1..K",
            "x' > x",
            "x' = x - 1",
            "x' = 1",
            "x' % 3 < x % 3");
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
