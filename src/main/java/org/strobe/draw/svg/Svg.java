package org.strobe.draw.svg;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An SVG document that grows to hold what is drawn. A {@code paint} is attribute text of this
 * package's own making; all other text is escaped here.
 */
public final class Svg {
  private static final double MARGIN = 14;
  private static final double BASELINE = 0.35 * Text.SIZE;
  private static final String FONTS =
      "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";

  private final StringBuilder body = new StringBuilder();
  private @Nullable Box drawn;

  /** To a tenth. */
  static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  public void rectangle(Box box, double radius, String paint) {
    String corners = radius > 0 ? " rx=\"" + number(radius) + "\"" : "";
    body.append("<rect ")
        .append(place(box))
        .append(corners)
        .append(' ')
        .append(paint)
        .append("/>\n");
    cover(box);
  }

  public void circle(Point centre, double radius, String paint) {
    rectangle(new Box(centre.x(), centre.y(), 0, 0).grown(radius), radius, paint);
  }

  public void line(Point from, Point to, String paint) {
    path(new Curve(from).line(to), paint);
  }

  public void path(Curve curve, String paint) {
    body.append("<path d=\"").append(curve.data()).append("\" ").append(paint).append("/>\n");
    cover(curve.bounds());
  }

  /** One line, from its left end at the height of its middle. */
  public void text(Point left, String text, Ink ink) {
    write(left, text, ink.fill());
    cover(new Box(left.x(), left.y() - Text.LINE / 2, Text.width(text), Text.LINE));
  }

  public void centred(Point centre, String text, Ink ink) {
    text(centre.plus(-Text.width(text) / 2, 0), text, ink);
  }

  public void rightAligned(Point right, String text, Ink ink) {
    text(right.plus(-Text.width(text), 0), text, ink);
  }

  /** One line that reads upward and ends at the given point. */
  public void upward(Point end, String text, Ink ink) {
    Point start = end.plus(0, Text.width(text));
    write(start, text, ink.fill() + " transform=\"rotate(-90 " + start.text() + ")\"");
    cover(new Box(end.x() - Text.LINE / 2, end.y(), Text.LINE, Text.width(text)));
  }

  /** Groups what {@code drawing} adds under a class and a tool tip. */
  public void group(String kind, String tip, Runnable drawing) {
    body.append("<g class=\"")
        .append(kind)
        .append("\"><title>")
        .append(escaped(tip))
        .append("</title>\n");
    drawing.run();
    body.append("</g>\n");
  }

  /** What has been drawn so far. */
  public Box bounds() {
    return drawn == null ? new Box(0, 0, 0, 0) : drawn;
  }

  public String document(String title) {
    Box page = bounds().grown(MARGIN);
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" role="img" width="%1$s" height="%2$s" \
        viewBox="%3$s %1$s %2$s" font-family="%4$s" font-size="%5$s" stroke-linejoin="round">
        <title>%6$s</title>
        <rect %7$s %8$s/>
        %9$s</svg>
        """,
        number(page.width()),
        number(page.height()),
        new Point(page.left(), page.top()).text(),
        FONTS,
        number(Text.SIZE),
        escaped(title),
        place(page),
        Ink.PAPER.fill(),
        body);
  }

  private void write(Point left, String text, String paint) {
    if (!text.isEmpty()) {
      body.append("<text x=\"").append(number(left.x()));
      body.append("\" y=\"").append(number(left.y() + BASELINE));
      body.append("\" textLength=\"").append(number(Text.width(text)));
      body.append("\" lengthAdjust=\"spacingAndGlyphs\" ").append(paint).append('>');
      body.append(escaped(text)).append("</text>\n");
    }
  }

  private void cover(Box box) {
    drawn = drawn == null ? box : drawn.hull(box);
  }

  private static String place(Box box) {
    return "x=\""
        + number(box.left())
        + "\" y=\""
        + number(box.top())
        + "\" width=\""
        + number(box.width())
        + "\" height=\""
        + number(box.height())
        + "\"";
  }

  private static String escaped(String text) {
    return Text.visible(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
