package org.strobe.budget;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MeterTest {
  private enum Name {
    RIVAL
  }

  private final Budget budget = Budget.unlimited();
  private final Meter meter = Meter.of(budget);

  private String work(int steps) {
    for (int step = 0; step < steps; step++) {
      meter.spend(1);
    }
    return "work";
  }

  @Test
  void aRivalGetsTurnsOfGrowingLengthThatCostTheWorkNothing() {
    List<Long> turns = new ArrayList<>();
    Optional<String> result =
        meter.within(
            1000,
            () ->
                meter.racing(
                    () -> work(1000),
                    10,
                    Name.RIVAL,
                    spent -> {
                      turns.add(spent);
                      return meter.within(2 * spent, () -> work(5000));
                    }));
    assertEquals(Optional.of("work"), result);
    assertEquals(List.of(10L, 40L, 160L, 640L), turns);
    assertEquals(Set.of(), budget.credited());
  }

  @Test
  void anOuterRivalWinsThroughAnInnerRace() {
    String result =
        meter.racing(
            () ->
                meter.racing(() -> work(1000), 1, Name.RIVAL, spent -> Optional.empty())
                    + " inside",
            100,
            Name.RIVAL,
            spent -> Optional.of("rival"));
    assertEquals("rival", result);
    assertEquals(Set.of(Name.RIVAL), budget.credited());
  }
}
