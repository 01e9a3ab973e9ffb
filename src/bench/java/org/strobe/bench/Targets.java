package org.strobe.bench;

import java.util.List;

/** The table that says which targets of a suite were met. */
final class Targets {
  private final Table table = new Table("target", "measured", "met");

  Targets add(String target, String measured, boolean met) {
    table.row(target, measured, met ? "yes" : "**no**");
    return this;
  }

  /** Says so where the ratio could not be measured. */
  Targets atMost(String what, double limit, double ratio) {
    String target = what + " at most " + Figures.ratio(limit);
    if (Double.isNaN(ratio)) {
      table.row(target, Figures.ratio(ratio), "not measured");
      return this;
    }
    return add(target, Figures.ratio(ratio), ratio <= limit);
  }

  Targets all(String target, long count, long total) {
    return add(target, count + " of " + total, count == total);
  }

  /** A capped peer makes the gain a lower bound; a question that Strobe left open voids it. */
  Targets faster(String what, double goal, List<Sample> ours, List<Sample> theirs) {
    double gain = Sample.total(theirs) / Sample.total(ours);
    String bound = Sample.answered(theirs) < theirs.size() ? "at least " : "";
    boolean complete = Sample.answered(ours) == ours.size();
    return add(
        what + " " + Figures.ratio(goal) + " faster",
        complete ? bound + Figures.ratio(gain) : "not all answered",
        complete && gain >= goal);
  }

  Table table() {
    return table;
  }
}
