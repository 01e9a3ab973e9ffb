package org.strobe.reach.cycle;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.PeriodicSet;
import org.strobe.strategy.SearchStrategy;

/** The cycles through one control state that have the same shift, taken as one. */
final class Loop {

  private final List<Route> routes = new ArrayList<>();
  private final long shift;
  private PeriodicSet guard = PeriodicSet.NONE;

  Loop(long shift) {
    this.shift = shift;
  }

  long shift() {
    return shift;
  }

  PeriodicSet guard() {
    return guard;
  }

  void add(Route route) {
    if (routes.size() < SearchStrategy.ROUTES_A_LOOP && !guard.containsAll(route.guard())) {
      guard = guard.union(route.guard());
      routes.add(route);
    }
  }

  /** A cycle that can be taken from a value of the guard. */
  Route from(long value) {
    return routes.stream().filter(route -> route.guard().contains(value)).findFirst().orElseThrow();
  }
}
