package org.strobe.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.strobe.cli.io.StatusLine;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.io.UsageException;
import org.strobe.cli.options.LogArguments;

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

  /**
   * Opens each log in turn for a reader, which takes its name too. {@code soFar} says what has been
   * read.
   */
  void read(List<String> logs, BiConsumer<String, InputStream> reader, Supplier<String> soFar) {
    for (String log : logs) {
      try {
        if (log.equals(LogArguments.STANDARD_INPUT)) {
          reader.accept(LogArguments.nameOf(log), following(terminal.in(), 0, soFar));
        } else {
          try (InputStream in = Files.newInputStream(Path.of(log))) {
            reader.accept(log, following(in, Files.size(Path.of(log)), soFar));
          }
        }
      } catch (AccessDeniedException e) {
        throw new UsageException("cannot read " + log + ": permission denied");
      } catch (IOException e) {
        throw new UsageException("cannot read " + log + ": " + e.getMessage());
      } finally {
        clear();
      }
    }
  }

  /** {@code size} is 0 if it is not known. */
  InputStream following(InputStream in, long size, Supplier<String> soFar) {
    return new FilterInputStream(in) {
      private long done;

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        terminal.out().flush();
        show(
            () ->
                "reading: "
                    + (size > 0 ? Math.min(100, 100 * done / size) + "%, " : "")
                    + soFar.get());
        int count = super.read(target, offset, length);
        done += Math.max(0, count);
        return count;
      }
    };
  }

  void clear() {
    status.clear();
  }

  /** Shows the line, if there is a screen and it is time to. */
  void show(Supplier<String> line) {
    if (terminal.errIsScreen() && millis.getAsLong() >= nextShowing) {
      nextShowing = millis.getAsLong() + StatusLine.REFRESH_MILLIS;
      status.show(line.get());
    }
  }
}
