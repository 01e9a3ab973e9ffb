package org.strobe.reach;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.strobe.arith.Checked;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.machine.DataWord;
import org.strobe.strategy.AdviceStrategy;
import org.strobe.strategy.SearchStrategy;

/** Decides whether a counter graph accepts any word, by the searches of {@link SearchStrategy}. */
public final class Emptiness {
  /** An accepted word, and whether it is proved that none has fewer letters. */
  public record Found(DataWord word, boolean shortest) {}

  private Emptiness() {}

  /**
   * An accepted word with the user's values, or none, by proof. Blocked if every one of the
   * searches gives up.
   */
  public static Outcome<Optional<Found>> decide(
      CounterGraph graph, List<SearchStrategy.Method> methods, Budget budget) {
    long lowest = graph.domain().lowest();
    if (graph.domain().transients().isEmpty()) {
      return rewritten(inTurns(graph, methods, budget), word -> word.raisedBy(lowest));
    }
    Forgetting forgetting = new Forgetting(graph, budget);
    return rewritten(
        inTurns(forgetting, methods, budget), word -> forgetting.restored(word).raisedBy(lowest));
  }

  private static Outcome<Optional<Found>> rewritten(
      Outcome<Optional<Found>> outcome, UnaryOperator<DataWord> change) {
    return Outcome.flat(
        () ->
            outcome.map(
                found -> found.map(each -> new Found(change.apply(each.word()), each.shortest()))));
  }

  /** If a search finds a word that it cannot write down, the plain search may still give one. */
  private static Outcome<Optional<Found>> inTurns(
      CounterGraph graph, List<SearchStrategy.Method> methods, Budget budget) {
    RoundRobin turns = new RoundRobin(graph, methods, Checked.UNBOUNDED, budget);
    return Outcome.flat(
        () -> {
          RoundRobin.Winner winner = turns.run().orRaise();
          budget.credit(winner.method());
          Outcome<Optional<Found>> found =
              Outcome.of(
                  () ->
                      winner.found()
                          ? Optional.of(new Shortening(graph, turns, budget).of(winner))
                          : Optional.empty());
          if (found.isDone()
              || winner.method() == SearchStrategy.Method.PLAIN
              || !methods.contains(SearchStrategy.Method.PLAIN)) {
            return found;
          }
          Outcome<Optional<Found>> plainly =
              inTurns(graph, List.of(SearchStrategy.Method.PLAIN), budget);
          return plainly.isDone() ? plainly : found;
        });
  }

  /**
   * Whether some word is accepted. The searches' steps are counted, and none takes more than {@code
   * steps}.
   */
  public static Outcome<Boolean> hasAWord(
      CounterGraph graph, List<SearchStrategy.Method> methods, long steps, Meter meter) {
    RoundRobin turns = new RoundRobin(graph, methods, steps, meter.budget());
    Outcome<Boolean> found = turns.run().map(RoundRobin.Winner::found);
    meter.count(turns.steps());
    return found;
  }

  /** Whether a short search proves that no word is accepted. */
  public static boolean isPlainlyEmpty(CounterGraph graph, Budget budget) {
    return new AcceleratedSearch(
                graph.domain().transients().isEmpty() ? graph : new Forgetting(graph, budget),
                budget)
            .advance(AdviceStrategy.STEPS_FOR_VACUITY)
            .orElse(Search.Status.PAUSED)
        == Search.Status.EXHAUSTED;
  }
}
