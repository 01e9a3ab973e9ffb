package org.strobe.draw.diagram;

import java.util.List;
import org.strobe.draw.svg.Box;
import org.strobe.draw.svg.Point;

/** How an arrow leaves a state: from its rim, round a control point, to a level course. */
record Bend(Point rim, Point control, Point level) {
  private static final double LONGEST_LEVEL_TURN = 14;
  private static final double STRIDE = 3;

  /** The turn for a route that touches the state's box at {@code port}, next to {@code bend}. */
  static Bend of(Box state, Point port, Point bend) {
    double run = bend.x() - port.x();
    if (port.isLevelWith(bend)) {
      double length = Math.signum(run) * Math.min(LONGEST_LEVEL_TURN, Math.abs(run) / 4);
      Point control = port.plus(length, 0);
      return new Bend(state.rim(control), control, port.plus(2 * length, 0));
    }
    Point control = bend.plus(-run * 0.45, 0);
    return new Bend(state.rim(control), control, bend);
  }

  /** Whether the curve runs through any of the boxes. */
  boolean meetsAny(List<Box> boxes) {
    int steps = (int) Math.ceil((rim.distance(control) + control.distance(level)) / STRIDE);
    for (int step = 0; step <= steps; step++) {
      double share = (double) step / steps;
      Point point = rim.between(control, share).between(control.between(level, share), share);
      if (boxes.stream().anyMatch(box -> box.contains(point))) {
        return true;
      }
    }
    return false;
  }
}
