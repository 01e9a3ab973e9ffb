package org.strobe.cli.io;

import org.strobe.Spec;

/**
 * Loads the parser's classes on another core while the arguments are read, which saves a sixth of a
 * short run.
 */
public final class ParserLoading {
  private static final String SAMPLE =
      "strong A { initial q; final q; q -> q on a when x' in {1, 2} or x' = x + 1 } check A <= A";

  private final Thread loader = new Thread(() -> Spec.parse(SAMPLE), "strobe loader");

  private ParserLoading() {}

  public static ParserLoading start() {
    ParserLoading loading = new ParserLoading();
    loading.loader.setDaemon(true);
    // Whatever goes wrong here goes wrong again on the user's spec, and is reported then.
    loading.loader.setUncaughtExceptionHandler((thread, failure) -> {});
    loading.loader.start();
    return loading;
  }

  /**
   * Two threads that initialise the same classes can deadlock, so no spec may be read before this
   * returns.
   */
  public void finish() {
    try {
      loader.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
