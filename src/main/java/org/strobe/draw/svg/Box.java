package org.strobe.draw.svg;

/** An upright rectangle. */
public record Box(double left, double top, double width, double height) {
  double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public Point centre() {
    return new Point(left + width / 2, top + height / 2);
  }

  public boolean contains(Point point) {
    return left <= point.x() && point.x() <= right() && top <= point.y() && point.y() <= bottom();
  }

  /** With the ends of the box rounded off, the point of its outline nearest to one outside. */
  public Point rim(Point outside) {
    return focus(outside).toward(outside, height / 2);
  }

  /** That outline runs at one distance round a level line; this is the line's nearest point. */
  public Point focus(Point outside) {
    double x = Math.max(left + height / 2, Math.min(right() - height / 2, outside.x()));
    return new Point(x, centre().y());
  }

  public Box grown(double margin) {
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
