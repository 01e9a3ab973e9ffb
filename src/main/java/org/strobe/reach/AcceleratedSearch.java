package org.strobe.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Sumset;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Edge;
import org.strobe.machine.DataWord;
import org.strobe.passage.SearchedPairs;
import org.strobe.reach.cycle.Cycles;
import org.strobe.reach.cycle.Rotation;
import org.strobe.reach.cycle.Route;
import org.strobe.reach.cycle.Visit;
import org.strobe.reach.cycle.Walk;
import org.strobe.strategy.SearchStrategy;

/**
 * The engine for large constants: a periodic set of values for each control state, stepping over
 * whole relations, and adding all further rounds of a cycle at once.
 *
 * <p>It adds reachable values only, and ends only when no edge leads to a new one, so it is exact
 * whenever it ends. Its meter counts only the work on control states that keep coming back, and on
 * irregular sets.
 */
final class AcceleratedSearch implements Search {

  private record Pending(int weight, long order, Visit visit) implements Comparable<Pending> {
    @Override
    public int compareTo(Pending other) {
      return weight != other.weight ? weight - other.weight : Long.compare(order, other.order);
    }
  }

  /** A visit that brings fresh values to a control state that was met before. */
  private record Return(Visit visit, PeriodicSet fresh, long stride) {}

  private final CounterGraph graph;
  private final long maxRounds;
  private final Budget budget;
  private final Reached reached;
  private final Cycles cycles;
  private final PriorityQueue<Pending> pending = new PriorityQueue<>();
  private int[] visits = new int[16];
  private long made;
  private long edgesFollowed;
  private final Meter meter;
  private @Nullable Visit found;

  /** Why some values were left out. A word may still be found then, but no proof. */
  private @Nullable Obstacle gap;

  /**
   * Is told of each edge that brings new values to a control state that was met before, or that
   * cannot be followed.
   */
  private Consumer<Edge> onTrouble = edge -> {};

  AcceleratedSearch(CounterGraph graph, Budget budget) {
    this(graph, Checked.UNBOUNDED, budget);
  }

  /** With a cap on the rounds of one leap, cycles with longer strides get there first. */
  AcceleratedSearch(CounterGraph graph, long maxRounds, Budget budget) {
    this.maxRounds = maxRounds;
    this.graph = graph;
    this.budget = budget;
    this.meter = Meter.of(budget);
    this.reached = new Reached(graph);
    this.cycles = new Cycles(budget);
    graph.initial().forEach(control -> offer(new Visit(control, graph.domain().start())));
  }

  @Override
  public Outcome<Status> advance(long steps) {
    while (found == null && !pending.isEmpty()) {
      if (gap != null && meter.spent() > SearchStrategy.STEPS_AFTER_A_GAP) {
        return Outcome.blocked(gap);
      }
      if (meter.spent() > steps) {
        return Outcome.done(Status.PAUSED);
      }
      expand(pending.remove().visit());
    }
    if (found == null && gap != null) {
      return Outcome.blocked(gap);
    }
    return Outcome.done(found == null ? Status.EXHAUSTED : Status.FOUND);
  }

  /** Its steps so far, with those that it is not charged. */
  long steps() {
    return meter.spent() + edgesFollowed;
  }

  void watch(Consumer<Edge> listener) {
    onTrouble = listener;
  }

  long edgesFollowed() {
    return edgesFollowed;
  }

  @Override
  public DataWord word() {
    return walk().toWord(graph.domain().start());
  }

  Walk walk() {
    Visit end = Objects.requireNonNull(found);
    return end.walkTo(
        end.values.intersect(graph.accepting(end.control)).nearest(graph.domain().start()), budget);
  }

  @Override
  public List<PeriodicSet> values(int controls) {
    return IntStream.range(0, controls).mapToObj(reached::at).toList();
  }

  /**
   * Follows each edge from a visit. Cycles with long strides are repeated first: a value keeps the
   * way by which it was first reached, and short strides make long words.
   */
  private void expand(Visit visit) {
    budget.tick();
    if (reached.uncovered(visit.control, visit.values).isEmpty()) {
      return;
    }
    List<Return> returns = new ArrayList<>();
    for (Edge edge : graph.edges(visit.control)) {
      Optional<Obstacle> obstacle = Outcome.obstacleTo(() -> followAll(visit, edge, returns));
      if (obstacle.isPresent()) {
        gap = obstacle.get();
        onTrouble.accept(edge);
        meter.count(SearchStrategy.COST_OF_GIVING_UP);
      }
      if (found != null) {
        return;
      }
    }
    returns.sort(Comparator.comparingLong(each -> -each.stride()));
    for (Return each : returns) {
      if (found == null) {
        accelerate(each.visit(), each.fresh());
      }
    }
  }

