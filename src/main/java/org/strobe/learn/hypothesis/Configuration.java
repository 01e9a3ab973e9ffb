package org.strobe.learn.hypothesis;

import org.jspecify.annotations.Nullable;

/** A state of a hypothesis, with a value. */
public record Configuration(int state, long value) {
  /** Mixes the bits: values are often multiples of a power of two. */
  @Override
  public int hashCode() {
    return Long.hashCode((value * 257 + state) * 0x9E3779B97F4A7C15L);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Configuration that && state == that.state && value == that.value;
  }
}
