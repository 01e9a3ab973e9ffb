package org.strobe.reach;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strobe.arith.Block;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Sumset;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.machine.DataWord;
import org.strobe.machine.WordFolding;
import org.strobe.strategy.SizeLimits;
import org.strobe.strategy.WitnessStrategy;

/**
 * A graph with transient letters, as one without. An edge that reads such a letter keeps the x for
 * which some x' exists, and gets a letter of its own, by which {@link #restored} finds an x' for
 * the witness.
 */
final class Forgetting implements CounterGraph {
  private record Reading(String letter, PairSet pairs) {}

  /** The copies of an event that its enclosing repeats make. */
  private record Copies(long count, long step) {}

  private final CounterGraph graph;
  private final Budget budget;
  private final Map<Reading, Edge> standIns = new HashMap<>();
  private final Map<String, Reading> readings = new HashMap<>();
  private final Map<Integer, List<Edge>> edges = new HashMap<>();
  private long written;

  Forgetting(CounterGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
  }

  /** The same states, whose edges move the counter as the graph's do. */
  static ExplicitGraph of(ExplicitGraph graph, Budget budget) {
    if (graph.domain().transients().isEmpty()) {
      return graph;
    }
    Forgetting forgetting = new Forgetting(graph, budget);
    return new ExplicitGraph(
        graph.initial(),
        IntStream.range(0, graph.size()).mapToObj(forgetting::edges).toList(),
        graph.acceptance(),
        forgetting.domain());
  }

  @Override
  public List<Edge> edges(int control) {
    return edges.computeIfAbsent(
        control, unused -> graph.edges(control).stream().map(this::forgetful).toList());
  }

  @Override
  public boolean hasSearchedEdges() {
    return graph.hasSearchedEdges();
  }

  private Edge forgetful(Edge edge) {
    budget.tick();
    if (!graph.domain().isTransient(edge.letter())) {
      return edge;
    }
    Edge standIn =
        standIns.computeIfAbsent(
            new Reading(edge.letter(), edge.pairs()),
            reading -> {
              PeriodicSet enabled = reading.pairs().preimage(PeriodicSet.ALL);
              String letter = Edge.SILENT + readings.size();
              readings.put(letter, reading);
              return new Edge(letter, PeriodicRelation.of(Block.move(enabled, 0)), 0);
            });
    return new Edge(standIn.letter(), standIn.pairs(), edge.target());
  }

  /** A word of this graph, as one of the graph with transient letters. */
  DataWord restored(DataWord word) {
    List<DataWord.Item> items = new ArrayList<>();
    word.items().forEach(item -> restore(item, items));
    return WordFolding.fold(new DataWord(items), budget);
  }

  /**
   * A repeat adds its step to transient values too. Where no value suits all copies so, the repeat
   * is cut in halves.
   */
  private void restore(DataWord.Item item, List<DataWord.Item> into) {
    budget.tick();
    if (++written > SizeLimits.UNFOLDED_TRANSIENTS) {
      throw Obstacle.tooLarge(
              "the word that decides this has more than "
                  + SizeLimits.UNFOLDED_TRANSIENTS
                  + " transient values that no repeat can fold")
          .raised();
    }
    if (!(item instanceof DataWord.Repeat repeat)) {
      into.add(inAllCopies(item, List.of()).orElseThrow());
      return;
    }
    Optional<DataWord.Item> whole =
        repeat.count() == 1
            ? Optional.empty()
            : Outcome.of(() -> inAllCopies(item, List.of())).orElse(Optional.empty());
    long half = repeat.count() / 2;
    if (whole.isPresent()) {
      into.add(whole.get());
    } else if (half == 0) {
      repeat.body().items().forEach(part -> restore(part, into));
    } else {
      restore(new DataWord.Repeat(half, repeat.step(), repeat.body()), into);
      restore(
          new DataWord.Repeat(
              repeat.count() - half, repeat.step(), repeat.body().raisedBy(half * repeat.step())),
          into);
    }
  }

  private Optional<DataWord.Item> inAllCopies(DataWord.Item item, List<Copies> around) {
    if (item instanceof DataWord.Event event) {
      Reading reading = readings.get(event.letter());
      return reading == null
          ? Optional.of(event)
          : valueFor(reading.pairs(), event.value(), around)
              .map(value -> new DataWord.Event(reading.letter(), value));
    }
    DataWord.Repeat repeat = (DataWord.Repeat) item;
    List<Copies> inside = new ArrayList<>(around);
    inside.add(new Copies(repeat.count(), repeat.step()));
    List<DataWord.Item> body = new ArrayList<>();
    for (DataWord.Item part : repeat.body().items()) {
      Optional<DataWord.Item> restored = inAllCopies(part, inside);
      if (restored.isEmpty()) {
        return Optional.empty();
      }
      body.add(restored.get());
    }
    return Optional.of(new DataWord.Repeat(repeat.count(), repeat.step(), new DataWord(body)));
  }

  /**
   * An x' for the first copy whose distance from x suits every copy. It tries a few of those that
   * suit the lowest and the highest.
   */
  private Optional<Long> valueFor(PairSet pairs, long value, List<Copies> around) {
    PeriodicSet values = PeriodicSet.of(value);
    for (Copies copies : around) {
      values = Sumset.thorough().walk(values, copies.step(), copies.count());
    }
    PeriodicSet candidates = pairs.image(PeriodicSet.of(value));
    if (values.isSingle()) {
      return Optional.of(candidates.nearest(graph.domain().start()));
    }
    for (long end : List.of(values.min(), values.max())) {
      candidates = candidates.intersect(pairs.image(PeriodicSet.of(end)).shift(value - end));
    }
    long next = candidates.min();
    for (int tries = 0; next >= 0 && tries < WitnessStrategy.TRANSIENT_VALUES; tries++) {
      PeriodicSet unsuited = values.minus(pairs.domainAt(next - value));
      if (unsuited.isEmpty()) {
        return Optional.of(next);
      }
      candidates =
          candidates.intersect(
              pairs.image(PeriodicSet.of(unsuited.min())).shift(value - unsuited.min()));
      next = candidates.min();
    }
    return Optional.empty();
  }

  @Override
  public Domain domain() {
    return graph.domain().withoutTransients();
  }

  @Override
  public List<Integer> initial() {
    return graph.initial();
  }

  @Override
  public PeriodicSet accepting(int control) {
    return graph.accepting(control);
  }

  @Override
  public int family(int control) {
    return graph.family(control);
  }

  @Override
  public boolean covers(int better, int worse) {
    return graph.covers(better, worse);
  }

  @Override
  public int weight(int control) {
    return graph.weight(control);
  }

  @Override
  public int lettersNeeded(int control) {
    return graph.lettersNeeded(control);
  }
}
