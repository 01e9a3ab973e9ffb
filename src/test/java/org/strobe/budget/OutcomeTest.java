package org.strobe.budget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.graph.Levels;

class OutcomeTest {
  @Test
  void aMethodThatGivesUpIsAValueWithItsKind() {
    assertEquals(
        Obstacle.Kind.OVERFLOW,
        Outcome.of(() -> Checked.add(Long.MAX_VALUE, 1)).obstacle().orElseThrow().kind());
    assertEquals(
        Obstacle.Kind.TOO_LARGE,
        Outcome.of(() -> Levels.ONE.fitting(PeriodicSet.of(1L << 40)))
            .obstacle()
            .orElseThrow()
            .kind());
    assertEquals(Optional.of(2L), Outcome.of(() -> Checked.add(1, 1)).value());
  }

  @Test
  void aStoppedJobTriesNoOtherMethod() {
    Budget budget = Budget.unlimited();
    budget.cancel();
    assertThrows(LimitException.class, () -> Outcome.obstacleTo(budget::check));
    assertEquals(
        Obstacle.Kind.STOPPED,
        Outcome.evenIfStopped(() -> Outcome.obstacleTo(budget::check))
            .obstacle()
            .orElseThrow()
            .kind());
  }

  @Test
  void anInnerAllowanceCannotOutlastTheOuterOne() {
    Meter meter = Meter.of(Budget.unlimited());
    Supplier<String> work =
        () -> {
          meter.spend(50);
          return "done";
        };
    assertEquals(Optional.of(Optional.of("done")), meter.within(100, () -> meter.within(60, work)));
    assertEquals(Optional.of(Optional.empty()), meter.within(100, () -> meter.within(40, work)));
    assertEquals(Optional.empty(), meter.within(40, () -> meter.within(100, work)));
  }
}
