package org.strobe.log;

import java.io.ByteArrayInputStream;
import java.util.List;

/**
 * A target for Jazzer: any bytes give events or a {@link LogException}, and the same ones however
 * they are cut into reads.
 */
public final class LogFuzzer {
  private static final List<Selection> SELECTIONS =
      List.of(
          Logs.selection(List.of("a", "b", "é", "GET /"), ""),
          Logs.selection(List.of("a"), "--skip-other"),
          Logs.selection(List.of("a", "b"), "--value n.v --key k --key t.0"));

  private LogFuzzer() {}

  public static void fuzzerTestOneInput(byte[] log) {
    for (Selection selection : SELECTIONS) {
      String whole = Logs.read(new ByteArrayInputStream(log), selection);
      // How much of damaged gzip data is unpacked before the error depends on the reads.
      if (!whole.contains("gzip")) {
        String trickled = Logs.read(Logs.trickle(log), selection);
        if (!whole.equals(trickled)) {
          throw new AssertionError(whole + " differs from " + trickled);
        }
      }
    }
  }
}
