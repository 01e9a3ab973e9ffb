package org.strobe.reach;

import java.math.BigInteger;
import java.util.Optional;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.machine.DataWord;
import org.strobe.machine.WordFolding;
import org.strobe.strategy.WitnessStrategy;

/** Looks for a shorter witness, within the allowances of {@link WitnessStrategy}. */
final class Shortening {
  private Shortening() {}

  static Emptiness.Found of(
      Emptiness.Found found, CounterGraph graph, long stepsOfTheVerdict, Budget budget) {
    BigInteger length = found.word().length();
    long steps =
        WitnessStrategy.STEPS_PER_STEP_OF_THE_VERDICT * stepsOfTheVerdict
            + (length.compareTo(WitnessStrategy.LONG_WORD) < 0
                ? WitnessStrategy.STEPS_FOR_A_SHORT_WORD
                : WitnessStrategy.STEPS_FOR_A_LONG_WORD);
    LayeredSearch layers = new LayeredSearch(graph, steps, budget);
    Optional<DataWord> shortest =
        Outcome.of(() -> budget.during("shortening the witness", layers::run))
            .orElse(Optional.empty());
    if (shortest.isPresent()) {
      return new Emptiness.Found(WordFolding.fold(shortest.get(), budget), true);
    }
    return found.shortest() || length.equals(BigInteger.valueOf(layers.lowerBound()))
        ? new Emptiness.Found(found.word(), true)
        : new Emptiness.Found(inLongerStrides(found.word(), graph, budget), false);
  }

  /** Searches again with fewer rounds allowed to each leap, for as long as that saves letters. */
  private static DataWord inLongerStrides(DataWord word, CounterGraph graph, Budget budget) {
    DataWord best = word;
    for (int attempt = 0;
        attempt < WitnessStrategy.STRIDE_ATTEMPTS && best.length().bitLength() > Byte.SIZE;
        attempt++) {
      BigInteger length = best.length();
      Optional<DataWord> shorter =
          Outcome.of(() -> shorterThan(length, graph, budget)).orElse(Optional.empty());
      if (shorter.isEmpty()) {
        break;
      }
      best = shorter.get();
    }
    return best;
  }

  private static Optional<DataWord> shorterThan(
      BigInteger length, CounterGraph graph, Budget budget) {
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
