package org.strobe.cli;

/** What the process returns. */
final class ExitCode {
  static final int OK = 0;
  static final int FAILS = 1;
  static final int BAD_INPUT = 2;
  static final int UNKNOWN = 3;
  static final int BUG = 4;

  /** What a shell reports for a process that SIGPIPE ended. */
  static final int CLOSED_PIPE = 141;

  private ExitCode() {}
}
