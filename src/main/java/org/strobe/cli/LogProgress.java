package org.strobe.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.strobe.LogRun;
import org.strobe.cli.io.StatusLine;
import org.strobe.cli.io.Terminal;

/**
 * Acts whenever a log is read on: it flushes the results, since a pipe may stay silent from here
 * on, and on a screen shows how far a long run has come.
 */
final class LogProgress {
  private final Terminal terminal;
  private final StatusLine status;
  private final LongSupplier millis;
  private long nextShowing;

  LogProgress(Terminal terminal) {
    this(terminal, () -> System.nanoTime() / 1_000_000);
  }

  LogProgress(Terminal terminal, LongSupplier millis) {
    this.terminal = terminal;
    this.millis = millis;
    status = new StatusLine(terminal);
    nextShowing = millis.getAsLong() + StatusLine.QUIET_MILLIS;
  }

  /** {@code size} is 0 if it is not known. */
  InputStream following(InputStream in, long size, LogRun run) {
    return new FilterInputStream(in) {
      private long done;

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        terminal.out().flush();
        if (terminal.errIsScreen() && millis.getAsLong() >= nextShowing) {
          show(run.summary(), size > 0 ? Math.min(100, 100 * done / size) + "%, " : "");
        }
        int count = super.read(target, offset, length);
        done += Math.max(0, count);
        return count;
      }
    };
  }

  void clear() {
    status.clear();
  }

  private void show(LogRun.Summary soFar, String share) {
    nextShowing = millis.getAsLong() + StatusLine.REFRESH_MILLIS;
    status.show(
        String.format(
            Locale.ROOT,
            "reading: %s%,d events, %,d violations, %,d skipped",
            share,
            soFar.events(),
            soFar.violations(),
            soFar.skipped()));
  }
}
