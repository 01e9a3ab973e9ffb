package org.strobe.reach;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.RandomSets;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.machine.DataWord;
import org.strobe.strategy.Engine;

/** The searches on random graphs, where constants are large enough for cycles to be accelerated. */
class EnginesTest {
  private static final int TOP = 400;
  private final Budget budget = Budget.unlimited();

  /** Every value stays below {@link #TOP}, so that a plain search can check the result. */
  private static ExplicitGraph graph(Random random) {
    int size = 1 + random.nextInt(3);
    List<List<Edge>> edges = Stream.<List<Edge>>generate(ArrayList::new).limit(size).toList();
    for (int count = size + random.nextInt(4); count >= 0; count--) {
      int source = count < size ? count : random.nextInt(size);
      int target = count < size ? (count + 1) % size : random.nextInt(size);
      edges.get(source).add(new Edge("e" + count, PeriodicRelation.of(block(random)), target));
    }
    List<PeriodicSet> accepting = new ArrayList<>(Collections.nCopies(size, PeriodicSet.NONE));
    accepting.set(random.nextInt(size), PeriodicSet.of(random.nextInt(TOP)));
    return new ExplicitGraph(List.of(0), edges, accepting);
  }

  private static Block block(Random random) {
    int bound = TOP - random.nextInt(3) * 100;
    PeriodicSet below = PeriodicSet.range(0, bound - 1);
    int amount = random.nextInt(random.nextBoolean() ? 5 : 90) * (random.nextInt(3) == 0 ? -1 : 1);
    PeriodicSet lap = PeriodicSet.residues(20, PeriodicSet.range(random.nextInt(2), 18));
    return switch (random.nextInt(6)) {
      case 0, 1 ->
          new Block(
              PeriodicSet.ALL,
              below,
              Shifts.residues(bound, PeriodicSet.of(Math.floorMod(amount, bound))));
      case 2 -> new Block(lap, below, Shifts.of(amount));
      case 3 ->
          new Block(
              PeriodicSet.atLeast(random.nextInt(50)), below, Shifts.range(amount, amount + 1));
      default -> new Block(PeriodicSet.ALL, below, Shifts.of(amount));
    };
  }

  /** For each state and value, the fewest letters that lead there, or -1. */
  private static int[][] distances(ExplicitGraph graph) {
    int[][] distances = new int[graph.size()][TOP];
    Arrays.stream(distances).forEach(row -> Arrays.fill(row, -1));
    distances[0][0] = 0;
    Deque<int[]> pending = new ArrayDeque<>(List.of(new int[] {0, 0}));
    while (!pending.isEmpty()) {
      int[] at = pending.remove();
      for (Edge edge : graph.edges(at[0])) {
        for (int next = 0; next < TOP; next++) {
          if (distances[edge.target()][next] < 0 && edge.relation().contains(at[1], next)) {
            distances[edge.target()][next] = distances[at[0]][at[1]] + 1;
            pending.add(new int[] {edge.target(), next});
          }
        }
      }
    }
    return distances;
  }

  private static int shortest(ExplicitGraph graph) {
    int[][] distances = distances(graph);
    return IntStream.range(0, graph.size())
        .filter(state -> !graph.accepting(state).isEmpty())
        .map(state -> distances[state][(int) graph.accepting(state).min()])
        .findFirst()
        .orElseThrow();
  }

  /** Each letter names one edge, so a word has one run. */
  private static void assertAccepted(ExplicitGraph graph, DataWord word) {
    int state = 0;
    long value = 0;
    for (DataWord.Event event : word.unrolled()) {
      Edge edge =
          graph.edges(state).stream()
              .filter(e -> e.letter().equals(event.letter()))
              .findFirst()
              .orElseThrow();
      assertTrue(edge.relation().contains(value, event.value()));
      state = edge.target();
      value = event.value();
    }
    assertTrue(graph.accepting(state).contains(value));
  }

