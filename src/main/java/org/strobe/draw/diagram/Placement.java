package org.strobe.draw.diagram;

import java.util.List;
import java.util.Map;
import org.strobe.draw.svg.Box;
import org.strobe.draw.svg.Point;

/**
 * Where the parts of a diagram go. States and arrows run parallel to the diagram's.
 *
 * @param states the outline of each state
 * @param surroundings the room kept for loops above states and guards below them, in any order
 * @param entries for each initial state, the point on its left side that its mark aims at
 * @param extent the longer side of the whole
 */
record Placement(
    List<Box> states,
    List<Box> surroundings,
    List<Route> arrows,
    Map<Integer, Point> entries,
    double extent) {
  /** How far a loop rises above its state. */
  static final double LOOP_HEIGHT = 30;

  /** The longest name that a state shows in full. */
  static final int NAME_COLUMNS = 32;

  /** A line from the box of one state to that of another, which slopes only between layers. */
  record Route(List<Point> points, Box label) {}
}
