package org.strobe.reach.cycle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Sumset;
import org.strobe.budget.Budget;
import org.strobe.graph.Edge;
import org.strobe.passage.SearchedPairs;

/** Values that the accelerating search reached in a control state, and how it came by them. */
public final class Visit {
  /** How the values follow from those of the parent. */
  sealed interface Cause {}

  /** By one edge. */
  public record Stepped(Edge edge) implements Cause {}

  /** By one or more rounds of a cycle. */
  public record Repeated(Route cycle) implements Cause {}

  /** By turning in a band. */
  public record Rotated(Rotation rotation) implements Cause {}

  public final int control;
  public final PeriodicSet values;
  final @Nullable Visit parent;
  private final @Nullable Cause cause;

  /** The start. */
  public Visit(int control, long start) {
    this.control = control;
    this.values = PeriodicSet.of(start);
    this.parent = null;
    this.cause = null;
  }

  public Visit(int control, PeriodicSet values, Visit parent, Cause cause) {
    this.control = control;
    this.values = values;
    this.parent = parent;
    this.cause = cause;
  }

  public boolean isRotation() {
    return cause instanceof Rotated;
  }

  /** Whether its way from the parent can be part of a cycle that is repeated. */
  boolean isRepeatable() {
    return !isRotation()
        && !(cause instanceof Stepped stepped && stepped.edge().pairs() instanceof SearchedPairs);
  }

  /** A route to one of these values from one of the parent's: the highest, or else the lowest. */
  Route routeTo(long value, boolean fromHighest) {
    PeriodicSet seeds = Objects.requireNonNull(parent).values;
    if (cause instanceof Stepped stepped) {
      if (seeds.isSingle()) {
        return Route.along(stepped.edge(), value - seeds.min());
      }
      PeriodicSet before = stepped.edge().pairs().preimage(PeriodicSet.of(value));
      PeriodicSet sources = seeds.intersect(before);
      long source = fromHighest && sources.isFinite() ? sources.max() : sources.min();
      return Route.along(stepped.edge(), value - source);
    }
    if (cause instanceof Repeated repeated) {
      // The rounds from a farther seed pass through the nearest one, so that one works too.
      long step = repeated.cycle().shift();
      PeriodicSet behind =
          Sumset.thorough()
              .walk(PeriodicSet.of(Checked.add(value, -step)), -step, Checked.UNBOUNDED);
      PeriodicSet sources = seeds.intersect(behind);
      return repeated.cycle().repeated((value - (step > 0 ? sources.max() : sources.min())) / step);
    }
    return ((Rotated) Objects.requireNonNull(cause)).rotation().routeTo(value, seeds);
  }

  /** The whole way from the start to one of these values. */
  public Walk walkTo(long value, Budget budget) {
    List<Walk> parts = new ArrayList<>();
    long at = value;
    for (Visit visit = this; visit.parent != null; visit = visit.parent) {
      budget.tick();
      Walk part = visit.routeTo(at, false).walk();
      parts.add(part);
      at -= part.shift;
    }
    Collections.reverse(parts);
    return Walk.sequence(parts);
  }
}
