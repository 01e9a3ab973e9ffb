package org.strobe.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.strobe.Golden;
import org.strobe.Learner;
import org.strobe.LogLearning;
import org.strobe.LogOptions;
import org.strobe.LogRun;
import org.strobe.Spec;
import org.strobe.Word;

class LogLearningTest {
  private static final LogOptions KEYED = LogOptions.defaults().withKeys("trace");

  private record Result(String text, List<Long> leftOut) {}

  private static List<String> lines(List<List<Word.Event>> traces) {
    List<String> lines = new ArrayList<>(List.of("trace,letter,value"));
    for (int trace = 0; trace < traces.size(); trace++) {
      for (Word.Event event : traces.get(trace)) {
        lines.add(trace + "," + event.letter() + "," + event.value());
      }
    }
    return lines;
  }

  private static List<List<Word.Event>> traces(Machine machine, int count, Random random) {
    return Stream.generate(() -> machine.trace(random)).limit(count).toList();
  }

  private static Result learn(List<String> lines, LogOptions options, double tolerance) {
    List<Long> leftOut = new ArrayList<>();
    try (LogLearning learning =
        Learner.defaults().withTolerance(tolerance).startLog(options, warning -> {})) {
      return new Result(
          learning
              .readLines("log", lines.stream())
              .finish(event -> leftOut.add(event.line()))
              .orElseThrow()
              .text(),
          leftOut);
    }
  }

  /** The lines of the violations, and a 0 for each incomplete trace. */
  private static List<Long> findings(
      String spec, String name, List<String> lines, LogOptions options) {
    List<Long> found = new ArrayList<>();
    LogRun run =
        Spec.parse(spec)
            .monitor(List.of(name), options)
            .start(violation -> found.add(violation.place().line()));
    found.addAll(
        Collections.nCopies((int) run.readLines("log", lines.stream()).finish().incomplete(), 0L));
    return found;
  }

  /** Drops, doubles or changes one event. */
  private static List<Word.Event> damaged(
      List<Word.Event> trace, List<String> letters, Random random) {
    List<Word.Event> events = new ArrayList<>(trace);
    int at = random.nextInt(events.size());
    Word.Event event = events.get(at);
    long shift = (random.nextBoolean() ? 1 : -1) * new long[] {1, 7, 1_000_000}[random.nextInt(3)];
    switch (random.nextInt(4)) {
      case 0 -> events.remove(at);
      case 1 -> events.add(at, event);
      case 2 ->
          events.set(
              at, new Word.Event(letters.get(random.nextInt(letters.size())), event.value()));
      default -> events.set(at, new Word.Event(event.letter(), Math.max(0, event.value() + shift)));
    }
    return events;
  }

  /** A quarter of its traces are damaged. */
  private static List<String> noisyLog(Machine machine, int traces, Random random) {
    return lines(
        traces(machine, traces, random).stream()
            .map(
                trace -> random.nextInt(4) == 0 ? damaged(trace, machine.letters(), random) : trace)
            .toList());
  }

  @TestFactory
  Stream<DynamicTest> passesFreshTracesCatchesFaultsAndWritesPlainly() throws IOException {
    return Golden.cases("learnt-logs.txt", name -> learnAndJudge(name.strip()));
  }

  private static String learnAndJudge(String name) {
    Machine machine = Systems.loggers().get(name);
    LogOptions open = KEYED.withOpen(true);
    Random random = new Random(name.hashCode());
    String learnt =
        learn(lines(traces(machine, 150, random)), name.equals("orders") ? KEYED : open, 0).text();
    List<String> faulty =
        lines(
            traces(machine, 200, random).stream()
                .map(trace -> damaged(trace, machine.letters(), random))
                .toList());
    int alarms = findings(learnt, "Learnt", lines(traces(machine, 200, random)), open).size();
    int faults = findings(machine.spec(), "System", faulty, open).size();
    int caught = findings(learnt, "Learnt", faulty, open).size();
    assertTrue(
        alarms <= 6 && faults >= 20 && caught >= 0.9 * faults,
        name + ": " + alarms + " alarms, " + caught + " of " + faults + "\n" + learnt);
    return learnt;
  }

  @Test
  void statesNoBoundThatTheLogOnlyHappenedToKeep() {
    for (int seed = 0; seed < 6; seed++) {
      for (String name : List.of("depth", "congestion", "lock")) {
        String learnt =
            learn(
                    lines(traces(Systems.loggers().get(name), 10 + 30 * seed, new Random(seed))),
                    KEYED.withOpen(true),
                    0)
                .text();
        assertFalse(learnt.contains("<"), learnt);
      }
    }
  }

