package org.strobe;

import org.strobe.budget.Obstacle;

/** A limit or an interruption ended a job. The message names the limit, and what raises it. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  LimitExceededException(Obstacle obstacle) {
    super(obstacle.reason());
  }
}
