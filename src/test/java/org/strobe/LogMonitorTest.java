package org.strobe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strobe.machine.RandomModernSpecs;

class LogMonitorTest {
  private static final Spec ORDERS =
      Spec.parse(
          """
  alphabet req, prod, poll
  transient poll
  pattern Order { req[x' >= 1] (poll | prod[x' = x - 1])* prod[x = 1 and x' = 0] }
  pattern Tens { req prod[x' = x - 10]* prod[x = 10 and x' = 0] }
  monitor Orders {
    key $order.id
    event poll(999) when $kind = "poll"
    event prod(x - $count) when $kind = "made"
    event $kind($count)
    expect Order, always[x' != 5]
  }
  """);

  private final List<String> found = new ArrayList<>();

  private LogRun start(LogMonitor monitor) {
    return monitor.start(violation -> found.add(violation.place().line() + " " + violation.rule()));
  }

  private List<String> keepingGoing(String rule, String... lines) {
    found.clear();
    start(ORDERS.monitor(List.of(rule), LogOptions.defaults().withKeepGoing(true)))
        .readLines("log", Stream.of(lines));
    return found.stream().map(line -> line.split(" ")[0]).toList();
  }

  private static Map<String, Object> record(int order, String kind, long count) {
    return Map.of("order", Map.of("id", order), "kind", kind, "count", count);
  }

  @Test
  void judgesEachRuleOnItsOwnOverRecords() {
    LogRun run =
        start(ORDERS.monitor("Orders"))
            .readRecords(
                "orders",
                Stream.of(
                    record(1, "req", 9),
                    record(2, "req", 1),
                    record(1, "made", 2),
                    record(1, "poll", 0),
                    record(1, "made", 2),
                    record(1, "made", 0),
                    record(3, "req", 2),
                    record(2, "made", 1)));
    assertEquals(List.of("3 Order", "5 always[x' != 5]"), found);
    assertEquals(new LogRun.Summary(8, 3, 2, 1, 0), run.finish());
    assertThrows(IllegalStateException.class, () -> run.readLines("more", Stream.empty()));
  }

  @Test
  void aViolationKnowsThePreviousEventOfItsKeyInAnotherFile() {
    List<LogViolation> violations = new ArrayList<>();
    ORDERS
        .monitor(List.of("Order"), LogOptions.defaults().withKeys("id"))
        .start(violations::add)
        .readLines("monday", Stream.of("id,letter,value", "A,req,3", "B,req,1"))
        .readLines("tuesday", Stream.of("id=A letter=prod value=1"));
    LogViolation only = violations.get(0);
    assertEquals(
        List.of(
            1, Optional.of(new LogViolation.Place("monday", 2)), "id=A letter=prod value=1", 1L),
        List.of(violations.size(), only.previousPlace(), only.text(), only.event().index()));
    assertEquals(
        "tuesday:1: violation for key A: prod(1) cannot follow the value 3; allowed: prod when x' = 2",
        only.toString());
  }

  @Test
  void keepingGoingReportsEachBadStepOnce() {
    assertEquals(
        List.of("2", "4"),
        keepingGoing("Order", "req 9", "prod 5", "prod 4", "prod 2", "prod 1", "prod 0"));
    assertEquals(List.of("1"), keepingGoing("Order", "req 0"));
    assertEquals(List.of("1", "3"), keepingGoing("Order", "prod 3", "req 3", "req 2", "prod 1"));
    assertEquals(
        List.of("1", "4"),
        keepingGoing("Tens", "req 45", "prod 35", "prod 25", "prod 20", "prod 10", "prod 0"));
  }

  @ParameterizedTest
  @CsvSource({
    "prod 19,0",
    "prod 1,0",
    "prod 5,1",
    "prod 1990,1",
    "req 1,1",
    "letter=prod value=19,0",
    "letter=prod value=19 m,1",
    "value=19 letter=prod,0"
  })
  void aLastLineThatMayBeCutIsAViolationOnlyIfItIsOneHoweverItGoesOn(String last, int violations) {
    String log = (last.contains("=") ? "letter=req value=200\n" : "req 200\n") + last;
    LogRun.Summary summary =
        start(ORDERS.monitor(List.of("Order"), LogOptions.defaults().withOpen(true)))
            .read("log", new ByteArrayInputStream(log.getBytes(StandardCharsets.UTF_8)))
            .finish();
    assertEquals(new LogRun.Summary(1 + violations, 1, violations, 0, 1 - violations), summary);
  }

  @Test
  void aBadRecordNamesItsPlace() {
    BadLogException bad =
        assertThrows(
            BadLogException.class,
            () ->
                start(ORDERS.monitor("Orders"))
                    .readRecords("orders", Stream.of(record(1, "req", 1), Map.of("kind", "req"))));
    assertEquals(List.of("orders", 2L), List.of(bad.file(), bad.line()));
  }

  @Test
  void findsWhatOneMonitorAKeyFinds() {
    Random random = new Random(3);
    int violations = 0;
    for (int round = 0; round < 40; round++) {
      RandomModernSpecs forms = new RandomModernSpecs(random);
      Spec spec = Spec.parse(forms.spec());
      List<String> rules = List.of("A", "A | B");
      List<Monitor> fresh = rules.stream().map(rule -> spec.language(rule).monitor()).toList();
      Map<String, Monitor> monitors = new HashMap<>();
      List<String> lines = new ArrayList<>();
      List<String> expected = new ArrayList<>();
      for (int line = 1; line <= 200; line++) {
        int key = random.nextInt(60);
        String letter = spec.alphabet().get(random.nextInt(spec.alphabet().size()));
        long value = spec.lowestValue() + random.nextInt(6);
        lines.add("id=" + key + " letter=" + letter + " value=" + value);
        for (int rule = 0; rule < rules.size(); rule++) {
          monitors.putIfAbsent(key + " " + rule, fresh.get(rule).fresh());
          if (monitors.get(key + " " + rule).observe(letter, value).isPresent()) {
            expected.add(line + " " + rules.get(rule));
          }
        }
      }
      found.clear();
      LogRun.Summary summary =
          start(spec.monitor(rules, LogOptions.defaults().withKeys("id")))
              .readLines("log", lines.stream())
              .finish();
      assertEquals(expected, found);
      assertEquals(
          monitors.values().stream()
              .filter(each -> each.violation().isEmpty() && !each.isComplete())
              .count(),
          summary.incomplete());
      violations += expected.size();
    }
    assertTrue(violations > 1000 && violations < 40 * 115, violations + " violations");
  }
}
