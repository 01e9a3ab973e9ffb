package org.strobe.draw.diagram;

import java.util.ArrayList;
import java.util.List;
import org.strobe.draw.svg.Ink;
import org.strobe.draw.svg.Point;
import org.strobe.draw.svg.Svg;
import org.strobe.draw.svg.Text;

/** The text beside an arrow or a state: one or more transitions, each on lines of its own. */
record Label(List<Line> lines, boolean isStack) {
  static final Label NONE = of(List.of());

  private static final int SINGLE_COLUMNS = 14;
  private static final int STACKED_COLUMNS = 52;
  private static final int COLUMNS = 36;

  /** What a transition does, which stands out, and then when it may. Either can be empty. */
  record Line(String action, String condition) {
    String text() {
      return action.isEmpty() || condition.isEmpty()
          ? action + condition
          : action + " " + condition;
    }
  }

  /** Joins transitions that were each given as one line, and breaks the long ones. */
  static Label of(List<Line> transitions) {
    List<Line> lines = new ArrayList<>();
    // Where several are stacked, a line each is easier to tell apart.
    int unbroken = transitions.size() > 1 ? STACKED_COLUMNS : SINGLE_COLUMNS;
    for (Line transition : transitions) {
      if (Text.columns(transition.text()) <= unbroken) {
        lines.add(transition);
      } else {
        Text.wrapped(transition.action(), COLUMNS).forEach(part -> lines.add(new Line(part, "")));
        Text.wrapped(transition.condition(), COLUMNS)
            .forEach(part -> lines.add(new Line("", part)));
      }
    }
    return new Label(List.copyOf(lines), transitions.size() > 1);
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  double width() {
    return lines.stream().mapToDouble(line -> Text.width(line.text())).max().orElse(0);
  }

  double height() {
    return lines.size() * Text.LINE;
  }

  /** Centres the label below a point. The lines of a stack start flush, like a list. */
  void draw(Svg svg, Point top) {
    Point middle = top.plus(0, Text.LINE / 2);
    for (Line line : lines) {
      double length = Text.width(line.text());
      Point start = middle.plus(-(isStack ? width() : length) / 2, 0);
      svg.text(start, line.action(), Ink.ACCENT);
      svg.rightAligned(start.plus(length, 0), line.condition(), Ink.PLAIN);
      middle = middle.plus(0, Text.LINE);
    }
  }
}
