package org.strobe.draw.svg;

/** A place in a picture; y grows downward. */
public record Point(double x, double y) {
  public Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }

  public double distance(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The point so far along the ray to another, which must lie elsewhere. */
  public Point toward(Point other, double length) {
    return between(other, length / distance(other));
  }

  public boolean isLevelWith(Point other) {
    return Math.abs(y - other.y) < 0.1;
  }

  public Point between(Point other, double share) {
    return plus((other.x - x) * share, (other.y - y) * share);
  }

  /** As path data has it. */
  String text() {
    return Svg.number(x) + " " + Svg.number(y);
  }
}
