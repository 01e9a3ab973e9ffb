package org.strobe.bench;

import java.io.IOException;

/** One table of measurements, with its targets. */
interface Suite {
  /** A peer or an input is missing; the message says which. */
  final class Skipped extends Exception {
    private static final long serialVersionUID = 1;

    Skipped(String reason) {
      super(reason);
    }
  }

  String title();

  void run(Bench bench) throws IOException, Skipped;

  static void require(String program) throws Skipped {
    if (!Processes.isInstalled(program)) {
      throw new Skipped("`" + program + "` is not on the PATH");
    }
  }
}
