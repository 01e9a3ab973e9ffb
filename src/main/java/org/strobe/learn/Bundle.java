package org.strobe.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.strobe.source.Lexicon;

/** The transitions of a sketch that differ only in their letters, and so share a line. */
record Bundle(List<Sketch.Arrow> arrows) {
  /** In the order of the states, and for each in the order of the transitions. */
  static List<Bundle> allOf(Sketch sketch) {
    Map<List<Object>, List<Sketch.Arrow>> alike = new LinkedHashMap<>();
    for (int state : sketch.states()) {
      for (Sketch.Arrow arrow : sketch.arrows()) {
        if (arrow.source() == state) {
          boolean hasRemark =
              sketch.arrows().stream()
                  .anyMatch(
                      other ->
                          other.source() == state
                              && other.letter().equals(arrow.letter())
                              && !other.remark().isEmpty());
          alike
              .computeIfAbsent(
                  List.of(state, arrow.target(), arrow.guard(), hasRemark ? arrow.letter() : ""),
                  key -> new ArrayList<>())
              .add(arrow);
        }
      }
    }
    return alike.values().stream().map(Bundle::new).toList();
  }

  int source() {
    return arrows.get(0).source();
  }

  int target() {
    return arrows.get(0).target();
  }

  String guard() {
    return arrows.get(0).guard();
  }

  List<String> labels() {
    return arrows.stream().map(arrow -> Lexicon.label(arrow.letter())).distinct().toList();
  }

  /** Its comment, if there is anything to say, and a line break. */
  String lineEnd() {
    return (comment().isEmpty() ? "" : " // " + comment()) + "\n";
  }

  private String comment() {
    long events = arrows.stream().mapToLong(Sketch.Arrow::events).sum();
    String remark =
        Collections.max(arrows, Comparator.comparingLong(Sketch.Arrow::events)).remark();
    return events == 0
        ? remark
        : Numerals.counted(events, "event") + (remark.isEmpty() ? "" : "; " + remark);
  }
}
