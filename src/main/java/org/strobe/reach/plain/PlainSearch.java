package org.strobe.reach.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Meter;
import org.strobe.graph.CounterGraph;
import org.strobe.machine.DataWord;
import org.strobe.strategy.SizeLimits;

/**
 * Visits every reachable configuration, with a few bits for each. It is exact, and ends wherever
 * those are few enough for its share of the heap, however irregular they are.
 */
public final class PlainSearch {
  private final Flood flood;
  private int control = -1;
  private long value;

  private PlainSearch(CounterGraph graph, Frontier order, Meter meter) {
    flood =
        new Flood(graph, order, true, this::found, new Configurations.Room(meter.budget()), meter);
  }

  /** Searches in the order that is fastest, spending steps of the meter. */
  public static PlainSearch inSweeps(CounterGraph graph, Meter meter) {
    return new PlainSearch(graph, new Frontier.Sweeps(), meter).run();
  }

  /** Searches in the order that gives a shortest word. */
  public static PlainSearch inLayers(CounterGraph graph, Meter meter) {
    return new PlainSearch(graph, new Frontier.Layers(), meter).run();
  }

  /** Whether an accepting configuration is reachable. */
  public boolean isFound() {
    return control >= 0;
  }

  /** If none is, a control state's exact values. */
  public PeriodicSet values(int ofControl) {
    return flood.seen.values(ofControl);
  }

  /** If one is, a word that leads there. Runs of equal steps come as repeats. */
  public DataWord word() {
    List<DataWord.Item> items = new ArrayList<>();
    long at = value;
    for (Arrival arrival = flood.seen.arrival(control, at); arrival.source != Arrival.START; ) {
      Arrival repeated = arrival;
      long step = at - arrival.before.applyAsLong(at);
      long count = 0;
      while (arrival.equals(repeated) && at - arrival.before.applyAsLong(at) == step) {
        flood.meter.count(0);
        count++;
        at -= step;
        arrival = flood.seen.arrival(arrival.source, at);
      }
      DataWord.Event first = new DataWord.Event(repeated.letter, at + step);
      items.add(
          count == 1 ? first : new DataWord.Repeat(count, step, new DataWord(List.of(first))));
      if (items.size() > SizeLimits.WORD_ITEMS) {
        throw DataWord.tooLong().raised();
      }
    }
    Collections.reverse(items);
    return new DataWord(items);
  }

  private PlainSearch run() {
    flood.runFrom(flood.graph.domain().start());
    return this;
  }

  private void found(int accepting, long word, long bits) {
    control = accepting;
    value = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    flood.stop();
  }
}
