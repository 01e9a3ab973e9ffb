package org.strobe.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strobe.Golden;
import org.strobe.LogMonitor;
import org.strobe.LogOptions;
import org.strobe.LogRun;
import org.strobe.Spec;

/**
 * Logs as programs write them, and the ways in which a reader could go wrong on them without a
 * word.
 */
class FormatsTest {
  private static final String LETTERS = "alphabet a, b";
  private static final String ANY = "values from -2^62; alphabet *";

  /**
   * A case is the flags and the log; its result is in the notation of {@link Logs#read}. ↹ is a
   * tab, and ∎ ends a log that has no last line end.
   */
  @TestFactory
  Stream<DynamicTest> readAsPinned() throws IOException {
    return Golden.cases(
        "formats.txt",
        input -> {
          String[] parts = input.split("\n", 2);
          String flags = parts[0].replace("  ", "\t");
          return Logs.read(
              flags.startsWith("any") ? ANY : LETTERS,
              flags,
              parts[1].replace('↹', '\t').replace("∎\n", ""));
        });
  }

  @Test
  void aLaterFileMayHaveAnotherFormatOrNoHeader() {
    assertEquals(
        "2:a(1) 1:b(2) 2:a(3) 1:b(4) 1:a(5)",
        Logs.read(
            Logs.monitor(LETTERS, ""),
            Logs.stream("t,letter,value\n9,a,1\n"),
            Logs.stream(""),
            Logs.stream("9,b,2\n"),
            Logs.stream("value;letter\n3;a"),
            Logs.stream("4;b"),
            Logs.stream("letter=a value=5")));
  }

  @Test
  void leavesOutColourCodes() {
    assertEquals(
        "1:a(1)@k 2:b(2)@k",
        Logs.read(
            LETTERS,
            "--key id",
            "\u001B[36mletter\u001B[0m=a value=1 id=\u001B[1;31mk\u001B[m\nletter=b value=2 id=k"));
  }

  @Test
  void streamsADocumentThatIsLongerThanALine() {
    String element = "{\"value\":1,\"pad\":\"" + "x".repeat(1000) + "\"}";
    String document = "{\"r\":[" + (element + ",").repeat(25_000) + "{\"value\":2}]}";
    LogRun.Summary summary =
        Spec.parse(ANY)
            .monitor(List.of("always[x' = 1]"), LogOptions.defaults().withRecords("r"))
            .start(event -> assertEquals("{\"value\":2}", event.text()))
            .read("log", Logs.stream(document))
            .finish();
    assertEquals(new LogRun.Summary(25_001, 1, 1, 0, 0), summary);
  }

  @Test
  void refusesGzipThatIsCutOrFollowedByAnythingButZeros() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int[] ends = new int[2];
    for (int member = 0; member < 2; member++) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write("a 1\n".getBytes(StandardCharsets.UTF_8));
      }
      ends[member] = bytes.size();
    }
    LogMonitor monitor = Logs.monitor(LETTERS, "");
    for (int length = ends[0] + 1; length < ends[1]; length++) {
      assertTrue(
          Logs.read(monitor, Logs.trickle(Arrays.copyOf(bytes.toByteArray(), length)))
              .contains("gzip"),
          "cut at " + length);
    }
    byte[] padded = Arrays.copyOf(bytes.toByteArray(), 100_000);
    assertEquals("1:a(1) 2:a(1)", Logs.read(LETTERS, "", padded));
    for (int place : List.of(ends[0], ends[0] + 2, ends[1], padded.length - 1)) {
      byte[] damaged = padded.clone();
      damaged[place] = 'x';
      assertTrue(Logs.read(LETTERS, "", damaged).contains("gzip"), "damaged at " + place);
    }
  }

  @ParameterizedTest
  @CsvSource({"fd377a585a00,xz", "28b52ffd00,zstd", "425a6839314159265359,bzip2", "504b030414,zip"})
  void namesOtherPackers(String start, String packer) {
    assertEquals(
        "1:1 the log is packed with " + packer + ", and Strobe unpacks only gzip",
        Logs.read(LETTERS, "", HexFormat.of().parseHex(start)));
  }
}