  @Property(seed = "1", tries = 500)
  void accelerationFindsTrueWordsInBothDirections(@ForAll Random random) {
    ExplicitGraph graph = graph(random);
    boolean reachable = shortest(graph) >= 0;
    for (Search search :
        List.of(new AcceleratedSearch(graph, budget), new BackwardSearch(graph, budget))) {
      assertEquals(
          reachable ? Search.Status.FOUND : Search.Status.EXHAUSTED,
          search.advance(Long.MAX_VALUE).orRaise());
      if (reachable) {
        assertAccepted(graph, search.word());
      }
    }
  }

  @Test
  void wideningProvesEmptinessOrNothing() {
    Random random = new Random(5);
    int proved = 0;
    int gaveUp = 0;
    for (int round = 0; round < 500; round++) {
      ExplicitGraph graph = graph(random);
      Outcome<Search.Status> status = new WideningSearch(graph, budget).advance(Long.MAX_VALUE);
      if (status.isDone()) {
        assertEquals(Search.Status.EXHAUSTED, status.orRaise());
        assertEquals(-1, shortest(graph), graph::toString);
        proved++;
      } else {
        gaveUp++;
      }
    }
    assertTrue(proved > 50 && gaveUp > 50, proved + " proved, " + gaveUp + " given up");
  }

  @Property(seed = "2", tries = 200)
  void accelerationFindsExactlyTheReachableValues(@ForAll Random random) {
    ExplicitGraph graph = graph(random);
    int[][] distances = distances(graph);
    List<PeriodicSet> values = ValueAnalysis.reachable(graph, Long.MAX_VALUE, budget).orRaise();
    for (int state = 0; state < graph.size(); state++) {
      int[] row = distances[state];
      PeriodicSet expected = PeriodicSet.fromLasso(TOP, 1, value -> value < TOP && row[value] >= 0);
      assertTrue(
          expected.containsAll(values.get(state)) && values.get(state).containsAll(expected));
    }
    assertEquals(
        shortest(graph) >= 0,
        ValueAnalysis.live(graph, Long.MAX_VALUE, budget).orRaise().get(0).contains(0));
  }

  @Property(seed = "3", tries = 100)
  void witnessesAreAsShortAsAnyRun(@ForAll Random random) {
    ExplicitGraph graph = graph(random);
    Optional<Emptiness.Found> found =
        Emptiness.decide(graph, Engine.AUTO.searches(), budget).orRaise();
    assertEquals(shortest(graph), found.map(each -> each.word().length().intValue()).orElse(-1));
    found.ifPresent(each -> assertAccepted(graph, each.word()));
    assertTrue(found.map(Emptiness.Found::shortest).orElse(true));
  }

  @Property(seed = "4", tries = 400)
  void bothEnginesFindTheSameUnboundedValues(@ForAll Random random) {
    List<List<Edge>> edges = new ArrayList<>();
    for (int state = 0; state < 3; state++) {
      edges.add(
          Stream.generate(() -> new Edge("a", RandomSets.relation(random, 3), random.nextInt(3)))
              .limit(2)
              .toList());
    }
    ExplicitGraph graph =
        new ExplicitGraph(List.of(0), edges, Collections.nCopies(3, PeriodicSet.NONE));
    AcceleratedSearch accelerated = new AcceleratedSearch(graph, budget);
    SummarySearch summaries = new SummarySearch(graph, budget);
    assertEquals(Search.Status.EXHAUSTED, accelerated.advance(Long.MAX_VALUE).orRaise());
    assertEquals(Search.Status.EXHAUSTED, summaries.advance(Long.MAX_VALUE).orRaise());
    for (int state = 0; state < 3; state++) {
      PeriodicSet one = accelerated.values(3).get(state);
      PeriodicSet other = summaries.values(3).get(state);
      assertTrue(one.containsAll(other) && other.containsAll(one), one + " and " + other);
    }
  }
}
