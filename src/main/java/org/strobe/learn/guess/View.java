package org.strobe.learn.guess;

/** A number that every event has. */
public enum View {
  /** x. */
  BEFORE,
  /** x'. */
  VALUE,
  /** x' - x. */
  STEP;

  public long of(long x, long next, Wheel wheel) {
    return this == BEFORE ? x : this == VALUE ? next : wheel.step(x, next);
  }
}
