package org.strobe.draw.svg;

import java.util.StringJoiner;

/** The data of an SVG path, and a box around its points. */
public final class Curve {
  private final StringBuilder data = new StringBuilder();
  private Box bounds;

  public Curve(Point start) {
    bounds = new Box(start.x(), start.y(), 0, 0);
    add('M', start);
  }

  public Curve line(Point to) {
    return add('L', to);
  }

  public Curve quadratic(Point control, Point to) {
    return add('Q', control, to);
  }

  public Curve cubic(Point first, Point second, Point to) {
    return add('C', first, second, to);
  }

  String data() {
    return data.toString();
  }

  Box bounds() {
    return bounds;
  }

  private Curve add(char command, Point... points) {
    StringJoiner coordinates = new StringJoiner(" ");
    for (Point point : points) {
      coordinates.add(point.text());
      bounds = bounds.hull(new Box(point.x(), point.y(), 0, 0));
    }
    data.append(command).append(coordinates);
    return this;
  }
}
