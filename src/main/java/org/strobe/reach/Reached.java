package org.strobe.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strobe.arith.PeriodicSet;
import org.strobe.graph.CounterGraph;
import org.strobe.strategy.SearchStrategy;

/**
 * The configurations that a search has met, as an antichain: values count as met in a control state
 * if they were met in one that covers it.
 */
final class Reached {

  private final CounterGraph graph;
  private final List<List<PeriodicSet>> values = new ArrayList<>();
  private final Map<Integer, Family> families = new HashMap<>();

  /** The control states of one family that no other has made useless. */
  private static final class Family {
    int[] controls = new int[2];
    int size;
  }

  Reached(CounterGraph graph) {
    this.graph = graph;
  }

  /** The values that are new. It errs only by calling too many new. */
  PeriodicSet fresh(int control, PeriodicSet candidates) {
    return uncovered(control, without(candidates, control));
  }

  /** The values that were not met in some other, covering control state. */
  PeriodicSet uncovered(int control, PeriodicSet candidates) {
    PeriodicSet rest = candidates;
    Family family = rest.isEmpty() ? null : families.get(graph.family(control));
    for (int index = 0; family != null && index < family.size && !rest.isEmpty(); index++) {
      int other = family.controls[index];
      if (other != control && graph.covers(other, control)) {
        rest = without(rest, other);
      }
    }
    return rest;
  }

  void add(int control, PeriodicSet more) {
    while (values.size() <= control) {
      values.add(List.of());
    }
    PeriodicSet joined = graph.ignoresValue(control) ? PeriodicSet.ALL : more;
    List<PeriodicSet> parts = new ArrayList<>(1);
    for (PeriodicSet part : values.get(control)) {
      if (joined.clashWith(part) <= SearchStrategy.PIECES_TO_JOIN) {
        joined = joined.union(part);
      } else {
        parts.add(part);
      }
    }
    parts.add(0, joined);
    values.set(control, parts);
    enrol(control, joined.isAll());
  }

  /**
   * About how many pieces it takes to compare values with those of a control state that was met.
   */
  long cost(int control, PeriodicSet candidates) {
    long cost = 0;
    for (PeriodicSet part : values.get(control)) {
      cost += part.size() + Math.min(candidates.clashWith(part), SearchStrategy.PIECES_TO_JOIN);
    }
    return cost;
  }

  /** All values met in the control state itself. */
  PeriodicSet at(int control) {
    return control < values.size() ? PeriodicSet.unionOf(values.get(control)) : PeriodicSet.NONE;
  }

  private void enrol(int control, boolean atAllValues) {
    Family family = families.computeIfAbsent(graph.family(control), unused -> new Family());
    int kept = 0;
    for (int index = 0; index < family.size; index++) {
      int other = family.controls[index];
      if (other != control && !(atAllValues && graph.covers(control, other))) {
        family.controls[kept++] = other;
      }
    }
    if (kept == family.controls.length) {
      family.controls = Arrays.copyOf(family.controls, 2 * kept);
    }
    family.controls[kept] = control;
    family.size = kept + 1;
  }

  private PeriodicSet without(PeriodicSet candidates, int control) {
    PeriodicSet rest = candidates;
    if (control < values.size()) {
      for (PeriodicSet part : values.get(control)) {
        rest = rest.clashWith(part) <= SearchStrategy.PIECES_TO_JOIN ? rest.minus(part) : rest;
      }
    }
    return rest;
  }
}
