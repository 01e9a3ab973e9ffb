package org.strobe;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MonitorTest {
  private static final Spec PRODUCTION = Spec.load(Path.of("specs/production.strobe"));

  private static Monitor monitor(String spec) {
    return Spec.parse(spec).language("A").monitor();
  }

  @Test
  void reportsTheFirstViolationOnceAndThenIgnoresEvents() {
    Monitor monitor = PRODUCTION.language("Machine").monitor();
    assertEquals(Optional.empty(), monitor.observe("req", 3));
    Monitor.Violation violation = monitor.observe("prod", 1).orElseThrow();
    assertEquals(
        List.of(1L, "prod", 1L, 3L, Map.of("prod", "x' = 2")),
        List.of(
            violation.index(),
            violation.letter(),
            violation.value(),
            violation.previous(),
            violation.allowed()));
    assertEquals(Optional.empty(), monitor.observe("req", 9));
    assertEquals(Optional.of(violation), monitor.violation());
    assertFalse(monitor.isComplete());
    assertEquals(Optional.empty(), monitor.fresh().observe("req", 1));
  }

  @Test
  void aViolationNeedsNoMissingTransition() {
    Monitor monitor = monitor("pattern A { start step[x' = x - 1000]* stop[x = 7 and x' = 0] }");
    assertEquals(Optional.empty(), monitor.fresh().observe("start", 5_000_000_000_007L));
    Monitor.Violation violation = monitor.observe("start", 5_000_000_000_008L).orElseThrow();
    assertEquals(Set.of("start"), violation.allowed().keySet());
  }

  @Test
  void aCopyGoesItsOwnWay() {
    Monitor monitor = PRODUCTION.language("Sloppy & Machine").monitor();
    monitor.observe("req", 2);
    byte[] before = monitor.save();
    Monitor copy = monitor.copy();
    assertEquals(Optional.empty(), copy.observe("prod", 1));
    assertArrayEquals(before, monitor.save());
    assertEquals(1, monitor.observe("prod", 0).orElseThrow().index());
    assertEquals(monitor.violation(), monitor.copy().violation());
    assertEquals(Optional.empty(), copy.observe("prod", 0));
    assertTrue(copy.isComplete());
  }

  @Test
  void anEmptyLanguageAllowsNothing() {
    Monitor monitor = PRODUCTION.language("Spec - Machine").monitor();
    assertEquals(
        "req(1) cannot come first; allowed: no event",
        monitor.observe("req", 1).orElseThrow().toString());
  }

  @Test
  void theLargestValuesStillGetAVerdictAndAFormula() {
    Monitor monitor = monitor("pattern A { a a[x' = x + 5]* }");
    assertEquals(Optional.empty(), monitor.observe("a", Long.MAX_VALUE - 5));
    assertEquals(Optional.empty(), monitor.observe("a", Long.MAX_VALUE));
    assertEquals(Map.of("a", "x' = x + 5"), monitor.observe("a", 4).orElseThrow().allowed());
  }

  @Test
  void anInterruptedThreadLosesNeitherViolationNorCheckpoint() {
    Monitor monitor = PRODUCTION.language("Spec").monitor();
    Thread.currentThread().interrupt();
    assertEquals(Map.of("req", "x' >= 1"), monitor.observe("prod", 1).orElseThrow().allowed());
    byte[] saved = monitor.save();
    assertTrue(Thread.interrupted());
    assertTrue(monitor.restore(saved).violation().isPresent());
  }

  @Test
  void refusesAForeignLetterOrANegativeValueAndStaysAsItWas() {
    Monitor monitor = monitor("pattern A { é }");
    assertThrows(IllegalArgumentException.class, () -> monitor.observe("z", 1));
    assertThrows(IllegalArgumentException.class, () -> monitor.observe("é", -1));
    assertEquals(Optional.empty(), monitor.observe("e\u0301", 1));
    assertTrue(monitor.isComplete());
  }
}
