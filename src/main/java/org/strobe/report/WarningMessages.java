package org.strobe.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.lint.Linter;
import org.strobe.lint.Warning;
import org.strobe.machine.Question;
import org.strobe.mso.GuardCache;
import org.strobe.source.Lexicon;
import org.strobe.source.Message;
import org.strobe.source.Span;
import org.strobe.source.Spelling;
import org.strobe.spec.Specification;
import org.strobe.spec.resolve.Declaration;
import org.strobe.strategy.AdviceStrategy;

/** Places the warnings about a spec in its text. */
public final class WarningMessages {

  private WarningMessages() {}

  /** The first few warnings, in the order of the text. A limit only makes the list shorter. */
  public static List<Message> of(Specification spec, GuardCache guardCache, Budget budget) {
    List<Message> messages = new ArrayList<>();
    int transitionsLeft = AdviceStrategy.TRANSITIONS_TO_WARN_OF;
    for (Declaration declaration : spec.automata()) {
      if (declaration.transitions().size() <= transitionsLeft
          && messages.size() < AdviceStrategy.WARNINGS) {
        transitionsLeft -= declaration.transitions().size();
        int room = AdviceStrategy.WARNINGS - messages.size();
        Outcome<List<Message>> more =
            Outcome.evenIfStopped(() -> about(declaration, guardCache, budget, room));
        if (!more.isDone()) {
          break;
        }
        messages.addAll(more.orRaise());
      }
    }
    return List.copyOf(messages);
  }

  /** For an inclusion that holds only because its smaller side is empty. */
  public static Message vacuous(Question question, List<String> operands, Span place) {
    boolean superset =
        question instanceof Question.Compare compare
            && compare.containment() == Question.Containment.SUPERSET;
    return warning(
        place,
        "this holds only because " + Span.brief(operands.get(superset ? 1 : 0)) + " is empty",
        "look for a final state that is missing or cannot be reached");
  }

  private static List<Message> about(
      Declaration declaration, GuardCache guardCache, Budget budget, int most) {
    SortedMap<Integer, Warning> byPlace = new TreeMap<>();
    for (Warning warning : Linter.of(declaration.automaton(), guardCache, budget)) {
      // One letter of a pattern is many transitions, of which some may well be idle.
      if (!declaration.isPattern() || warning.kind() == Warning.Kind.UNSATISFIABLE_GUARD) {
        byPlace.putIfAbsent(place(declaration, warning).start(), warning);
      }
    }
    return byPlace.values().stream().limit(most).map(each -> message(declaration, each)).toList();
  }

  private static Span place(Declaration declaration, Warning warning) {
    List<Span> spans =
        switch (warning.kind()) {
          case UNSATISFIABLE_GUARD -> declaration.guards();
          case UNSATISFIABLE_FINAL_GUARD -> declaration.accepting();
          case NEVER_FIRES -> declaration.transitions();
          case UNREACHABLE_STATE -> declaration.states();
        };
    return spans.get(warning.index());
  }

  private static Message message(Declaration declaration, Warning warning) {
    Span place = place(declaration, warning);
    return switch (warning.kind()) {
      case UNSATISFIABLE_GUARD, UNSATISFIABLE_FINAL_GUARD ->
          warning(place, "nothing satisfies this guard", "");
      case NEVER_FIRES ->
          warning(
              place, "this transition can never fire", "no value that reaches its state allows it");
      case UNREACHABLE_STATE -> {
        List<String> others = new ArrayList<>(warning.automaton().states());
        String state = others.remove(warning.index());
        yield warning(
            place,
            "the state " + Span.brief(Lexicon.label(state)) + " cannot be reached",
            Spelling.didYouMean(state, others, ""));
      }
    };
  }

  private static Message warning(Span place, String text, String help) {
    return new Message(false, place, text, help);
  }
}