  @Test
  void theExceptionsAreJustTheViolationsOfAMonitor() {
    int tolerant = 0;
    int seed = 0;
    for (Machine machine : Systems.loggers().values()) {
      Random random = new Random(seed++);
      LogOptions options = KEYED.withOpen(seed % 2 == 0);
      List<String> lines = noisyLog(machine, 40, random);
      double share = seed % 3 == 0 ? 0.002 : 0.02;
      Result result = learn(lines, options, share);
      assertEquals(
          result.leftOut(),
          findings(result.text(), "Learnt", lines, options.withKeepGoing(true)),
          result.text());
      assertTrue(result.leftOut().size() <= share * lines.size());
      tolerant += result.leftOut().isEmpty() ? 0 : 1;
    }
    assertTrue(tolerant >= seed / 2, "only " + tolerant + " logs had exceptions");
  }

  @Test
  void noiseNeitherMakesNorMovesABound() {
    for (String name : List.of("bucket", "ring", "depth", "lock")) {
      Machine machine = Systems.loggers().get(name);
      Random random = new Random(3);
      List<String> lines = noisyLog(machine, 200, random);
      Result result = learn(lines, KEYED.withOpen(true), 0.01);
      assertTrue(result.leftOut().size() > 10, result::text);
      assertTrue(
          Spec.parse(machine.spec() + result.text()).check("System <= Learnt").run().holds(),
          result::text);
    }
  }

  @Test
  void anyLogPassesWhatWasLearntFromIt() {
    int negative = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      long range = 1L << (1 + random.nextInt(seed % 2 == 0 ? 6 : 47));
      long base = new long[] {0, 0, -range / 2, 1L << 60}[random.nextInt(4)];
      List<String> lines = new ArrayList<>(List.of("trace,letter,value"));
      long value = base;
      for (int count = 1 + random.nextInt(1 << random.nextInt(10)); count > 0; count--) {
        value =
            random.nextInt(3) < seed % 3
                ? base + (value - base + 1 + random.nextInt(2)) % range
                : base + random.nextLong(range);
        lines.add(
            random.nextInt(1 + seed % 5)
                + ","
                + List.of("a", "final", "GET /", "7", "x'").get(random.nextInt(1 + seed % 4))
                + ","
                + value);
      }
      LogOptions options = KEYED.withOpen(random.nextBoolean());
      Result result = learn(lines, options, seed % 7 == 0 ? 0.1 : 0);
      assertEquals(
          result.leftOut(),
          findings(result.text(), "Learnt", lines, options.withKeepGoing(true)),
          result.text());
      negative += result.text().contains("values from") ? 1 : 0;
    }
    assertTrue(negative > 10);
  }

  @Test
  void findsARareWrapAndRareLossesInALongLog() {
    List<String> lines = new ArrayList<>(List.of("value"));
    long value = (1 << 24) - 90_000;
    for (int event = 0; event < 100_000; event++) {
      value = (value + (event == 500 || event == 70_000 ? 4 : 1)) % (1 << 24);
      lines.add(Long.toString(value));
    }
    Result result = learn(lines, LogOptions.defaults(), 0.01);
    assertTrue(result.text().contains("event[x' = (x + 1) % 2^24]*"), result::text);
    assertEquals(List.of(502L, 70_002L), result.leftOut());
  }

  @Test
  void findsOneRepeatAmongManyWraps() {
    List<String> lines = new ArrayList<>(List.of("value"));
    Random random = new Random(1);
    long value = 0;
    for (int event = 0; event < 300_000; event++) {
      value = (value + (event == 200_000 ? 0 : 1 + random.nextInt(100))) % 65_536;
      lines.add(Long.toString(value));
    }
    assertEquals(List.of(200_002L), learn(lines, LogOptions.defaults(), 0.01).leftOut());
  }

  @Test
  void tracesMayEndOnlyWhereSomeDid() {
    List<String> lines = lines(traces(Systems.loggers().get("orders"), 60, new Random(1)));
    Spec closed = Spec.parse(learn(lines, KEYED, 0).text());
    assertTrue(closed.check("Learnt accepts [req(2) prod(1) prod(0)]").run().holds());
    assertTrue(closed.check("Learnt rejects [req(2) prod(1)]").run().holds());
    assertTrue(
        Spec.parse(learn(lines, KEYED.withOpen(true), 0).text())
            .check("Learnt accepts [req(2) prod(1)]")
            .run()
            .holds());
  }

  @Test
  void aLastLineThatMayBeCutOffCountsOnlyIfAMonitorWouldReportIt() {
    String log =
        IntStream.range(1000, 1100)
            .mapToObj(value -> value + "\n")
            .collect(Collectors.joining("", "value\n", ""));
    for (String end : List.of("11", "77")) {
      try (LogLearning learning =
          Learner.defaults().startLog(LogOptions.defaults().withOpen(true), warning -> {})) {
        String learnt =
            learning
                .read("log", new ByteArrayInputStream((log + end).getBytes(StandardCharsets.UTF_8)))
                .finish(event -> {})
                .orElseThrow()
                .text();
        assertTrue(
            learnt.contains(end.equals("11") ? "from 100 events" : "from 101 events"), learnt);
      }
    }
  }
}
