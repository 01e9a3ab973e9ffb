package org.strobe.reach.plain;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.ValueWords;
import org.strobe.graph.Edge;
import org.strobe.passage.Passage;
import org.strobe.passage.SearchedPairs;
import org.strobe.strategy.SearchStrategy;

/**
 * The steps along an edge whose pairs are searched: floods within the flood, from one value at a
 * time.
 */
abstract class PassageSteps implements Flood.Step {
  final Flood flood;
  final Edge edge;
  private final int source;
  private final PeriodicSet domain;

  /** From the value that is being left. */
  Arrival arrival;

  private PassageSteps(Flood flood, int source, Edge edge, PeriodicSet domain) {
    this.flood = flood;
    this.source = source;
    this.edge = edge;
    this.domain = domain;
    arrival = new Arrival(source, edge.letter(), value -> value);
  }

  static List<Flood.Step> of(Flood flood, int source, Edge edge, SearchedPairs pairs) {
    List<Flood.Step> steps = new ArrayList<>();
    for (SearchedPairs.Rectangle rectangle : pairs.rectangles()) {
      steps.add(new Shared(flood, source, edge, pairs.taken().get(0), rectangle));
    }
    if (!pairs.rest().hasNoParts()) {
      steps.add(new Afresh(flood, source, edge, pairs));
    }
    return steps;
  }

  @Override
  public final void take(long word, long bits) {
    for (long rest = bits & ValueWords.word(domain, word);
        rest != 0 && !flood.isStopped();
        rest &= rest - 1) {
      long value = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      arrival = new Arrival(source, edge.letter(), next -> value);
      flood.meter.step();
      leave(value);
    }
  }

  abstract void leave(long value);

  /** All values share one flood, so each configuration of the passage is visited once in all. */
  private static final class Shared extends PassageSteps {
    private final Flood inner;

    Shared(Flood flood, int source, Edge edge, Passage passage, SearchedPairs.Rectangle rectangle) {
      super(flood, source, edge, rectangle.from());
      inner =
          flood.through(
              passage,
              (exit, word, bits) ->
                  flood.add(
                      edge.target(), word, bits & ValueWords.word(rectangle.to(), word), arrival));
    }

    @Override
    void leave(long value) {
      inner.runFrom(value);
    }
  }

  /** Each value has floods of its own, so this is quadratic in the values. */
  private static final class Afresh extends PassageSteps {
    private final SearchedPairs pairs;
    private final List<Flood> inner = new ArrayList<>();
    private PeriodicSet framed = PeriodicSet.NONE;

    Afresh(Flood flood, int source, Edge edge, SearchedPairs pairs) {
      super(flood, source, edge, PeriodicSet.ALL);
      this.pairs = pairs;
      for (Passage passage : pairs.taken()) {
        inner.add(
            flood.through(passage, inner.isEmpty() ? this::arrive : (exit, word, bits) -> {}));
      }
      pairs
          .refused()
          .forEach(passage -> inner.add(flood.through(passage, (exit, word, bits) -> {})));
    }

    /** The first passage that is taken runs last, and its values are tested as they come. */
    @Override
    void leave(long value) {
      flood.meter.spend(SearchStrategy.PLAIN_STEPS_A_TURN_STEP);
      framed = pairs.rest().image(PeriodicSet.of(value));
      if (framed.isEmpty()) {
        return;
      }
      for (int index = inner.size() - 1; index >= 0; index--) {
        inner.get(index).runFrom(value);
      }
      if (pairs.taken().isEmpty()) {
        flood.addAll(edge.target(), framed, this::passing, arrival);
      }
      inner.forEach(Flood::clear);
    }

    private void arrive(int exit, long word, long bits) {
      flood.add(edge.target(), word, bits & ValueWords.word(framed, word) & passing(word), arrival);
    }

    /**
     * The values of a word that all passages that are taken have led to, and none that is refused.
     */
    private long passing(long word) {
      long bits = -1L;
      for (int index = 0; index < inner.size(); index++) {
        long led = inner.get(index).seenAtTheExit(word);
        bits &= index < pairs.taken().size() ? led : ~led;
      }
      return bits;
    }
  }
}
