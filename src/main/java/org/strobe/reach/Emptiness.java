package org.strobe.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.strobe.arith.Checked;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.machine.DataWord;
import org.strobe.machine.WordFolding;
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

  private static Outcome<Optional<Found>> inTurns(
      CounterGraph graph, List<SearchStrategy.Method> methods, Budget budget) {
    return Outcome.flat(
        () -> {
          List<Search> searches = new ArrayList<>();
          for (SearchStrategy.Method method : methods) {
            searches.add(search(method, graph, budget));
          }
          return RoundRobin.run(searches, Checked.UNBOUNDED)
              .map(
                  winner -> {
                    budget.credit(methods.get(searches.indexOf(winner.search())));
                    return winner.found()
                        ? Optional.of(found(winner.search(), searches.get(0), graph, budget))
                        : Optional.empty();
                  });
        });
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

  private static Search search(SearchStrategy.Method method, CounterGraph graph, Budget budget) {
    return switch (method) {
      case ACCELERATION -> new AcceleratedSearch(graph, budget);
      case WIDENING -> new WideningSearch(graph, budget);
      case BACKWARD -> new BackwardSearch(graph, budget);
      case SUMMARIES -> new SummarySearch(graph, budget);
    };
  }

  /**
   * Summaries find a shortest word by themselves, so an engine without acceleration shortens none.
   */
  private static Found found(Search winner, Search first, CounterGraph graph, Budget budget) {
    Found found =
        new Found(WordFolding.fold(winner.word(), budget), winner instanceof SummarySearch);
    return first instanceof AcceleratedSearch forward
        ? Shortening.of(found, graph, forward.edgesFollowed(), budget)
        : found;
  }
}
