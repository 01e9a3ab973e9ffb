package org.strobe.reach;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.machine.DataWord;
import org.strobe.reach.plain.PlainSearch;
import org.strobe.strategy.SearchStrategy;

/**
 * Lets searches take turns of growing length, counted in steps, until one of them ends. The plain
 * search cannot pause, so while it runs it calls the others' turns itself. It starts after their
 * first, unless it is listed first.
 */
final class RoundRobin {
  private static final Obstacle OUT_OF_STEPS =
      Obstacle.gaveUp("the reachable values are too irregular to work out");

  /** The search that ended, and whether it found an accepting configuration. */
  record Winner(SearchStrategy.Method method, Search search, boolean found) {}

  /** A plain search that has ended. */
  private record Plain(PlainSearch search) implements Search {
    @Override
    public Outcome<Status> advance(long steps) {
      return Outcome.done(search.isFound() ? Status.FOUND : Status.EXHAUSTED);
    }

    @Override
    public DataWord word() {
      return search.word();
    }

    @Override
    public List<PeriodicSet> values(int controls) {
      return IntStream.range(0, controls).mapToObj(search::values).toList();
    }
  }

  private final CounterGraph graph;
  private final List<SearchStrategy.Method> methods;
  private final long maxSteps;
  private final Budget budget;
  private final Map<SearchStrategy.Method, Search> searches =
      new EnumMap<>(SearchStrategy.Method.class);
  private final List<SearchStrategy.Method> running;
  private final Meter plainSteps;
  private Obstacle ofTheFirst = OUT_OF_STEPS;
  private long turn;

  RoundRobin(
      CounterGraph graph, List<SearchStrategy.Method> methods, long maxSteps, Budget budget) {
    this.graph = graph;
    this.methods = methods;
    this.maxSteps = maxSteps;
    this.budget = budget;
    plainSteps = Meter.of(budget);
    running = new ArrayList<>(methods);
    running.remove(SearchStrategy.Method.PLAIN);
  }

  /**
   * Blocked if no search ends within the steps, or, with the first one's obstacle, if all give up.
   */
  Outcome<Winner> run() {
    Optional<Winner> winner =
        methods.get(0) == SearchStrategy.Method.PLAIN
            ? Optional.empty()
            : turnsUpTo(SearchStrategy.FIRST_TURN);
    if (winner.isEmpty() && methods.contains(SearchStrategy.Method.PLAIN)) {
      winner = Outcome.of(this::besideThePlainSearch).orElse(Optional.empty());
    }
    while (winner.isEmpty() && !running.isEmpty() && turn < maxSteps) {
      winner = turnsUpTo(Math.max(Checked.cappedProduct(turn, 2), SearchStrategy.FIRST_TURN));
    }
    return winner.isPresent()
        ? Outcome.done(winner.get())
        : Outcome.blocked(running.isEmpty() ? ofTheFirst : OUT_OF_STEPS);
  }

  /** About how many steps the first and the plain search have taken. */
  long steps() {
    return accelerated().map(AcceleratedSearch::steps).orElse(turn)
        + plainSteps.spent() / SearchStrategy.PLAIN_STEPS_A_TURN_STEP;
  }

  Optional<AcceleratedSearch> accelerated() {
    return Optional.ofNullable(
        (AcceleratedSearch) searches.get(SearchStrategy.Method.ACCELERATION));
  }

  private Optional<Winner> besideThePlainSearch() {
    long scale = SearchStrategy.PLAIN_STEPS_A_TURN_STEP;
    return plainSteps.within(
        Checked.cappedProduct(maxSteps, scale),
        () ->
            plainSteps.racing(
                this::plainly, SearchStrategy.FIRST_PLAIN_TURN, steps -> turnsUpTo(steps / scale)));
  }

  private Winner plainly() {
    PlainSearch plain = PlainSearch.inSweeps(graph, plainSteps);
    return new Winner(SearchStrategy.Method.PLAIN, new Plain(plain), plain.isFound());
  }

  private Optional<Winner> turnsUpTo(long steps) {
    turn = Math.min(steps, maxSteps);
    for (SearchStrategy.Method method : List.copyOf(running)) {
      Outcome<Search.Status> status = Outcome.flat(() -> searchBy(method).advance(turn));
      if (!status.isDone()) {
        running.remove(method);
        ofTheFirst = method == methods.get(0) ? status.obstacle().orElseThrow() : ofTheFirst;
      } else if (status.orRaise() != Search.Status.PAUSED) {
        return Optional.of(
            new Winner(method, searchBy(method), status.orRaise() == Search.Status.FOUND));
      }
    }
    return Optional.empty();
  }

  private Search searchBy(SearchStrategy.Method method) {
    Search search = searches.get(method);
    if (search == null) {
      search =
          switch (method) {
            case ACCELERATION -> new AcceleratedSearch(graph, budget);
            case WIDENING -> new WideningSearch(graph, budget);
            case SUPERSET -> new SupersetSearch(graph, budget);
            case BACKWARD -> new BackwardSearch(graph, budget);
            case SUMMARIES -> new SummarySearch(graph, budget);
            case PLAIN -> throw new IllegalArgumentException("the plain search takes no turns");
          };
      searches.put(method, search);
    }
    return search;
  }
}
