package org.strobe.silent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.PeriodicRelation;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Edge;
import org.strobe.graph.Numbering;
import org.strobe.graph.StateSet;
import org.strobe.strategy.ClosureStrategy;

/**
 * What the silent moves of a counter graph can do from a state, as a relation for each state they
 * reach.
 *
 * <p>{@link ClosureStrategy} gives the methods and their order.
 */
public final class SilentClosure {

  /** What every method says when it gives up. */
  static final Obstacle IRREGULAR =
      Obstacle.gaveUp(
          "silent loops with constants this large lead to too irregular a set of values;"
              + " use smaller constants, or give the loops a letter");

  private final CounterGraph graph;
  private final Budget budget;
  private final Map<StateSet, Oscillation> oscillations = new HashMap<>();
  private final Set<StateSet> tooSlow = new HashSet<>();
  private final Map<Integer, Outcome<Map<Integer, PeriodicRelation>>> exact = new HashMap<>();
  private @Nullable Obstacle inexact;

  public SilentClosure(CounterGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
  }

  public List<SilentMove> moves(int state) {
    List<SilentMove> moves = new ArrayList<>(0);
    for (Edge edge : graph.edges(state)) {
      if (edge.isSilent()) {
        moves.add(SilentMove.of(edge));
      }
    }
    return moves;
  }

  /** The states that silent moves may lead to, the source among them, whatever their guards. */
  public StateSet region(int source) {
    Numbering<Integer> region = new Numbering<>();
    region.of(source);
    for (int index = 0; index < region.size(); index++) {
      budget.tick();
      moves(region.get(index)).forEach(move -> region.of(move.target()));
    }
    return StateSet.of(region.values());
  }

  /** The relations to at least those states that read a letter or accept. */
  public Map<Integer, PeriodicRelation> from(int source, Precision precision) {
    Outcome<Map<Integer, PeriodicRelation>> closure =
        exact.computeIfAbsent(source, this::exactlyFrom);
    if (closure.isDone() || precision == Precision.EXACT) {
      return closure.orRaise();
    }
    inexact = closure.obstacle().orElseThrow();
    return byAcceleration(source, precision);
  }

  /** Why some closure was not exact, if one was not. */
  public Optional<Obstacle> inexact() {
    return Optional.ofNullable(inexact);
  }

  private Outcome<Map<Integer, PeriodicRelation>> exactlyFrom(int source) {
    Outcome<Map<Integer, PeriodicRelation>> closure = Outcome.blocked(IRREGULAR);
    for (ClosureStrategy.Method method : ClosureStrategy.Method.values()) {
      closure =
          switch (method) {
            case QUICK_OSCILLATION -> quickly(source);
            case ACCELERATION -> Outcome.of(() -> byAcceleration(source, Precision.EXACT));
            case THOROUGH_OSCILLATION ->
                byOscillation(source, ClosureStrategy.STEPS_FOR_THOROUGH_OSCILLATION);
          };
      if (closure.isDone()) {
        budget.credit(method);
        break;
      }
    }
    return closure;
  }

  private Outcome<Map<Integer, PeriodicRelation>> quickly(int source) {
    StateSet region = region(source);
    Outcome<Map<Integer, PeriodicRelation>> closure =
        hasSmallConstants(region) && !tooSlow.contains(region)
            ? byOscillation(source, ClosureStrategy.STEPS_FOR_QUICK_OSCILLATION)
            : Outcome.blocked(IRREGULAR);
    if (!closure.isDone()) {
      tooSlow.add(region);
    }
    return closure;
  }

  Map<Integer, PeriodicRelation> byAcceleration(int source, Precision precision) {
    return AcceleratedClosure.from(source, this::moves, precision, budget);
  }

  /**
   * The steps are granted twice: for the region's fixed point, which sources share, and for the
   * walks.
   */
  Outcome<Map<Integer, PeriodicRelation>> byOscillation(int source, long steps) {
    Meter meter = Meter.of(budget);
    return Outcome.of(
        () -> {
          Oscillation shared =
              oscillations.computeIfAbsent(
                  region(source),
                  region ->
                      meter
                          .within(steps, () -> new Oscillation(region, this::moves, meter))
                          .orElseThrow(IRREGULAR::raised));
          return meter
              .within(steps, () -> shared.relationsFrom(source, this::isObserved, meter))
              .orElseThrow(IRREGULAR::raised);
        });
  }

  private boolean isObserved(int state) {
    return !graph.accepting(state).isEmpty() || moves(state).size() < graph.edges(state).size();
  }

  private boolean hasSmallConstants(StateSet region) {
    return IntStream.range(0, region.size())
        .mapToObj(index -> moves(region.get(index)))
        .flatMap(List::stream)
        .allMatch(
            move ->
                Math.abs(move.amount()) <= ClosureStrategy.SMALL_CONSTANT
                    && move.guard().threshold() <= ClosureStrategy.SMALL_CONSTANT
                    && move.guard().period() <= ClosureStrategy.SMALL_CONSTANT);
  }
}
