package org.strobe.draw.diagram;

import java.util.ArrayList;
import java.util.List;
import org.strobe.draw.svg.Box;
import org.strobe.draw.svg.Curve;
import org.strobe.draw.svg.Ink;
import org.strobe.draw.svg.Point;
import org.strobe.draw.svg.Svg;
import org.strobe.draw.svg.Text;

/** Paints a placed diagram: round states, loops on top, and smooth arrows that meet the rims. */
final class DiagramSvg {
  private static final double STROKE = 1.3;
  private static final double HEAD_LENGTH = 9;
  private static final double HEAD_WIDTH = 7;
  private static final double ENTRY_LENGTH = 24;
  private static final double FINAL_RING = 3.5;

  private final Svg svg = new Svg();

  private DiagramSvg() {}

  static String of(Diagram diagram, Placement placement) {
    DiagramSvg picture = new DiagramSvg();
    List<Box> boxes = placement.states();
    List<List<Point>> routes = Shortcuts.routes(diagram, placement);
    for (int index = 0; index < diagram.arrows().size(); index++) {
      Diagram.Arrow arrow = diagram.arrows().get(index);
      List<Point> points = routes.get(index);
      Box label = placement.arrows().get(index).label();
      picture.svg.group(
          "arrow",
          diagram.states().get(arrow.source()).name()
              + " -> "
              + diagram.states().get(arrow.target()).name(),
          () -> {
            picture.arrow(boxes.get(arrow.source()), points, boxes.get(arrow.target()));
            arrow.label().draw(picture.svg, new Point(label.centre().x(), label.top()));
          });
    }
    placement
        .entries()
        .forEach(
            (state, aim) ->
                picture.svg.group(
                    "initial", "initial", () -> picture.entry(boxes.get(state), aim)));
    for (int index = 0; index < boxes.size(); index++) {
      Diagram.State state = diagram.states().get(index);
      Box box = boxes.get(index);
      picture.svg.group(
          state.isFinal() ? "state final" : "state", state.name(), () -> picture.state(state, box));
    }
    if (boxes.isEmpty()) {
      picture.svg.text(new Point(0, 0), "no states: it accepts nothing", Ink.MUTED);
    }
    return picture.svg.document(diagram.title());
  }

  private void state(Diagram.State state, Box box) {
    double radius = box.height() / 2;
    svg.rectangle(box, radius, Ink.SHADE.fill());
    svg.rectangle(box, radius, Ink.PLAIN.stroke(STROKE));
    if (state.isFinal()) {
      svg.rectangle(box.grown(-FINAL_RING), radius - FINAL_RING, Ink.PLAIN.stroke(STROKE));
    }
    svg.centred(box.centre(), Text.shortened(state.name(), Placement.NAME_COLUMNS), Ink.PLAIN);
    Point top = new Point(box.centre().x(), box.top());
    state.acceptance().draw(svg, top.plus(0, box.height() + 3));
    if (!state.loop().isEmpty()) {
      Point rise = top.plus(-22, -Placement.LOOP_HEIGHT - 4);
      Point fall = top.plus(22, -Placement.LOOP_HEIGHT - 4);
      Point tip = box.rim(top.plus(8, 0));
      Curve loop = new Curve(box.rim(top.plus(-8, 0)));
      svg.path(loop.cubic(rise, fall, neck(tip, fall)), Ink.PLAIN.stroke(STROKE));
      head(tip, fall);
      state.loop().draw(svg, top.plus(0, -Placement.LOOP_HEIGHT - state.loop().height()));
    }
  }

  private void entry(Box box, Point aim) {
    Point tip = box.rim(aim);
    Point tail = box.focus(aim).toward(tip, box.height() / 2 + ENTRY_LENGTH);
    svg.line(tail, neck(tip, tail), Ink.PLAIN.stroke(STROKE));
    head(tip, tail);
  }

  private void arrow(Box source, List<Point> points, Box target) {
    int last = points.size() - 1;
    Bend out = Bend.of(source, points.get(0), points.get(1));
    Bend in = Bend.of(target, points.get(last), points.get(last - 1));
    List<Point> course = new ArrayList<>(points.subList(1, last));
    course.add(in.level());
    Curve curve = new Curve(out.rim()).quadratic(out.control(), out.level());
    Point at = out.level();
    for (Point next : course) {
      double middle = (at.x() + next.x()) / 2;
      if (!at.isLevelWith(next)) {
        curve.cubic(new Point(middle, at.y()), new Point(middle, next.y()), next);
      } else if (!at.equals(next)) {
        curve.line(next);
      }
      at = next;
    }
    svg.path(curve.quadratic(in.control(), neck(in.rim(), in.control())), Ink.PLAIN.stroke(STROKE));
    head(in.rim(), in.control());
  }

  /** Where a line ends inside its head, so that it does not blunt the tip. */
  private static Point neck(Point tip, Point from) {
    return tip.toward(from, HEAD_LENGTH * 0.6);
  }

  private void head(Point tip, Point from) {
    Point base = tip.toward(from, HEAD_LENGTH);
    double spread = HEAD_WIDTH / 2 / HEAD_LENGTH;
    double across = (base.y() - tip.y()) * spread;
    double down = (tip.x() - base.x()) * spread;
    Curve outline =
        new Curve(tip).line(base.plus(across, down)).line(tip.toward(from, HEAD_LENGTH * 0.75));
    svg.path(outline.line(base.plus(-across, -down)), Ink.PLAIN.fill());
  }
}
