package org.strobe.mso;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.formula.DirectEvaluation;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.machine.StrongAutomaton;
import org.strobe.scaled.ScaledRelation;
import org.strobe.source.InvalidSpecException;
import org.strobe.spec.Specification;

/**
 * Holds min, max, abs, choices, quotients, shifts, masks and factors to their direct evaluation.
 */
class TermsTest {
  private static final Specification SPEC =
      Specification.parse("test", "pred between(a, b, c) = a <= b <= c");
  private final Budget budget = Budget.unlimited();

  private static String any(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String term(Random random, String variable, int depth) {
    if (depth == 0) {
      return random.nextBoolean()
          ? variable
          : "(" + variable + " + " + (random.nextInt(19) - 9) + ")";
    }
    String inner = term(random, variable, depth - 1);
    int constant = 2 + random.nextInt(any(random, "few", "many").equals("few") ? 6 : 40);
    return any(
        random,
        "min(" + inner + ", " + constant + ")",
        "max(" + inner + ", " + variable + " - 3, " + constant + ")",
        "abs(" + inner + " - " + constant + ")",
        "(" + variable + " % 3 = 1 ? " + inner + " : " + constant + ")",
        "(" + inner + " / " + any(random, "", "", "-") + constant + ")",
        "(" + inner + " >> " + random.nextInt(5) + ")",
        "(" + inner + " << " + random.nextInt(3) + ")",
        "(" + inner + " & " + any(random, "", "", "~") + random.nextInt(128) + ")",
        "(" + inner + " % " + constant + ")",
        "(" + inner + " * " + (2 + random.nextInt(3)) + ")");
  }

  private static String guard(Random random) {
    String left = term(random, "x'", random.nextInt(3));
    String right =
        random.nextInt(4) == 0 ? "" + random.nextInt(30) : term(random, "x", random.nextInt(3));
    return any(
        random,
        left + any(random, " = ", " < ", " >= ", " != ") + right,
        left + " <= " + right,
        left + " in " + right + ".." + right + " + 4",
        "between(" + right + ", " + left + ", 40)",
        "(x < 9 ? " + left + " = " + right + " : x' > x)");
  }

  private static Optional<Formula> read(String guard, long lowest) {
    try {
      Specification spec =
          Specification.parse(
              "test",
              SPEC.source().text() + " values from " + lowest + " pattern P { a[" + guard + "] }");
      return Optional.of(
          ((StrongAutomaton) spec.automata().get(0).automaton()).transitions().get(0).guard());
    } catch (InvalidSpecException sumOfVariables) {
      assertTrue(
          sumOfVariables.getMessage().contains("cannot be said in this logic"),
          sumOfVariables::getMessage);
      return Optional.empty();
    }
  }

  @Test
  void compiledGuardsHoldWhereTheirTextDoes() {
    Random random = new Random(1);
    Map<String, Integer> seen = new TreeMap<>();
    for (int round = 0; round < 900; round++) {
      String text = guard(random);
      long lowest = random.nextBoolean() ? 0 : -random.nextInt(30);
      Optional<Formula> guard = read(text, lowest);
      Optional<PairSet> pairs =
          guard.flatMap(
              formula -> Outcome.of(() -> FormulaCompiler.pairs(formula, lowest, budget)).value());
      seen.merge(
          guard.isEmpty()
              ? "refused"
              : pairs.map(each -> each.getClass().getSimpleName()).orElse("unknown"),
          1,
          Integer::sum);
      if (pairs.isPresent()) {
        Formula again = read(FormulaText.of(guard.get()), lowest).orElseThrow();
        for (int point = 0; point < 150; point++) {
          long x = lowest + random.nextInt(point % 3 == 0 ? 300 : 40);
          long next =
              Math.max(
                  lowest,
                  point % 2 == 0 ? x - 6 + random.nextInt(13) : lowest + random.nextInt(70));
          boolean holds = DirectEvaluation.holds(guard.get(), x, next, budget).orElseThrow();
          assertEquals(
              holds,
              pairs.get().contains(x - lowest, next - lowest),
              () -> text + " at " + x + ", " + next + " from " + lowest);
          assertEquals(Optional.of(holds), DirectEvaluation.holds(again, x, next, budget), text);
        }
      }
    }
    assertTrue(
        seen.get("PeriodicRelation") > 300
            && seen.get("ScaledRelation") > 100
            && seen.getOrDefault("unknown", 0) < 20,
        seen::toString);
  }

  @Test
  void largeRemaindersCompareInAFewBlocks() {
    Random random = new Random(2);
    for (String text :
        List.of(
            "x' % M < x % M",
            "x' % M >= (x + 1000) % M",
            "x' / M > x / M",
            "x' / M = x / M + 1",
            "x' >> B = x >> B",
            "x' >= x & ~(M - 1)",
            "x' < x % M",
            "x & M - 256 = M / 2",
            "x' & M - 16 = x & M - 16",
            "x' = (x + M - 1) / M * M",
            "(x / M) % 2 = x' % 2",
            "x' % M <= x % (M / 4)",
            "x' = (x & ~(M - 1)) + (x + 1) % M",
            "x' < x + 2 * ((x + 5) % M) - 2 * (x % M)")) {
      for (int bits : new int[] {10, 32, 58}) {
        Formula guard =
            Specification.parse("test", "const B = " + bits + " const M = 2^B")
                .relation("test", text);
        PeriodicRelation pairs = FormulaCompiler.relation(guard, 0, budget);
        assertTrue(
            pairs.blocks().size() <= 60,
            text + " takes " + pairs.blocks().size() + " blocks at 2^" + bits);
        int holding = 0;
        for (int point = 0; point < 3000; point++) {
          long x = nearAnEighth(random, bits);
          long next =
              random.nextInt(4) == 0
                  ? Math.max(0, x + random.nextInt(2003) - 1001)
                  : nearAnEighth(random, bits);
          boolean holds = DirectEvaluation.holds(guard, x, next, budget).orElseThrow();
          assertEquals(
              holds,
              pairs.contains(x, next),
              () -> text + " at " + x + ", " + next + " and 2^" + bits);
          holding += holds ? 1 : 0;
        }
        assertTrue(holding > 0 && holding < 3000, text);
      }
    }
  }

  private static long nearAnEighth(Random random, int bits) {
    return Math.max(
        0,
        ((long) random.nextInt(24) << (bits - 3))
            + (random.nextInt(4) == 0 ? random.nextLong(1L << (bits - 3)) : random.nextInt(5) - 2));
  }

  @Test
  void scaledImagesAreExact() {
    Random random = new Random(3);
    int compared = 0;
    for (int round = 0; round < 700; round++) {
      String text =
          "("
              + guard(random)
              + ")"
              + any(random, "", " and ", " and not ", " or ")
                  .replaceAll(
                      ".+",
                      "$0("
                          + any(
                              random,
                              "x' <= x * 7 / 10",
                              "x' = (2 * x + 1) % 16384",
                              "(x' - x) % 5 < 2",
                              "3 * x' > 2 * x + 4",
                              "x' = x * 3 / 4")
                          + ")");
      Optional<PairSet> pairs =
          read(text, 0)
              .flatMap(guard -> Outcome.of(() -> FormulaCompiler.pairs(guard, 0, budget)).value())
              .filter(ScaledRelation.class::isInstance);
      PeriodicSet values =
          PeriodicSet.progression(
              random.nextInt(20), 1 + random.nextInt(6), 1 + random.nextInt(40));
      int shift = random.nextInt(21) - 10;
      if (pairs.isPresent()) {
        PeriodicSet image = pairs.get().image(values);
        PeriodicSet preimage = pairs.get().preimage(values);
        PeriodicSet everywhere = pairs.get().image(PeriodicSet.ALL);
        assertTrue(everywhere.containsAll(image), text);
        for (long at = 0; at < 90; at++) {
          long point = at;
          assertEquals(
              members(values).anyMatch(x -> pairs.get().contains(x, point)),
              image.contains(at),
              () -> text + " from " + values + " to " + point);
          assertEquals(
              members(values).anyMatch(next -> pairs.get().contains(point, next)),
              preimage.contains(at),
              () -> text + " to " + values + " from " + point);
          assertEquals(
              pairs.get().contains(at, at + shift), pairs.get().domainAt(shift).contains(at), text);
          assertEquals(
              at % 10 == 0 && everywhere.contains(at),
              at % 10 == 0 && !pairs.get().preimage(PeriodicSet.of(at)).isEmpty(),
              text);
        }
        compared++;
      }
    }
    assertTrue(compared > 300, compared + " compared");
  }

  private static LongStream members(PeriodicSet finite) {
    return LongStream.iterate(finite.min(), value -> value >= 0, value -> finite.next(value + 1));
  }
}
