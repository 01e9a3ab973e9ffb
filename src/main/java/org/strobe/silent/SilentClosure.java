package org.strobe.silent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Outcome;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.graph.Numbering;
import org.strobe.graph.StateSet;
import org.strobe.passage.Passage;
import org.strobe.reach.ValueAnalysis;
import org.strobe.strategy.ClosureStrategy;

/**
 * What the silent moves of a counter graph can do from a state, as a relation for each state they
 * reach.
 *
 * <p>{@link ClosureStrategy} gives the methods and their order.
 */
public final class SilentClosure {

  private final ExplicitGraph graph;
  private final Budget budget;
  private final Map<StateSet, Oscillation> oscillations = new HashMap<>();
  private final Set<StateSet> tooSlow = new HashSet<>();
  private final Map<Integer, Outcome<Map<Integer, PeriodicRelation>>> exact = new HashMap<>();
  private final Set<Integer> closedForAllValues = new HashSet<>();
  private final Purpose purpose;
  private @Nullable List<PeriodicSet> bounds;

  /** A graph with no initial state is closed for all values. */
  public SilentClosure(ExplicitGraph graph, Purpose purpose, Budget budget) {
    this.purpose = purpose;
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
  public Outcome<Map<Integer, PeriodicRelation>> from(int source) {
    return exact.computeIfAbsent(source, this::exactlyFrom);
  }

  /**
   * Relations that hold the identity, and that no move leads out of: the closure if it is short
   * enough, or a superset. From values that no run has, they allow everything. Only states that
   * accept something are sure to have one.
   */
  public Map<Integer, PeriodicRelation> superset(int source, long mostPieces) {
    Predicate<Map<Integer, PeriodicRelation>> isShort =
        found ->
            found.values().stream()
                .allMatch(
                    pairs -> pairs.blocks().stream().mapToLong(Block::size).sum() <= mostPieces);
    Optional<Map<Integer, PeriodicRelation>> exactly = from(source).value().filter(isShort);
    if (exactly.isPresent() && closedForAllValues.contains(source)) {
      return exactly.get();
    }
    Map<Integer, PeriodicRelation> bounded =
        exactly
            .or(() -> withinBounds(source, Precision.GENEROUS).value().filter(isShort))
            .orElseGet(() -> withinBounds(source, Precision.COARSE).orRaise());
    Map<Integer, PeriodicRelation> relations = new LinkedHashMap<>();
    StateSet region = region(source);
    for (int index = 0; index < region.size(); index++) {
      int state = region.get(index);
      PeriodicRelation possible =
          PeriodicRelation.of(new Block(bound(source), bound(state), Shifts.ALL));
      relations.put(
          state,
          bounded
              .getOrDefault(state, PeriodicRelation.NONE)
              .intersect(possible, budget)
              .union(PeriodicRelation.from(bound(source).complement())));
    }
    return relations;
  }

  /** A superset of the values that the purpose needs a state to be right for. */
  PeriodicSet bound(int state) {
    if (purpose == Purpose.MONITORING || graph.initial().isEmpty()) {
      return PeriodicSet.ALL;
    }
    if (bounds == null) {
      bounds = ValueAnalysis.bounds(graph, budget);
    }
    return bounds.get(state);
  }

  /**
   * The values that lie between the ends of a state's bound. Its step is left out, as it may clash
   * with theirs.
   */
  PeriodicSet inRange(int state, PeriodicSet values) {
    return values.intersect(bound(state).filledIn());
  }

  /** The moves, kept to the range of the state's bound. */
  List<SilentMove> boundedMoves(int state) {
    return moves(state).stream()
        .map(move -> new SilentMove(inRange(state, move.guard()), move.amount(), move.target()))
        .filter(move -> !move.guard().isEmpty())
        .toList();
  }

  private Outcome<Map<Integer, PeriodicRelation>> exactlyFrom(int source) {
    Outcome<Map<Integer, PeriodicRelation>> closure = Outcome.blocked(Passage.IRREGULAR);
    for (ClosureStrategy.Method method : ClosureStrategy.Method.values()) {
      closure =
          switch (method) {
            case QUICK_OSCILLATION -> quickly(source);
            case ACCELERATION ->
                AcceleratedClosure.from(
                    source, PeriodicSet.ALL, this::moves, Precision.EXACT, effort(source), budget);
            case ACCELERATION_WITHIN_BOUNDS ->
                bound(source).isAll() ? closure : withinBounds(source, Precision.EXACT);
            case THOROUGH_OSCILLATION ->
                purpose != Purpose.SEARCHING
                    ? byOscillation(source, ClosureStrategy.STEPS_FOR_THOROUGH_OSCILLATION)
                    : closure;
            case SEARCH -> closure; // That is left to the caller, as it gives no relation.
          };
      if (closure.isDone()) {
        budget.credit(method);
        if (method != ClosureStrategy.Method.ACCELERATION_WITHIN_BOUNDS) {
          closedForAllValues.add(source);
        }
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
            : Outcome.blocked(Passage.IRREGULAR);
    if (!closure.isDone()) {
      tooSlow.add(region);
    }
    return closure;
  }

  Outcome<Map<Integer, PeriodicRelation>> withinBounds(int source, Precision precision) {
    long pieces =
        precision == Precision.EXACT ? effort(source) : ClosureStrategy.PIECES_FOR_FEW_VALUES;
    return AcceleratedClosure.from(
        source, bound(source), this::boundedMoves, precision, pieces, budget);
  }

  /** Whether a search of the silent moves from a state is sure to be quick. */
  boolean hasFewValues(int source) {
    StateSet region = region(source);
    return purpose == Purpose.SEARCHING
        && IntStream.range(0, region.size())
            .allMatch(index -> bound(region.get(index)).max() <= ClosureStrategy.FEW_VALUES);
  }

  /** The pieces that one attempt at a closure may build. */
  long effort(int source) {
    if (purpose != Purpose.SEARCHING) {
      return Checked.UNBOUNDED;
    }
    return hasFewValues(source)
        ? ClosureStrategy.PIECES_FOR_FEW_VALUES
        : ClosureStrategy.PIECES_FOR_MANY_VALUES;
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
                          .orElseThrow(Passage.IRREGULAR::raised));
          return meter
              .within(steps, () -> shared.relationsFrom(source, this::isObserved, meter))
              .orElseThrow(Passage.IRREGULAR::raised);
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
