package org.strobe.examples.flink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The timeout only ends a job that restarts for ever. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MonitorJobTest {
  @TempDir Path folder;
  private Path spec;

  @BeforeEach
  void writeTheSpec() throws IOException {
    spec = Files.writeString(folder.resolve("countdown.strobe"), Countdowns.SPEC);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,req,1                     | line 1: expected the header key,letter,value
          key,letter,value;;A,req     | line 3: expected key,letter,value with no quotes
          key,letter,value;A,req,1.5  | line 2: 1.5 is not a whole number of 64 bits
          key,letter,value;A,cancel,1 | line 2: cancel is not in the alphabet
          """)
  void aBadLineEndsTheJob(String lines, String message) throws IOException {
    // Flink would take this name for a hidden file.
    Path log = Files.writeString(folder.resolve("_a log.csv"), lines.replace(';', '\n'));
    assertEquals(log + ": " + message, refusal(spec, log));
  }

  @Test
  void aMissingLogIsRefused() {
    Path log = folder.resolve("missing.csv");
    assertEquals(log + ": not a file that can be read", refusal(spec, log));
  }

  @Test
  void anImportIsRefused() throws IOException {
    Path importing = Files.writeString(folder.resolve("a.strobe"), "import \"countdown.strobe\"");
    assertEquals(
        importing + ": a spec that is sent to Flink cannot import", refusal(importing, folder));
  }

  private static String refusal(Path spec, Path log) {
    return assertThrows(
            BadInputException.class,
            () -> MonitorJob.run(spec.toString(), "Countdown", log.toString()))
        .getMessage();
  }
}
