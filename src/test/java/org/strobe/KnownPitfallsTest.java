package org.strobe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Faults that tools of this kind have had, and the sizes that Strobe promises to take. */
class KnownPitfallsTest {
  private static void assertAllHold(String text) {
    List<Check> checks = Spec.parse(text).checks();
    assertFalse(checks.isEmpty());
    for (Check check : checks) {
      Verdict verdict = check.run();
      assertTrue(verdict.holds(), () -> "line " + check.line() + ": " + verdict);
    }
  }

  private static String joined(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  @Test
  void aBoundNameCapturesNoArgument() {
    assertAllHold(
        """
        pred below(n) = exists y: y < n
        pred inside(X) = exists Y: Y subset X and Y != X
        check valid below(y) <=> y > 0
        check valid inside(Y) <=> exists z: z in Y
        """);
  }

  @Test
  void variablesMayBeUnusedOrPassedTwice() {
    assertAllHold(
        """
        pred less(a, b) = a < b
        pred apart(X, Y) = forall y: y not in X or y not in Y
        check valid (forall y, Z: x > 0) <=> exists finite W, v: x > 0
        check not satisfiable less(y, y)
        check valid apart(X, X) <=> forall y: y not in X
        """);
  }

  @Test
  void constantsPassThirtyTwoBits() {
    assertAllHold(
        """
        pattern Any { a* }
        check valid x = 2^32 + 1 => x % 2^32 = 1 and x > 2^31
        check valid 2^2^5 = 0x1_0000_0000 and -7 / 2 = -4 and -7 % 2 = 1 and -2^2 = -4
        check satisfiable x = 2^62
        check Any accepts [a(2^63 - 1) a(0)]
        """);
  }

  @Test
  void twoLargeCoprimePeriodsGetTheRightAnswerOrNone() {
    Spec spec = Spec.parse("");
    Verdict verdict = spec.check("satisfiable x % 1_000_000_007 = 1 and x % 998_244_353 = 2").run();
    assertFalse(verdict instanceof Verdict.Fails);
    assertTrue(spec.check("satisfiable x % 1009 = 1 and x % 1013 = 2").run().holds());
  }

  @Test
  void thereMayBeManySets() {
    assertAllHold(
        "check valid "
            + joined(24, " and ", i -> "X" + i + " subset X" + (i + 1))
            + " => X0 subset X24");
  }

  @Test
  void theEmptyWordAndForeignLettersAreWitnesses() {
    Spec spec = Spec.parse("pattern A { a+ }  pattern Maybe { a* }  pattern B { a* b? }");
    assertEquals("[]", spec.check("A == Maybe").run().witness().orElseThrow().word().toString());
    assertEquals(
        "[b(0)]", spec.check("B <= Maybe").run().witness().orElseThrow().word().toString());
  }

  @Test
  void aLetterInALaterCheckWidensAnUndeclaredAlphabet() {
    Spec spec = Spec.parse("pattern Any { .* }  pattern A { a* }");
    assertTrue(spec.check("Any & !A accepts [z(1)]").run().holds());
    assertTrue(spec.check("universal A").run().holds());
  }

  @Test
  void chainsOfOperatorsMayBeLong() {
    assertAllHold(
        "check valid ("
            + joined(20_000, " and ", i -> "x != " + i)
            + ") <=> x >= 20_000\n"
            + "check valid "
            + joined(5_000, " => ", i -> "x > 0")
            + "\n"
            + "check valid "
            + joined(5_000, " <=> ", i -> "x > 0")
            + "\n"
            + "check valid x"
            + " + 1".repeat(5_000)
            + " = x + 5_000\n");
  }

  @Test
  void anAutomatonMayBeALongChain() {
    String chain = joined(100_000, "\n", i -> i + " -> " + (i + 1) + " on a when x' = x + 1");
    assertAllHold(
        "strong A { initial 0; final 100000\n"
            + chain
            + "}\n"
            + "check A accepts [repeat 100_000 step 1 [a(1)]]");
  }

  /** Each of these took the square of the letters, which no test run would outlast. */
  @Test
  void anAlphabetMayBeHuge() {
    assertAllHold(
        "alphabet "
            + joined(100_000, ", ", i -> "a" + i)
            + """

 strong A { initial p; final p; p -> p on * when x' = x + 1 }
 strong B { initial p; final p; p -> p on * when x' > x }
 check A <= B
 check not B <= A
 check not empty A & B
 check A accepts [repeat 5000 step 1 [a99999(1)] a7(5001)]
 """);
  }

  @Test
  void predicatesMayDoubleSixtyTimes() {
    String levels =
        joined(60, "\n", i -> "pred p" + (i + 1) + "(n) = p" + i + "(n) and p" + i + "(n + 1)");
    assertAllHold("pred p0(n) = n != 70\n" + levels + "\ncheck valid p60(x) <=> x not in {10..70}");
  }

  @Test
  void letsMayDoubleSixtyTimes() {
    String levels = joined(60, "\n", i -> "let L" + (i + 1) + " = L" + i + " | L" + i);
    assertAllHold("pattern L0 { a b }\n" + levels + "\ncheck L60 == L0");
  }

  @Test
  void nestingReachesItsLimitAndNoFurther() {
    List<IntFunction<String>> nestings =
        List.of(
            n -> "check valid " + "(".repeat(n) + "true" + ")".repeat(n),
            n -> "check valid " + "not ".repeat(n) + "true",
            n -> "check valid " + "exists y: ".repeat(n) + "y = 0",
            n -> "check valid " + "-".repeat(n) + "1 = 1",
            n -> "pattern A { a } check not empty " + "!".repeat(n) + "A",
            n -> "pattern A { " + "(".repeat(n) + "a" + ")".repeat(n) + " } check not empty A",
            n ->
                "pattern A { a } check A accepts ["
                    + "repeat 1 [".repeat(n - 1)
                    + "a(0)"
                    + "]".repeat(n),
            n ->
                "pred p0 = true "
                    + joined(n, " ", i -> "pred p" + (i + 1) + " = p" + i)
                    + " check valid p"
                    + n);
    for (IntFunction<String> nested : nestings) {
      assertAllHold(nested.apply(1000));
      for (int depth : new int[] {1002, 20_000}) {
        SpecException refusal =
            assertThrows(SpecException.class, () -> Spec.parse(nested.apply(depth)));
        assertTrue(refusal.errors().get(0).message().contains("1,000 deep"), refusal.getMessage());
      }
    }
  }
}
