package org.strobe.strategy;

/**
 * The allowances for scaled guards. The searches step over them exactly, and accelerate only the
 * cycles whose differences are fixed.
 */
public final class ScaledStrategy {
  /**
   * An image with no more points than this is listed, which is cheaper than solving a congruence.
   */
  public static final int FEW_POINTS = 8;

  /**
   * A monitor looks this long for the values from which a trace can still be accepted. It then
   * takes all values for such, and notices a violation only when the trace gets stuck.
   */
  public static final long STEPS_FOR_LIVE_VALUES = 20_000;

  private ScaledStrategy() {}
}
