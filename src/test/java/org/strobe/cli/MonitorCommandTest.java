package org.strobe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.strobe.Golden;
import org.strobe.cli.io.Terminal;

class MonitorCommandTest {
  private static final String SPEC = "specs/production.strobe";

  private static int run(String flags, InputStream in, StringWriter out) {
    PrintWriter buffered = new PrintWriter(new BufferedWriter(out));
    List<String> arguments = new ArrayList<>(List.of("monitor", SPEC));
    arguments.addAll(List.of(flags.split(" ")));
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
        List.of("<stdin>:1: violation: req(0) cannot come first; allowed: req when x' >= 1\n"),
        printedAtSilence);
  }
}
