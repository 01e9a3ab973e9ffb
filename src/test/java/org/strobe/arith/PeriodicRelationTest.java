package org.strobe.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;

class PeriodicRelationTest {
  private static final int BOUND = 30;
  private static final int FAR = 500;
  private final Budget budget = Budget.unlimited();

  private static void assertPairs(BiPredicate<Integer, Integer> expected, PeriodicRelation actual) {
    for (int x = 0; x < BOUND; x++) {
      for (int y = 0; y < BOUND; y++) {
        if (expected.test(x, y) != actual.contains(x, y)) {
          throw new AssertionError("wrong at (" + x + ", " + y + "): " + actual);
        }
      }
    }
  }

  private static boolean some(IntPredicate test) {
    return IntStream.range(0, FAR).anyMatch(test);
  }

  @Property(seed = "1", tries = 500)
  void booleanOperationsArePointwise(@ForAll Random random) {
    PeriodicRelation a = RandomSets.relation(random, 5);
    PeriodicRelation b = RandomSets.relation(random, 5);
    assertPairs((x, y) -> a.contains(x, y) || b.contains(x, y), a.union(b).simplified(budget));
    assertPairs((x, y) -> a.contains(x, y) && b.contains(x, y), a.intersect(b, budget));
    assertPairs((x, y) -> a.contains(x, y) && !b.contains(x, y), a.minus(b, budget));
    assertPairs((x, y) -> !a.contains(x, y), a.complement(budget));
    assertPairs((x, y) -> a.contains(y, x), a.inverse());
    assertEquals(!some(x -> x < 100 && some(y -> a.contains(x, y))), a.isEmpty());
  }

  @Property(seed = "2", tries = 600)
  void compositionFindsEveryMiddleValue(@ForAll Random random) {
    PeriodicRelation a = RandomSets.relation(random, 5);
    PeriodicRelation b = RandomSets.relation(random, 5);
    assertPairs((x, z) -> some(y -> a.contains(x, y) && b.contains(y, z)), a.then(b, budget));
  }

  @Property(seed = "3", tries = 300)
  void imagesFollowThePairs(@ForAll Random random) {
    PeriodicRelation relation = RandomSets.relation(random, 5);
    PeriodicSet values = RandomSets.set(random, 5, 1).set();
    PeriodicSet image = relation.image(values);
    PeriodicSet preimage = relation.preimage(values);
    int shift = random.nextInt(11) - 5;
    for (int value = 0; value < BOUND; value++) {
      int v = value;
      assertEquals(some(x -> values.contains(x) && relation.contains(x, v)), image.contains(v));
      assertEquals(some(y -> values.contains(y) && relation.contains(v, y)), preimage.contains(v));
      assertEquals(relation.contains(v, v + shift), relation.domainAt(shift).contains(v));
    }
  }

  @Test
  void mergesTheRowsOfATriangleIntoOneBlock() {
    List<Block> rows = new ArrayList<>();
    for (int x = 0; x <= 20; x++) {
      rows.add(new Block(PeriodicSet.of(x), PeriodicSet.range(x, 20), Shifts.ALL));
    }
    PeriodicRelation triangle = PeriodicRelation.of(rows).simplified(budget);
    assertEquals(1, triangle.blocks().size());
    assertPairs((x, y) -> x <= y && y <= 20, triangle);
  }
}
