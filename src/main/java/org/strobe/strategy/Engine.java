package org.strobe.strategy;

import java.util.List;

/** Which searches decide emptiness, in the order of their turns. */
public enum Engine {
  /** All. Acceleration goes first, as it is the fastest on small constants too. */
  AUTO,
  /** The complete search alone. */
  SUMMARIES,
  /** The searches whose cost does not grow with the constants. */
  ACCELERATION;

  public List<SearchStrategy.Method> searches() {
    return switch (this) {
      case AUTO -> List.of(SearchStrategy.Method.values());
      case SUMMARIES -> List.of(SearchStrategy.Method.SUMMARIES);
      case ACCELERATION ->
          List.of(
              SearchStrategy.Method.ACCELERATION,
              SearchStrategy.Method.WIDENING,
              SearchStrategy.Method.SUPERSET,
              SearchStrategy.Method.BACKWARD);
    };
  }
}
