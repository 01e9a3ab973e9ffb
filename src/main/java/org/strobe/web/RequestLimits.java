package org.strobe.web;

import java.time.Duration;
import org.strobe.jobs.Settings;

/** What one request may use. */
public final class RequestLimits {
  public static final Settings DEFAULT =
      Settings.DEFAULT.withTimeout(Duration.ofSeconds(10)).withMaxStates(2_000_000);

  static final int REQUEST_BYTES = 1 << 20;
  static final int RUNS_AT_ONCE = 8;

  private RequestLimits() {}
}
