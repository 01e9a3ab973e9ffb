package org.strobe.draw;

/** An upright rectangle. */
record Box(double left, double top, double width, double height) {
  double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }

  Point centre() {
    return new Point(left + width / 2, top + height / 2);
  }

  boolean contains(Point point) {
    return left <= point.x() && point.x() <= right() && top <= point.y() && point.y() <= bottom();
  }

  /** With the ends of the box rounded off, the point of its outline nearest to one outside. */
  Point rim(Point outside) {
    return focus(outside).toward(outside, height / 2);
  }

  /** That outline runs at one distance round a level line; this is the line's nearest point. */
  Point focus(Point outside) {
    double x = Math.max(left + height / 2, Math.min(right() - height / 2, outside.x()));
    return new Point(x, centre().y());
  }

  Box grown(double margin) {
    return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  /** The least box that holds both. */
  Box hull(Box other) {
    double x = Math.min(left, other.left);
    double y = Math.min(top, other.top);
    return new Box(
        x, y, Math.max(right(), other.right()) - x, Math.max(bottom(), other.bottom()) - y);
  }
}
