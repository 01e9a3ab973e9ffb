package org.strobe.cli;

import org.strobe.LogMonitor;
import org.strobe.LogRun;
import org.strobe.cli.io.Terminal;

/**
 * Prints what {@code monitor} finds. Results are flushed before the log is read on, by {@link
 * LogProgress}.
 */
abstract class MonitorReport implements LogMonitor.Listener {
  private final Terminal terminal;
  private final LogProgress progress;

  MonitorReport(Terminal terminal, LogProgress progress) {
    this.terminal = terminal;
    this.progress = progress;
  }

  abstract void summary(LogRun.Summary summary);

  /** Sums up the findings that were left out. */
  void endFlood() {}

  @Override
  public final void warning(String text) {
    progress.clear();
    terminal.note(text);
  }

  /** The terminal, ready for a result. */
  final Terminal cleared() {
    progress.clear();
    return terminal;
  }
}
