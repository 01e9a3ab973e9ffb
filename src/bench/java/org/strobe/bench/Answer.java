package org.strobe.bench;

import java.util.Locale;

/** How a run ended. Work that decides nothing, such as reading, holds when it succeeds. */
enum Answer {
  HOLDS,
  FAILS,
  /** The tool gave up by itself. */
  UNKNOWN,
  /** The time ran out. */
  CAPPED;

  static Answer of(boolean holds) {
    return holds ? HOLDS : FAILS;
  }

  static Answer parse(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  boolean isVerdict() {
    return this == HOLDS || this == FAILS;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
