package org.strobe.budget;

/** Carries an {@link Obstacle} up the stack. Only {@link Outcome} catches it. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Obstacle obstacle;

  LimitException(Obstacle obstacle) {
    super(obstacle.reason(), null, false, false);
    this.obstacle = obstacle;
  }

  public Obstacle obstacle() {
    return obstacle;
  }
}
