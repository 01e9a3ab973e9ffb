package org.strobe.draw.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.strobe.draw.svg.Box;
import org.strobe.draw.svg.Point;

/**
 * Takes the kinks out of arrows. Where a state is narrower than its layer, a route runs level to
 * the layer's edge and only then climbs. It may sweep there in one curve if nothing is in the way.
 */
final class Shortcuts {
  private static final double CLEARANCE = 2;
  private static final double ARROW_CLEARANCE = 4;

  /** One end of an arrow, with its route as seen from that end. */
  private record End(Box state, List<Point> points, Box label) {
    boolean hasKink() {
      double middle = label.centre().x();
      return points.size() >= 4
          && points.get(0).isLevelWith(points.get(1))
          && (points.get(0).x() < middle) == (points.get(2).x() < middle);
    }

    boolean sweepMeets(List<Box> obstacles) {
      return Bend.of(state, points.get(0), points.get(2)).meetsAny(obstacles);
    }

    /** The room that its level stretch takes, if that stays. */
    Box stub() {
      Point port = points.get(0);
      double run = port.isLevelWith(points.get(1)) ? points.get(1).x() - port.x() : 0;
      return new Box(port.x() + Math.min(0, run), port.y(), Math.abs(run), 0)
          .grown(ARROW_CLEARANCE);
    }
  }

  private Shortcuts() {}

  /** The points of each arrow. */
  static List<List<Point>> routes(Diagram diagram, Placement placement) {
    List<End> ends = new ArrayList<>();
    for (Diagram.Arrow arrow : diagram.arrows()) {
      Placement.Route route = placement.arrows().get(ends.size() / 2);
      List<Point> backward = new ArrayList<>(route.points());
      Collections.reverse(backward);
      ends.add(new End(placement.states().get(arrow.source()), route.points(), route.label()));
      ends.add(new End(placement.states().get(arrow.target()), backward, route.label()));
    }
    Set<End> swept = sweeping(ends, placement);
    List<List<Point>> routes = new ArrayList<>();
    for (int start = 0; start < ends.size(); start += 2) {
      List<Point> points = new ArrayList<>(ends.get(start).points());
      for (End end : ends.subList(start, start + 2)) {
        if (swept.contains(end)) {
          points.remove(end.points().get(1));
        }
      }
      routes.add(points);
    }
    return routes;
  }

  /** An end that keeps its level stretch may in turn be in the way of its neighbours. */
  private static Set<End> sweeping(List<End> ends, Placement placement) {
    Set<End> swept = new HashSet<>();
    Deque<End> kept = new ArrayDeque<>();
    for (End end : ends) {
      if (end.hasKink() && !end.sweepMeets(obstacles(end.state(), placement))) {
        swept.add(end);
      } else {
        kept.add(end);
      }
    }
    while (!kept.isEmpty()) {
      End fixed = kept.remove();
      for (End end : ends) {
        if (swept.contains(end)
            && end.state().equals(fixed.state())
            && end.sweepMeets(List.of(fixed.stub()))) {
          swept.remove(end);
          kept.add(end);
        }
      }
    }
    return swept;
  }

  private static List<Box> obstacles(Box state, Placement placement) {
    List<Box> boxes = new ArrayList<>(placement.states());
    boxes.remove(state);
    boxes.addAll(placement.surroundings());
    placement.arrows().forEach(route -> boxes.add(route.label()));
    return boxes.stream().map(box -> box.grown(CLEARANCE)).toList();
  }
}
