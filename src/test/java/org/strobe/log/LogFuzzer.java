package org.strobe.log;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.strobe.BadLogException;
import org.strobe.LogMonitor;

/**
 * A target for Jazzer: any bytes give events or a {@link BadLogException}, and the same ones
 * however they are cut into reads.
 */
public final class LogFuzzer {
  private static final List<LogMonitor> MONITORS =
      List.of(
          Logs.monitor("alphabet a, b, é, \"GET /\"", ""),
          Logs.monitor("alphabet a", "--skip-other"),
          Logs.monitor("alphabet a, b", "--value n.v --key k --key t.0"),
          Logs.monitor("alphabet *", "--open --skip-other"),
          Logs.monitor("alphabet *", "--letter 1 --value 2 --skip-other"),
          Logs.monitor("alphabet a", "--records r --open"),
          Logs.monitor(
              "alphabet *", "--event\ta(x + round($value) % 9) when $0 ~ `^.`\t--skip-other"));

  private LogFuzzer() {}

  public static void fuzzerTestOneInput(byte[] log) {
    for (LogMonitor monitor : MONITORS) {
      String whole = Logs.read(monitor, new ByteArrayInputStream(log));
      // How much of damaged gzip data is unpacked before the error depends on the reads.
      if (!whole.contains("gzip")) {
        assertEquals(whole, Logs.read(monitor, Logs.trickle(log)));
      }
    }
  }
}
