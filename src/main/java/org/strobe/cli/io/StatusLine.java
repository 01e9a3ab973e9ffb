package org.strobe.cli.io;

import java.io.PrintWriter;

/** One line on standard error that is overwritten in place. */
public final class StatusLine {
  /** Work that takes less shows none. */
  public static final long QUIET_MILLIS = 2000;

  public static final long REFRESH_MILLIS = 250;

  private final PrintWriter err;
  private int shownWidth;

  public StatusLine(Terminal terminal) {
    err = terminal.err();
  }

  public void show(String line) {
    err.print(line + " ".repeat(Math.max(0, shownWidth - line.length())) + "\r");
    err.flush();
    shownWidth = line.length();
  }

  public void clear() {
    if (shownWidth > 0) {
      show("");
    }
  }
}
