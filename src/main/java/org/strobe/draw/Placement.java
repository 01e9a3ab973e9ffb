package org.strobe.draw;

import java.util.List;
import java.util.Map;

/**
 * Where the parts of a diagram go. The lists run parallel to the diagram's.
 *
 * @param states the outline of each state, with room kept for its loop above and its guard below
 * @param entries for each initial state, the point on its left side that its mark aims at
 */
record Placement(List<Box> states, List<Route> arrows, Map<Integer, Point> entries) {
  /** How far a loop rises above its state. */
  static final double LOOP_HEIGHT = 30;

  /** The longest name that a state shows in full. */
  static final int NAME_COLUMNS = 32;

  /** A line from the box of one state to that of another, which slopes only between layers. */
  record Route(List<Point> points, Box label) {}
}
