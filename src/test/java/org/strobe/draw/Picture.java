package org.strobe.draw;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.strobe.draw.svg.Point;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An SVG read back as XML, so that tests judge what a viewer gets. */
public final class Picture {
  private static final int SAMPLES = 24;

  private final Document document;

  public Picture(String svg) {
    try {
      document =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg)));
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("not XML: " + svg, e);
    }
  }

  public List<Element> all(String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(at -> (Element) nodes.item(at)).toList();
  }

  public List<String> texts() {
    return all("text").stream().map(Element::getTextContent).toList();
  }

  /** The tool tips of the groups of exactly this class. */
  public List<String> tips(String kind) {
    return all("g").stream()
        .filter(group -> group.getAttribute("class").equals(kind))
        .map(group -> group.getFirstChild().getTextContent())
        .toList();
  }

  /** Where the first text with this content is. */
  public Rectangle2D place(String text) {
    return box(all("text").get(texts().indexOf(text)));
  }

  /** No text meets another, or leaves the page. */
  public void assertLegible() {
    List<Rectangle2D> boxes = all("text").stream().map(Picture::box).toList();
    List<String> texts = texts();
    Rectangle2D page = rectangle(all("rect").get(0));
    for (int one = 0; one < boxes.size(); one++) {
      assertTrue(page.contains(boxes.get(one)), texts.get(one) + " leaves the page");
      for (int other = 0; other < one; other++) {
        assertFalse(
            boxes.get(one).intersects(boxes.get(other)),
            texts.get(one) + " lies over " + texts.get(other));
      }
    }
  }

  /** No line runs through a text, and no state lies under any text but its name. */
  public void assertLabelsAreClear() {
    List<Point> ink =
        all("path").stream().flatMap(path -> points(path.getAttribute("d")).stream()).toList();
    List<Element> states = all("rect").stream().skip(1).toList();
    for (Element text : all("text")) {
      Rectangle2D box = box(text);
      assertFalse(
          ink.stream().anyMatch(point -> box.contains(point.x(), point.y())),
          "a line crosses " + text.getTextContent());
      assertFalse(
          states.stream()
              .anyMatch(
                  state ->
                      state.getParentNode() != text.getParentNode()
                          && rectangle(state).intersects(box)),
          "a state lies under " + text.getTextContent());
    }
  }

  public static Rectangle2D rectangle(Element rect) {
    return new Rectangle2D.Double(
        number(rect, "x"), number(rect, "y"), number(rect, "width"), number(rect, "height"));
  }

  private static Rectangle2D box(Element text) {
    double x = number(text, "x");
    double y = number(text, "y");
    double length = number(text, "textLength");
    return text.hasAttribute("transform")
        ? new Rectangle2D.Double(x - 7, y - 4.5 - length, 14, length)
        : new Rectangle2D.Double(x, y - 11, length, 14);
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  /** Points along a path of lines and Bézier curves. */
  private static List<Point> points(String data) {
    List<Point> points = new ArrayList<>();
    for (String command : data.split("(?=[MLQC])")) {
      List<Point> controls =
          new ArrayList<>(points.subList(Math.max(0, points.size() - 1), points.size()));
      String[] numbers = command.substring(1).split(" ");
      for (int at = 0; at < numbers.length; at += 2) {
        controls.add(
            new Point(Double.parseDouble(numbers[at]), Double.parseDouble(numbers[at + 1])));
      }
      for (int sample = 1; sample <= SAMPLES; sample++) {
        points.add(bezier(controls, (double) sample / SAMPLES));
      }
    }
    return points;
  }

  private static Point bezier(List<Point> controls, double share) {
    if (controls.size() == 1) {
      return controls.get(0);
    }
    Point from = bezier(controls.subList(0, controls.size() - 1), share);
    Point to = bezier(controls.subList(1, controls.size()), share);
    return from.plus((to.x() - from.x()) * share, (to.y() - from.y()) * share);
  }
}
