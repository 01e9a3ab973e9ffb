package org.strobe.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;

/** Blocks of single progressions, on which each of the composition's short cuts can apply. */
class CompositionTest {
  private static final int BOUND = 24;
  private static final int FAR = 200;

  private static PeriodicSet line(Random random) {
    long step = List.of(1, 1, 1, 2, 3, 4, 6).get(random.nextInt(7));
    long count = random.nextBoolean() ? Checked.UNBOUNDED : 2 + random.nextInt(8);
    return PeriodicSet.progression(random.nextInt(2) * random.nextInt(9), step, count);
  }

  private static Block block(Random random) {
    Shifts shifts =
        switch (random.nextInt(5)) {
          case 0 -> Shifts.residues(2 + random.nextInt(3), PeriodicSet.of(random.nextInt(2)));
          case 1, 2 -> Shifts.upward(line(random));
          default -> Shifts.upward(line(random)).negate();
        };
    return new Block(
        random.nextInt(3) == 0 ? PeriodicSet.ALL : line(random),
        random.nextInt(3) == 0 ? PeriodicSet.ALL : line(random),
        shifts);
  }

  @Property(seed = "1", tries = 5000)
  void findsExactlyThePairsWithAMiddleValue(@ForAll Random random) {
    Block first = block(random);
    Block second = block(random);
    PeriodicRelation exact =
        PeriodicRelation.of(Composition.exact(first, second, 1000, Budget.unlimited()));
    Block generous = Composition.generous(first, second);
    PeriodicRelation plain = PeriodicRelation.of(first);
    for (int from = 0; from < BOUND; from++) {
      int x = from;
      int[] middles = IntStream.range(0, FAR).filter(y -> first.contains(x, y)).toArray();
      for (int to = 0; to < BOUND; to++) {
        boolean joined = false;
        for (int index = 0; index < middles.length && !joined; index++) {
          joined = second.contains(middles[index], to);
        }
        if (joined != exact.contains(x, to) || (joined && !generous.contains(x, to))) {
          throw new AssertionError("wrong at (" + x + ", " + to + "): " + first + second);
        }
        assertEquals(first.contains(x, to), plain.contains(x, to));
      }
    }
  }

  @Property(seed = "2", tries = 1000)
  void containmentAndWideningKeepEveryPair(@ForAll Random random) {
    Block one = block(random);
    Block other = block(random);
    Budget budget = Budget.unlimited();
    boolean contained =
        IntStream.range(0, 80 * 80)
            .allMatch(
                pair ->
                    !other.contains(pair / 80, pair % 80) || one.contains(pair / 80, pair % 80));
    assertTrue(contained || !one.encloses(other));
    assertTrue(
        contained || !PeriodicRelation.of(one).containsAll(PeriodicRelation.of(other), budget));
    for (Block wide :
        List.of(
            one.hull(other), Widening.of(one, other, Block.ALL), Widening.of(one, other, other))) {
      assertTrue(wide.encloses(one) && wide.encloses(other));
    }
  }

  @Test
  void refusesToSplitIntoTooManyCases() {
    PeriodicSet bounded = PeriodicSet.range(0, 1_000_000_000);
    Block rise = new Block(bounded, bounded, Shifts.upward(PeriodicSet.progression(0, 50)));
    Block fall = new Block(bounded, bounded, Shifts.atLeast(0).negate());
    assertTrue(Composition.exact(rise, fall, 200, Budget.unlimited()).size() >= 50);
    assertThrows(LimitException.class, () -> Composition.exact(rise, fall, 49, Budget.unlimited()));
  }
}
