package org.strobe.reach;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.arith.Checked;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;
import org.strobe.machine.Word;
import org.strobe.machine.WordFolding;

/** Decides whether a counter graph accepts any word. */
public final class Emptiness {
  /** Steps for proving a word shortest, beyond a multiple of those that the verdict took. */
  private static final long STEPS_FOR_A_SHORT_WORD = 400_000;

  private static final long STEPS_FOR_A_LONG_WORD = 5_000;
  private static final long STEPS_PER_STEP_OF_THE_VERDICT = 20;
  private static final long STEPS_FOR_A_STRIDE = 1_000;
  private static final int STRIDE_ATTEMPTS = 6;
  private static final BigInteger LONG_WORD = BigInteger.valueOf(50_000);

  /** An accepted word, and whether it is proved that none has fewer letters. */
  public record Found(Word word, boolean shortest) {}

  private Emptiness() {}

  /** By both engines in turn. Complete unless the constants are too large for summaries. */
  public static Optional<Found> byEither(CounterGraph graph, Budget budget) {
    return byAccelerationThen(List.of(new SummarySearch(graph, budget)), graph, budget);
  }

  /** By the accelerating engine alone. */
  public static Optional<Found> byAcceleration(CounterGraph graph, Budget budget) {
    return byAccelerationThen(List.of(), graph, budget);
  }

  /** By the complete engine alone. */
  public static Optional<Found> bySummaries(CounterGraph graph, Budget budget) {
    return wordOf(List.of(new SummarySearch(graph, budget)), budget);
  }

  /** Whether a short search proves that no word is accepted. */
  public static boolean isPlainlyEmpty(CounterGraph graph, Budget budget) {
    return new AcceleratedSearch(graph, budget).advance(STEPS_FOR_A_LONG_WORD)
        == Search.Status.EXHAUSTED;
  }

  private static Optional<Found> byAccelerationThen(
      List<Search> fallbacks, CounterGraph graph, Budget budget) {
    AcceleratedSearch forward = new AcceleratedSearch(graph, budget);
    List<Search> searches =
        new ArrayList<>(
            List.of(forward, new WideningSearch(graph, budget), new BackwardSearch(graph, budget)));
    searches.addAll(fallbacks);
    return wordOf(searches, budget).map(found -> shortened(found, graph, forward.steps(), budget));
  }

  private static Optional<Found> wordOf(List<Search> searches, Budget budget) {
    Turns.Winner winner = Turns.take(searches, Checked.UNBOUNDED).orElseThrow();
    if (!winner.found()) {
      return Optional.empty();
    }
    Word word = WordFolding.fold(winner.search().word(), budget);
    return Optional.of(new Found(word, winner.search() instanceof SummarySearch));
  }

  private static Found shortened(Found found, CounterGraph graph, long stepsSoFar, Budget budget) {
    BigInteger length = found.word().length();
    long steps =
        STEPS_PER_STEP_OF_THE_VERDICT * stepsSoFar
            + (length.compareTo(LONG_WORD) < 0 ? STEPS_FOR_A_SHORT_WORD : STEPS_FOR_A_LONG_WORD);
    LayeredSearch layers = new LayeredSearch(graph, steps, budget);
    Optional<Word> shortest;
    try {
      shortest = budget.during("shortening the witness", layers::run);
    } catch (TooComplexException tooIrregular) {
      shortest = Optional.empty();
    }
    boolean noneShorter = length.equals(BigInteger.valueOf(layers.lowerBound()));
    return shortest
        .map(word -> new Found(WordFolding.fold(word, budget), true))
        .orElseGet(
            () ->
                found.shortest() || noneShorter
                    ? new Found(found.word(), true)
                    : new Found(inLongerStrides(found.word(), graph, budget), false));
  }

  /** Searches again with fewer rounds allowed to each leap, for as long as that saves letters. */
  private static Word inLongerStrides(Word word, CounterGraph graph, Budget budget) {
    Word best = word;
    for (int attempt = 0; attempt < STRIDE_ATTEMPTS && best.length().bitLength() > 8; attempt++) {
      long maxRounds = best.length().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue() / 4;
      try {
        Search search = new AcceleratedSearch(graph, maxRounds, budget);
        if (search.advance(STEPS_FOR_A_STRIDE) != Search.Status.FOUND) {
          break;
        }
        Word other = search.word();
        if (other.length().compareTo(best.length()) >= 0) {
          break;
        }
        best = WordFolding.fold(other, budget);
      } catch (TooComplexException tooIrregular) {
        break;
      }
    }
    return best;
  }
}
