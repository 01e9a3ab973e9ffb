package org.strobe.reach;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.strobe.arith.Checked;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.machine.DataWord;
import org.strobe.machine.WordFolding;
import org.strobe.reach.plain.PlainSearch;
import org.strobe.strategy.SearchStrategy;
import org.strobe.strategy.WitnessStrategy;

/**
 * Makes a witness of a search's find, as short as the allowances of {@link WitnessStrategy} permit.
 * Once it has a word, no limit costs the verdict.
 */
final class Shortening {
  private final CounterGraph graph;
  private final RoundRobin turns;
  private final Budget budget;

  Shortening(CounterGraph graph, RoundRobin turns, Budget budget) {
    this.graph = graph;
    this.turns = turns;
    this.budget = budget;
  }

  /**
   * Summaries find a shortest word by themselves, so an engine without acceleration shortens none.
   */
  Emptiness.Found of(RoundRobin.Winner winner) {
    if (winner.method() == SearchStrategy.Method.PLAIN) {
      return ofThePlainSearch(winner.search());
    }
    Emptiness.Found found =
        folded(winner.search().word(), winner.method() == SearchStrategy.Method.SUMMARIES);
    return turns
        .accelerated()
        .flatMap(forward -> attempt(() -> bySets(found, forward.edgesFollowed())))
        .orElse(found);
  }

  /**
   * Sweeps take long ways round. If theirs cannot even be written down, the layers get all the
   * steps they need.
   */
  private Emptiness.Found ofThePlainSearch(Search sweeps) {
    long steps =
        WitnessStrategy.STEPS_FOR_PLAIN_LAYERS
            + SearchStrategy.PLAIN_STEPS_A_TURN_STEP * turns.steps();
    return attempt(() -> byLayers(steps))
        .flatMap(shortest -> shortest)
        .or(() -> Outcome.of(() -> folded(sweeps.word(), false)).value())
        .or(() -> byLayers(Checked.UNBOUNDED))
        .orElseThrow();
  }

  private <T> Optional<T> attempt(Supplier<T> work) {
    return budget.during("shortening the witness", () -> budget.asAnExtra(work));
  }

  private Optional<Emptiness.Found> byLayers(long steps) {
    Meter meter = Meter.of(budget);
    return meter
        .within(steps, () -> PlainSearch.inLayers(graph, meter))
        .map(search -> folded(search.word(), true));
  }

  private Emptiness.Found bySets(Emptiness.Found found, long stepsOfTheVerdict) {
    BigInteger length = found.word().length();
    long steps =
        WitnessStrategy.STEPS_PER_STEP_OF_THE_VERDICT * stepsOfTheVerdict
            + (length.compareTo(WitnessStrategy.LONG_WORD) < 0
                ? WitnessStrategy.STEPS_FOR_A_SHORT_WORD
                : WitnessStrategy.STEPS_FOR_A_LONG_WORD);
    LayeredSearch layers = new LayeredSearch(graph, steps, budget);
    Optional<DataWord> shortest = Outcome.of(layers::run).orElse(Optional.empty());
    if (shortest.isPresent()) {
      return folded(shortest.get(), true);
    }
    return found.shortest() || length.equals(BigInteger.valueOf(layers.lowerBound()))
        ? new Emptiness.Found(found.word(), true)
        : new Emptiness.Found(inLongerStrides(found.word()), false);
  }

  private Emptiness.Found folded(DataWord word, boolean shortest) {
    return new Emptiness.Found(WordFolding.fold(word, budget), shortest);
  }

  /** Searches again with fewer rounds allowed to each leap, for as long as that saves letters. */
  private DataWord inLongerStrides(DataWord word) {
    DataWord best = word;
    for (int attempt = 0;
        attempt < WitnessStrategy.STRIDE_ATTEMPTS && best.length().bitLength() > Byte.SIZE;
        attempt++) {
      BigInteger length = best.length();
      Optional<DataWord> shorter = Outcome.of(() -> shorterThan(length)).orElse(Optional.empty());
      if (shorter.isEmpty()) {
        break;
      }
      best = shorter.get();
    }
    return best;
  }

  private Optional<DataWord> shorterThan(BigInteger length) {
    long maxRounds = length.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue() / 4;
    Search search = new AcceleratedSearch(graph, maxRounds, budget);
    return search
        .advance(WitnessStrategy.STEPS_FOR_A_STRIDE)
        .value()
        .filter(status -> status == Search.Status.FOUND)
        .map(status -> search.word())
        .filter(word -> word.length().compareTo(length) < 0)
        .map(word -> WordFolding.fold(word, budget));
  }
}
