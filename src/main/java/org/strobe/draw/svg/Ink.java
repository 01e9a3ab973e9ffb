package org.strobe.draw.svg;

import java.util.Locale;

/**
 * A colour by its role. An element carries the role as a class, so that a page can recolour it, and
 * the colour for white paper as an attribute, so that a file needs no style sheet.
 */
public enum Ink {
  PAPER("#ffffff"),
  PLAIN("#1f2933"),
  MUTED("#616e7c"),
  RULE("#d5dbe1"),
  SHADE("#f1f4f7"),
  ACCENT("#1d5fb8"),
  ALARM("#c62f2f");

  private final String colour;

  Ink(String colour) {
    this.colour = colour;
  }

  public String fill() {
    return "class=\"fill-" + role() + "\" fill=\"" + colour + "\"";
  }

  public String stroke(double width) {
    return "class=\"stroke-"
        + role()
        + "\" fill=\"none\" stroke=\""
        + colour
        + "\" stroke-width=\""
        + Svg.number(width)
        + "\"";
  }

  public String dashes(double width) {
    return stroke(width) + " stroke-dasharray=\"4 4\"";
  }

  private String role() {
    return name().toLowerCase(Locale.ROOT);
  }
}
