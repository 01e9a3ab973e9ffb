package org.strobe.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

  /**
   * The first few warnings: those about the text, and then those about each automaton. A limit only
   * makes the list shorter.
   */
  public static List<Message> of(Specification spec, GuardCache guardCache, Budget budget) {
    Set<Message> messages = new LinkedHashSet<>(spec.warnings());
    Map<Span, List<Declaration>> instances = new LinkedHashMap<>();
    spec.automata()
        .forEach(
            each -> instances.computeIfAbsent(each.span(), unused -> new ArrayList<>()).add(each));
    int transitionsLeft = AdviceStrategy.TRANSITIONS_TO_WARN_OF;
    for (List<Declaration> alike : instances.values()) {
      int transitions = alike.stream().mapToInt(each -> each.transitions().size()).sum();
      if (transitions <= transitionsLeft && messages.size() < AdviceStrategy.WARNINGS) {
        transitionsLeft -= transitions;
        Outcome<List<Message>> more = Outcome.evenIfStopped(() -> about(alike, guardCache, budget));
        if (!more.isDone()) {
          break;
        }
        messages.addAll(more.orRaise());
      }
    }
    return messages.stream().limit(AdviceStrategy.WARNINGS).toList();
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

  /**
   * One place in the text may stand for many transitions, by a star or in several instances. It
   * gets a warning only if they all do.
   */
  private static List<Message> about(
      List<Declaration> instances, GuardCache guardCache, Budget budget) {
    Map<Span, Integer> warned = new HashMap<>();
    Map<Span, Supplier<Message>> found = new LinkedHashMap<>();

    for (Declaration declaration : instances) {
      for (Warning warning : Linter.of(declaration.automaton(), guardCache, budget)) {
        Span whole =
            warning.kind() == Warning.Kind.UNSATISFIABLE_GUARD
                ? declaration.transitions().get(warning.index())
                : place(declaration, warning);
        // One letter of a pattern is many transitions, of which some may well be idle.
        if (!declaration.isPattern() || warning.kind() == Warning.Kind.UNSATISFIABLE_GUARD) {
          warned.merge(whole, 1, Integer::sum);
          found.putIfAbsent(whole, () -> message(declaration, warning));
        }
      }
    }
    Map<Span, Integer> copies = new HashMap<>();
    for (Declaration declaration : found.isEmpty() ? List.<Declaration>of() : instances) {
      Stream.of(declaration.transitions(), declaration.accepting(), declaration.states())
          .flatMap(List::stream)
          .forEach(span -> copies.merge(span, 1, Integer::sum));
    }
    return found.entrySet().stream()
        .filter(each -> Objects.equals(warned.get(each.getKey()), copies.get(each.getKey())))
        .sorted(Comparator.comparingInt(each -> each.getKey().start()))
        .limit(AdviceStrategy.WARNINGS)
        .map(each -> each.getValue().get())
        .toList();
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
