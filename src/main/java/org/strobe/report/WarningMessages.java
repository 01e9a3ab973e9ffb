package org.strobe.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.decide.Warning;
import org.strobe.decide.Warnings;
import org.strobe.machine.Question;
import org.strobe.spec.Declaration;
import org.strobe.spec.Message;
import org.strobe.spec.Span;
import org.strobe.spec.SpecText;
import org.strobe.spec.Specification;
import org.strobe.spec.Spelling;
import org.strobe.translate.Compilation;

/** Places the warnings about a spec in its text. */
public final class WarningMessages {
  /** Past these a spec is a generated one, which warnings would only flood and slow. */
  private static final int MOST_WARNINGS = 10;

  private static final int MOST_TRANSITIONS = 20_000;

  private WarningMessages() {}

  /** The first few warnings, in the order of the text. A limit only makes the list shorter. */
  public static List<Message> of(Specification spec, Compilation compilation, Budget budget) {
    List<Message> messages = new ArrayList<>();
    int transitionsLeft = MOST_TRANSITIONS;
    for (Declaration declaration : spec.automata()) {
      if (declaration.transitions().size() <= transitionsLeft && messages.size() < MOST_WARNINGS) {
        transitionsLeft -= declaration.transitions().size();
        try {
          messages.addAll(about(declaration, compilation, budget, MOST_WARNINGS - messages.size()));
        } catch (LimitException stopped) {
          break;
        }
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
      Declaration declaration, Compilation compilation, Budget budget, int most) {
    SortedMap<Integer, Warning> byPlace = new TreeMap<>();
    for (Warning warning : Warnings.of(declaration.automaton(), compilation, budget)) {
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
            "the state " + Span.brief(SpecText.label(state)) + " cannot be reached",
            Spelling.didYouMean(state, others, ""));
      }
    };
  }

  private static Message warning(Span place, String text, String help) {
    return new Message(false, place, text, help);
  }
}
