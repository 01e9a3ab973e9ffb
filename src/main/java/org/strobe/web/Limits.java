package org.strobe.web;

import java.time.Duration;

/** What one request may use. */
public record Limits(Duration timeout, long maxStates) {
  public static final Limits DEFAULT = new Limits(Duration.ofSeconds(10), 2_000_000);

  static final int REQUEST_BYTES = 1 << 20;
  static final int RUNS_AT_ONCE = 8;
}
