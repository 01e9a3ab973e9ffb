package org.strobe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
class ProcessTest {
  @TempDir Path folder;

  private Process start(String heap, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx" + heap, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(folder.resolve("err").toFile());
    builder.environment().put("LC_ALL", "C");
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.contains("JAVA") && name.endsWith("OPTIONS"));
    return builder.start();
  }

  @Test
  void runningOutOfMemoryLeavesOneCheckOpen() throws Exception {
    String hungry = "satisfiable forall y: y in X and y in Y => y + 15_000_000 in Z";
    Process process = start("16m", "check", "-e", hungry, "-e", "valid true");
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(ExitCode.UNKNOWN, process.waitFor(), out);
    assertTrue(out.contains("unknown: ran out of memory") && out.contains(" valid true\n"), out);
    assertTrue(out.endsWith("2 checks: 1 holds, 1 unknown\n"), out);
    assertEquals("", Files.readString(folder.resolve("err")));
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    Path file = Files.writeString(folder.resolve("many.strobe"), "check valid true\n".repeat(5000));
    Process process = start("256m", "check", file.toString());
    process.getInputStream().close();
    assertTrue(process.waitFor(2, TimeUnit.MINUTES));
    assertEquals(ExitCode.CLOSED_PIPE, process.exitValue());
    assertEquals("", Files.readString(folder.resolve("err")));
  }
}
