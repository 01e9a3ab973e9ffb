package org.strobe.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;

/** Sets stay short, and sets of equal form are equal. */
class SetFormTest {
  @Property(seed = "1", tries = 300)
  void evenlySpacedRunsBecomeOnePiece(@ForAll Random random) {
    int period = 2 + random.nextInt(9);
    int width = 1 + random.nextInt(period - 1);
    int first = random.nextInt(30);
    int end = first + (40 + random.nextInt(40)) * period + random.nextInt(period);
    IntPredicate member =
        x -> x == 3 || (x >= first && x < end && (x - first) % period < width) || x > end + 20;
    PeriodicSet set = PeriodicSet.fromLasso(end + 30, 1, member);
    assertTrue(set.size() < 12, set::toString);
    assertTrue(IntStream.range(0, end + 60).allMatch(x -> set.contains(x) == member.test(x)));
  }

  @Property(seed = "2", tries = 500)
  void aRepeatedPatternGetsItsShortPeriod(@ForAll Random random) {
    int period = 2 + random.nextInt(7);
    int bits = 1 + random.nextInt((1 << period) - 2);
    IntPredicate member = x -> (bits >> x % period & 1) == 1;
    PeriodicSet once = PeriodicSet.fromLasso(0, period, member);
    PeriodicSet often =
        PeriodicSet.fromLasso(random.nextInt(5), period * (2 + random.nextInt(5)), member);
    assertEquals(once, often);
    assertEquals(once.hashCode(), often.hashCode());
    assertEquals(0, period % often.period());
    assertNotEquals(once, once.complement());
    assertNotEquals(PeriodicRelation.to(once), PeriodicRelation.from(once));
  }

  @Property(seed = "3", tries = 500)
  void stretchesAndCellsSpellTheSet(@ForAll Random random) {
    List<PeriodicSet> sets =
        Stream.generate(() -> RandomSets.set(random, 8, 1).set()).limit(5).toList();
    PeriodicSet universe = RandomSets.set(random, 8, 2).set();
    Map<BitSet, PeriodicSet> cells = Partition.of(universe, sets, Budget.unlimited());
    assertTrue(cells.values().stream().noneMatch(PeriodicSet::isEmpty));
    for (long value = 0; value < 100; value++) {
      long x = value;
      BitSet holders = new BitSet();
      IntStream.range(0, sets.size())
          .filter(index -> sets.get(index).contains(x))
          .forEach(holders::set);
      assertEquals(
          universe.contains(x) ? List.of(holders) : List.of(),
          cells.keySet().stream().filter(key -> cells.get(key).contains(x)).toList());
      assertEquals(
          universe.contains(x),
          universe.stretches().stream()
              .anyMatch(
                  part ->
                      part.first() <= x
                          && x < part.end()
                          && part.residues().contains(x % part.period())));
    }
  }

  @Test
  void onlyPeriodsThatDoNotDivideClash() {
    PeriodicSet pages = PeriodicSet.progression(0, 4096);
    assertEquals(0, pages.clashWith(PeriodicSet.progression(5, 1L << 40)));
    assertEquals(0, pages.clashWith(PeriodicSet.range(7, 1L << 40)));
    assertTrue(pages.clashWith(PeriodicSet.progression(0, 4095)) >= 4095);
    assertTrue(pages.clashWith(PeriodicSet.progression(0, 4095, 10)) < 100);
  }

  @Test
  void aQuickSumGivesUpWhereAThoroughOneDoesNot() {
    PeriodicSet small = PeriodicSet.progression(0, 211);
    PeriodicSet big = PeriodicSet.progression(0, 1009);
    assertThrows(LimitException.class, () -> Sumset.quick().raise(small, big));
    assertEquals(210 * 1008 - 1, Sumset.thorough().raise(small, big).complement().max());
  }
}
