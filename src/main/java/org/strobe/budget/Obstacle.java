package org.strobe.budget;

/**
 * Why some work has no result.
 *
 * @param reason for the user: what was met, and the way out
 */
public record Obstacle(Kind kind, String reason) {
  /** How to give the JVM more memory, for every message that needs to say so. */
  public static final String MORE_MEMORY = "STROBE_OPTS=-Xmx8g, say, raises the limit";

  /** After the first four, another method may still succeed. After the others, none may start. */
  public enum Kind {
    /** A number does not fit in 63 bits. */
    OVERFLOW,
    /** A set, a relation, an automaton or a word would pass a size limit. */
    TOO_LARGE,
    /** A method has spent its allowance, or does not suit the input. */
    GAVE_UP,
    /** The result does not exist: the logic and its counter machines cannot say the language. */
    INEXPRESSIBLE,
    /** The user's limit on time or states was reached, or the job was cancelled. */
    STOPPED,
    /** The heap is full. */
    OUT_OF_MEMORY,
    /** The stack is full. */
    TOO_DEEP
  }

  public static Obstacle overflow() {
    return new Obstacle(Kind.OVERFLOW, "needs numbers of 2^63 - 1 or more; use smaller constants");
  }

  public static Obstacle tooLarge(String reason) {
    return new Obstacle(Kind.TOO_LARGE, reason);
  }

  public static Obstacle gaveUp(String reason) {
    return new Obstacle(Kind.GAVE_UP, reason);
  }

  public static Obstacle inexpressible(String reason) {
    return new Obstacle(Kind.INEXPRESSIBLE, reason);
  }

  static Obstacle stopped(String reason) {
    return new Obstacle(Kind.STOPPED, reason);
  }

  public static Obstacle outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new Obstacle(
        Kind.OUT_OF_MEMORY, "ran out of memory at " + megabytes + " MB; " + MORE_MEMORY);
  }

  public static Obstacle tooDeep() {
    return new Obstacle(Kind.TOO_DEEP, "nests too deeply once its definitions are written out");
  }

  /** Whether it ends the whole job, and not just one method. */
  boolean endsTheJob() {
    return kind.compareTo(Kind.STOPPED) >= 0;
  }

  /**
   * What to throw from deep inside a method. The nearest {@link Outcome#of} makes it a value again.
   */
  public LimitException raised() {
    return new LimitException(this);
  }
}
