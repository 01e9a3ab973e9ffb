package org.strobe.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.strobe.spec.Specification;

class StructureTest {
  private static final Specification SPEC = Specification.parse("test", "const K = 3");

  private static String regrouped(Random random, int depth) {
    if (depth == 0) {
      return List.of(
              "0 < x",
              "x < x'",
              "0 < x < x'",
              "x + 1 + K = x'",
              "(x + 1) + K = x'",
              "x + (1 + K) = x'",
              "x + 1 + 3 = x'")
          .get(random.nextInt(7));
    }
    String text =
        regrouped(random, random.nextInt(depth))
            + (random.nextInt(4) == 0 ? " or " : " and ")
            + regrouped(random, random.nextInt(depth));
    return random.nextBoolean() ? "(" + text + ")" : text;
  }

  /** Version 1 of saved monitor states took guards for equal if they printed alike. */
  @Test
  void guardsOfOneSpecAreEqualJustWhenTheyPrintAlike() {
    Random random = new Random(1);
    Map<String, List<Object>> byText = new HashMap<>();
    Map<List<Object>, String> byStructure = new HashMap<>();
    Set<Formula> trees = new HashSet<>();
    for (int round = 0; round < 6000; round++) {
      Formula formula = SPEC.relation("test", regrouped(random, 2));
      String text = FormulaText.of(formula);
      List<Object> structure = Structure.of(formula);
      assertEquals(structure, byText.computeIfAbsent(text, first -> structure), text);
      assertEquals(text, byStructure.computeIfAbsent(structure, first -> text));
      trees.add(formula);
    }
    assertTrue(trees.size() > byText.size() + 100, "different trees must have met");
  }

  @Test
  void whatOnlyPrintsAlikeIsToldApart() {
    for (String declaration : List.of("const K = %d", "const K = 0 pred p(n) = n = %d")) {
      String guard = declaration.contains("pred") ? "p(x)" : "x = K";
      Formula one = Specification.parse("test", declaration.formatted(1)).relation("test", guard);
      Formula other = Specification.parse("test", declaration.formatted(2)).relation("test", guard);
      assertEquals(FormulaText.of(one), FormulaText.of(other));
      assertNotEquals(Structure.of(one), Structure.of(other));
    }
  }
}