  /** Cycles can be repeated only along the pairs that are written down, so those go first. */
  private void followAll(Visit visit, Edge edge, List<Return> returns) {
    if (edge.pairs() instanceof SearchedPairs searched) {
      Outcome.obstacleTo(
          () ->
              follow(
                  visit, new Edge(edge.letter(), searched.lowerBound(), edge.target()), returns));
      if (found == null && visits[visit.control] == 1 && !searched.refused().isEmpty()) {
        Outcome.obstacleTo(
            () ->
                follow(
                    visit,
                    new Edge(
                        edge.letter(), searched.somePairsFrom(visit.values, meter), edge.target()),
                    returns));
      }
    }
    if (found == null) {
      follow(visit, edge, returns);
    }
  }

  private void follow(Visit visit, Edge edge, List<Return> returns) {
    if (visit.values.size() > SearchStrategy.FREE_SIZE) {
      budget.check();
    }
    budget.tick();
    edgesFollowed++;
    PeriodicSet image = edge.pairs().image(visit.values, meter);
    if (visits[visit.control] > SearchStrategy.FREE_VISITS
        || image.size() > SearchStrategy.FREE_SIZE) {
      meter.count((long) visit.values.size() + image.size());
    }
    Visit next = new Visit(edge.target(), image, visit, new Visit.Stepped(edge));
    PeriodicSet fresh = offer(next);
    if (!fresh.isEmpty() && visits[next.control] > 1) {
      onTrouble.accept(edge);
      returns.add(new Return(next, fresh, Math.abs(image.min() - visit.values.min())));
    }
  }

  /** Queues the visit if it brings new values, and returns those. */
  private PeriodicSet offer(Visit visit) {
    PeriodicSet fresh = reached.fresh(visit.control, visit.values);
    if (fresh.isEmpty() || found != null) {
      return PeriodicSet.NONE;
    }
    budget.addState(++made);
    reached.add(visit.control, visit.values);
    if (visit.control >= visits.length) {
      visits = Arrays.copyOf(visits, 2 * visit.control);
    }
    if (++visits[visit.control] > SearchStrategy.VISITS_A_STATE) {
      throw Obstacle.gaveUp(
              "the reachable values follow no pattern that acceleration finds; use smaller constants")
          .raised();
    }
    if (visit.values.meets(graph.accepting(visit.control))) {
      found = visit;
    }
    pending.add(new Pending(graph.weight(visit.control), made, visit));
    return fresh;
  }

  private void accelerate(Visit visit, PeriodicSet fresh) {
    if (fresh.isFinite()) {
      accelerate(visit, fresh.max(), true);
    }
    if (!fresh.isSingle() || !visit.values.isSingle()) {
      accelerate(visit, fresh.min(), false);
    }
  }

  /** Acceleration only saves steps, so one that is too complex is left out. */
  private void accelerate(Visit visit, long sample, boolean highest) {
    List<Visit> leaps = new ArrayList<>();
    long count = visits[visit.control];
    Sumset sums = Sumset.patient(count * count / 4);
    if (Outcome.obstacleTo(() -> addLeaps(visit, sample, highest, sums, leaps)).isPresent()) {
      meter.count(SearchStrategy.COST_OF_GIVING_UP);
    }
    meter.count(sums.spent() / SearchStrategy.PIECES_A_STEP);
    for (Visit leap : leaps) {
      if (!offer(leap).isEmpty()) {
        budget.credit(
            leap.isRotation() ? SearchStrategy.Leap.ROTATION : SearchStrategy.Leap.REPETITION);
      }
    }
  }

  /** The values that a control state accepts or can be left at, where those are few. */
  private List<Long> exits(int control) {
    List<PeriodicSet> sets = new ArrayList<>(List.of(graph.accepting(control)));
    graph
        .edges(control)
        .forEach(edge -> sets.add(edge.pairs().upperBound().preimage(PeriodicSet.ALL)));
    return sets.stream()
        .map(set -> set.first(SearchStrategy.EXITS_OF_A_ROTATION + 1))
        .filter(values -> values.size() <= SearchStrategy.EXITS_OF_A_ROTATION)
        .flatMap(List::stream)
        .toList();
  }

  private void addLeaps(Visit visit, long sample, boolean highest, Sumset sums, List<Visit> leaps) {
    Optional<Route> cycle = cycles.farthest(visit, sample, highest);
    if (visits[visit.control] >= SearchStrategy.VISITS_BEFORE_ROTATING) {
      for (Rotation rotation : cycles.rotations(visit.control, sample, meter)) {
        PeriodicSet orbit = rotation.orbit(visit.values, () -> exits(visit.control));
        leaps.add(new Visit(visit.control, orbit, visit, new Visit.Rotated(rotation)));
      }
    }
    if (cycle.isPresent()) {
      PeriodicSet orbit =
          cycle.get().roundsFrom(sample) > maxRounds
              ? cycle.get().firstRounds(visit.values, maxRounds, sums)
              : cycle.get().orbit(visit.values, sample, sums);
      leaps.add(new Visit(visit.control, orbit, visit, new Visit.Repeated(cycle.get())));
    }
  }
}
