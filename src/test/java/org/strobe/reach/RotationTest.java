package org.strobe.reach;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaAssembly;
import org.strobe.machine.RandomSpecs;
import org.strobe.mso.GuardCache;
import org.strobe.strategy.SearchStrategy;

class RotationTest {
  /** The orbit of 0 stops before a hole, and may take few laps or nearly all. */
  @Test
  void aRotationWithHolesReachesJustTheValuesBeforeTheFirst() {
    Random random = new Random(1);
    int rotated = 0;
    for (int round = 0; round < 150; round++) {
      int modulus = 500 + random.nextInt(3000);
      int step = 2 + random.nextInt(modulus - 3);
      int hole = random.nextBoolean() ? 0 : random.nextInt(modulus);
      String text =
          "strong A { initial q; final q; q -> q on a when x' = (x + %d) %% %d and x' != %d }"
              .formatted(step, modulus, hole);
      Budget budget = Budget.unlimited();
      Eoca eoca =
          EocaAssembly.apply(
              RandomSpecs.declared(RandomSpecs.parse(text), "A"), new GuardCache(0), budget);
      PeriodicSet reached =
          ValueAnalysis.reachable(
                  eoca.graph(),
                  List.of(SearchStrategy.Method.ACCELERATION),
                  Checked.UNBOUNDED,
                  Meter.of(budget))
              .orRaise()
              .get(0);
      Set<Long> orbit = new TreeSet<>(List.of(0L));
      long next = step;
      while (next != hole && orbit.add(next)) {
        next = (next + step) % modulus;
      }
      assertEquals(List.copyOf(orbit), reached.first(modulus + 1), text);
      rotated += next == hole && budget.credited().contains(SearchStrategy.Leap.ROTATION) ? 1 : 0;
    }
    assertTrue(rotated > 50, "rotations with a hole: " + rotated);
  }
}
