package org.strobe.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.formula.Term;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.machine.DataWord;
import org.strobe.passage.Passage;
import org.strobe.reach.Emptiness;
import org.strobe.silent.SilentMove;
import org.strobe.strategy.Engine;
import org.strobe.strategy.ProofStrategy;

/**
 * Routes for single pairs (x, x'), along a path that a search finds. They serve where silent moves
 * follow no pattern.
 */
final class SingleRoutes {
  /** A stretch of a path: its moves, taken so many times. */
  private record Stretch(List<SilentMove> moves, long rounds) {}

  private final List<SilentMove> moves = new ArrayList<>();
  private final List<List<Edge>> edges = new ArrayList<>();
  private final long lowest;
  private final Budget budget;

  /** Each move becomes an edge that reads its own number. */
  SingleRoutes(int states, IntFunction<List<SilentMove>> movesFrom, long lowest, Budget budget) {
    this.lowest = lowest;
    this.budget = budget;
    for (int state = 0; state < states; state++) {
      edges.add(new ArrayList<>());
      for (SilentMove move : movesFrom.apply(state)) {
        edges
            .get(state)
            .add(
                new Edge(
                    String.valueOf(moves.size()),
                    PeriodicRelation.of(Block.move(move.guard(), move.amount())),
                    move.target()));
        moves.add(move);
      }
    }
  }

  /**
   * Routes that lead from a state at x to a goal with one of the values for x', each after its
   * next; none if there is no path.
   */
  List<FoundRoute> from(
      int source, long value, PeriodicSet nextValues, Map<Integer, PeriodicRelation> atOnce) {
    List<Stretch> path = new ArrayList<>();
    search(source, value, nextValues, atOnce).ifPresent(word -> addStretches(word.items(), path));
    List<FoundRoute> routes = new ArrayList<>();
    long at = value + path.stream().mapToLong(stretch -> stretch.rounds() * shiftOf(stretch)).sum();
    FoundRoute next = FoundRoute.atOnce(source, PeriodicRelation.NONE);
    for (int index = path.size() - 1; index >= 0; index--) {
      Stretch stretch = path.get(index);
      long shift = shiftOf(stretch);
      long first = at - stretch.rounds() * shift;
      List<SilentMove> before = index == 0 ? List.of() : path.get(index - 1).moves();
      Block pairs =
          new Block(
              PeriodicSet.progression(
                  Math.min(first, at - shift), Math.abs(shift), stretch.rounds()),
              nextValues,
              Shifts.ALL);
      Term rank = shift < 0 ? FoundRoute.rankOfAFall(lowest) : FoundRoute.rankOfARise(at, lowest);
      next =
          new FoundRoute(
              before.isEmpty() ? source : before.get(before.size() - 1).target(),
              PeriodicRelation.of(pairs),
              stretch.moves(),
              List.of(next),
              stretch.rounds() > 1 ? Optional.of(rank) : Optional.empty());
      routes.add(next);
      at = first;
    }
    return routes;
  }

  private Optional<DataWord> search(
      int source, long value, PeriodicSet nextValues, Map<Integer, PeriodicRelation> atOnce) {
    List<PeriodicSet> accepting =
        IntStream.range(0, edges.size())
            .mapToObj(
                state -> atOnce.getOrDefault(state, PeriodicRelation.NONE).preimage(nextValues))
            .toList();
    // In a domain whose lowest value is -x, words start at the distance x.
    Domain startingThere = new Domain(-value, Set.of(), Optional.empty());
    return Emptiness.decide(
            new ExplicitGraph(List.of(source), edges, accepting, startingThere),
            Engine.AUTO.searches(),
            budget)
        .orRaise()
        .map(Emptiness.Found::word);
  }

  /** Only an innermost repeat becomes a cycle. */
  private void addStretches(List<DataWord.Item> items, List<Stretch> path) {
    for (DataWord.Item item : items) {
      budget.addState(path.size());
      if (path.size() > ProofStrategy.STRETCHES_OF_A_PATH) {
        throw Passage.IRREGULAR.raised();
      } else if (!(item instanceof DataWord.Repeat repeat)) {
        path.add(new Stretch(movesOf(List.of(item)), 1));
      } else if (repeat.step() != 0
          && repeat.body().items().stream().allMatch(DataWord.Event.class::isInstance)) {
        path.add(new Stretch(movesOf(repeat.body().items()), repeat.count()));
      } else {
        LongStream.range(0, repeat.count())
            .forEach(round -> addStretches(repeat.body().items(), path));
      }
    }
  }

  private List<SilentMove> movesOf(List<DataWord.Item> events) {
    return events.stream()
        .map(event -> moves.get(Integer.parseInt(((DataWord.Event) event).letter())))
        .toList();
  }

  private static long shiftOf(Stretch stretch) {
    return stretch.moves().stream().mapToLong(SilentMove::amount).sum();
  }
}
