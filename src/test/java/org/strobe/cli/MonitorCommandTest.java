package org.strobe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.openqa.selenium.json.Json;
import org.strobe.Golden;
import org.strobe.LogRun;
import org.strobe.Spec;
import org.strobe.cli.io.Terminal;

class MonitorCommandTest {
  private static final String SPEC = "specs/production.strobe";

  private static int run(String flags, InputStream in, StringWriter out) {
    PrintWriter buffered = new PrintWriter(new BufferedWriter(out));
    List<String> arguments = new ArrayList<>(List.of("monitor"));
    // Arguments that hold spaces are set apart by two, and bring their own spec.
    arguments.addAll(
        List.of(flags.contains("  ") ? flags.split("  ") : (SPEC + " " + flags).split(" ")));
    return Main.run(arguments, new Terminal(in, buffered, buffered, false, false, false, false));
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  /** A case is the arguments after the spec, and then standard input. */
  @TestFactory
  Stream<DynamicTest> printsWhatIsPinned() throws IOException {
    return Golden.cases(
        "monitor.txt",
        input -> {
          String[] parts = input.split("\n", 2);
          StringWriter out = new StringWriter();
          int exitCode = run(parts[0], stream(parts[1]), out);
          return out + "exit " + exitCode;
        });
  }

  @TestFactory
  Stream<DynamicTest> meetsTheKnownAnswers() throws IOException {
    Path folder = Path.of("test-data/logs");
    return Files.readAllLines(folder.resolve("cases.jsonl")).stream()
        .map(
            line ->
                DynamicTest.dynamicTest(
                    line,
                    () -> {
                      Map<String, Object> known = new Json().toType(line, Json.MAP_TYPE);
                      List<String> arguments = new ArrayList<>();
                      for (Object word : (List<?>) known.get("run")) {
                        arguments.add(
                            word.toString().matches("[\\w-]+\\.[\\w.]+")
                                    && Files.exists(folder.resolve(word.toString()))
                                ? folder.resolve(word.toString()).toString()
                                : word.toString());
                      }
                      arguments.add("--json=" + !known.containsKey("says"));
                      StringWriter out = new StringWriter();
                      long exitCode = Main.run(arguments, Transcript.terminal(out, out, false));
                      assertTrue(((List<?>) known.get("exit")).contains(exitCode), out::toString);
                      ((List<?>) known.getOrDefault("says", List.of()))
                          .forEach(
                              words ->
                                  assertTrue(
                                      out.toString().contains(words.toString()), out::toString));
                      Function<String, List<Long>> numbers =
                          name ->
                              Pattern.compile("\"" + name + "\":(\\d+)")
                                  .matcher(out.toString())
                                  .results()
                                  .map(found -> Long.valueOf(found.group(1)))
                                  .toList();
                      assertTrue(
                          !known.containsKey("lines")
                              || known.get("lines").equals(numbers.apply("line")),
                          out::toString);
                      assertTrue(
                          !known.containsKey("events")
                              || List.of(known.get("events")).equals(numbers.apply("events")),
                          out::toString);
                    }));
  }

  @Test
  void aFloodIsSummedUpOnAScreenAndWholeElsewhere() {
    for (boolean screen : List.of(true, false)) {
      StringWriter out = new StringWriter();
      PrintWriter writer = new PrintWriter(out);
      Main.run(
          List.of("monitor", "--steps", "x' > x", "--always", "x' > 1", "--keep-going"),
          new Terminal(
              stream("1\n" + "5\n".repeat(5000)), writer, writer, screen, false, false, false));
      long shown = out.toString().lines().filter(line -> line.contains("breaks steps")).count();
      assertEquals(screen, shown < 4999);
      assertEquals(
          screen,
          out.toString()
              .contains(
                  "always[x' > 1]: 1 violation\nsteps[x' > x]: 4999 violations, of which "
                      + shown
                      + " are shown"));
    }
  }

  @Test
  void aLongRunShowsItsProgressOnAScreen() {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    LogProgress progress =
        new LogProgress(
            Transcript.terminal(new StringWriter(), err, true), () -> clock.addAndGet(1500));
    LogRun run = Spec.load(Path.of(SPEC)).monitor("always[true]").start(violation -> {});
    run.read(
        "log",
        progress.following(
            stream("req 1\n".repeat(50_000)), 300_000, () -> MonitorCommand.soFar(run.summary())));
    assertFalse(err.toString().contains("reading: 0%"));
    assertTrue(
        err.toString().contains("%, 50,000 events, 0 violations, 0 skipped\r"), err::toString);
  }

  @Test
  void printsAViolationBeforeItReadsOn() {
    StringWriter out = new StringWriter();
    List<String> printedAtSilence = new ArrayList<>();
    InputStream silence =
        new InputStream() {
          @Override
          public int read() {
            printedAtSilence.add(out.toString());
            return -1;
          }
        };
    assertEquals(1, run("Spec", new SequenceInputStream(stream("req 0\n"), silence), out));
    assertEquals(
        List.of(
            "<stdin>:1: violation: req(0) cannot come first; allowed: req when x' >= 1\n  1 | req 0\n  breaks Spec\n"),
        printedAtSilence);
  }
}
