package org.strobe.spec.print;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.formula.Predicate;
import org.strobe.graph.Domain;
import org.strobe.machine.Automaton;
import org.strobe.machine.DataWord;
import org.strobe.machine.Move;
import org.strobe.machine.Oca;
import org.strobe.machine.Semantics;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.Lexicon;
import org.strobe.spec.format.SpecLayout;
import org.strobe.translate.Translation;

/** Writes words and automata in the syntax of specs. What it writes reads back. */
public final class SpecText {

  private static final int STATES_FOR_STAR = 3;

  private SpecText() {}

  /** A word with its brackets. Only the observability semantics shows values. */
  public static String word(DataWord word, Semantics semantics) {
    StringJoiner text = new StringJoiner(" ", "[", "]");
    boolean values = semantics == Semantics.OBSERVABILITY;
    for (DataWord.Item item : word.items()) {
      if (item instanceof DataWord.Event event) {
        text.add(event(event, semantics));
      } else if (item instanceof DataWord.Repeat repeat) {
        String step = values && repeat.step() != 0 ? " step " + repeat.step() : "";
        text.add("repeat " + repeat.count() + step + " " + word(repeat.body(), semantics));
      }
    }
    return text.toString();
  }

  /** One event of a word. */
  public static String event(DataWord.Event event, Semantics semantics) {
    return switch (event.letter()) {
      case DataWord.UP -> "+";
      case DataWord.DOWN -> "-";
      case "repeat" -> withValue("\"repeat\"", event, semantics);
      default -> withValue(Lexicon.label(event.letter()), event, semantics);
    };
  }

  private static String withValue(String letter, DataWord.Event event, Semantics semantics) {
    return semantics == Semantics.OBSERVABILITY ? letter + "(" + event.value() + ")" : letter;
  }

  /** A whole spec, which can stand alone or follow the one that it was translated from. */
  public static String spec(Translation translation, List<String> alphabet) {
    StringBuilder text = new StringBuilder();
    Domain domain = translation.automaton().domain();
    List<String> named = domain.named(alphabet);
    if (domain.lowest() < 0) {
      text.append("values from ").append(domain.lowest()).append('\n');
    }
    list(text, "alphabet ", named);
    text.append(domain.open().isEmpty() ? "" : named.isEmpty() ? "alphabet *" : ", *");
    list(text, "\ntransient ", named.stream().filter(domain::isTransient).toList());
    text.append(text.isEmpty() ? "" : "\n\n");
    translation
        .predicates()
        .forEach(
            (predicate, name) -> {
              String declaration =
                  "pred " + name + "(" + String.join(", ", predicate.parameters()) + ") = ";
              text.append(declaration)
                  .append(FormulaText.withValues(predicate.body(), translation.predicates()))
                  .append('\n');
            });
    text.append(translation.predicates().isEmpty() ? "" : "\n");
    return SpecLayout.ofGenerated(
        text + automaton(translation.automaton(), named, translation.predicates()));
  }

  /**
   * One declaration over the named letters, ending in a line break. Constants stand as their
   * values.
   */
  public static String automaton(Automaton automaton, List<String> named) {
    return SpecLayout.ofGenerated(automaton(automaton, named, Map.of()));
  }

  private static String automaton(
      Automaton automaton, List<String> named, Map<Predicate, String> predicates) {
    StringBuilder text = new StringBuilder(automaton instanceof Oca ? "oca " : "strong ");
    text.append(automaton.name()).append(" {\n");
    List<String> states = automaton.states();
    // The syntax asks for an initial state, and one that nothing mentions adds no word.
    List<String> initial = automaton.initial().stream().map(states::get).toList();
    list(text, "  initial ", initial.isEmpty() ? List.of(unused(states)) : initial);
    text.append('\n');
    IdentityHashMap<Formula, String> clauses = new IdentityHashMap<>();
    Function<Formula, String> when =
        guard -> clauses.computeIfAbsent(guard, unused -> when(guard, predicates));
    if (automaton instanceof Oca oca) {
      ocaBody(text, oca, named, when);
    } else if (automaton instanceof StrongAutomaton strong) {
      finals(text, strong.accepting().stream().map(states::get).toList(), states.size(), "");
      for (StrongAutomaton.Transition each : strong.transitions()) {
        arrow(text, states.get(each.source()), states.get(each.target()));
        letters(text, each.letters(), named, strong.domain());
        text.append(when.apply(each.guard())).append('\n');
      }
    }
    return text.append("}\n").toString();
  }

  private static void ocaBody(
      StringBuilder text, Oca oca, List<String> named, Function<Formula, String> when) {
    Map<String, List<String>> finalsByGuard = new LinkedHashMap<>();
    for (Oca.Accepting entry : oca.accepting()) {
      finalsByGuard
          .computeIfAbsent(when.apply(entry.guard()), guard -> new ArrayList<>())
          .add(oca.states().get(entry.state()));
    }
    finalsByGuard.forEach((guard, states) -> finals(text, states, oca.states().size(), guard));
    for (Oca.Transition each : oca.transitions()) {
      arrow(text, oca.states().get(each.source()), oca.states().get(each.target()));
      String move = move(each.move(), "");
      text.append(!move.isEmpty() ? " " + move : each.isSilent() ? " skip" : "");
      letters(text, each.letters(), named, oca.domain());
      text.append(when.apply(each.guard())).append('\n');
    }
  }

  private static void finals(StringBuilder text, List<String> states, int all, String guard) {
    if (all >= STATES_FOR_STAR && Set.copyOf(states).size() == all) {
      text.append("  final *").append(guard).append('\n');
    } else if (!states.isEmpty()) {
      list(text, "  final ", states);
      text.append(guard).append('\n');
    }
  }

  /**
   * Such as {@code inc}, {@code dec 1..10} or {@code set 0}; empty if the counter stays. The amount
   * stands as {@code spelled}, unless that is empty.
   */
  public static String move(Move move, String spelled) {
    if (move.sets()) {
      return "set " + (spelled.isEmpty() ? Long.toString(move.least()) : spelled);
    }
    long least = Math.min(Math.abs(move.least()), Math.abs(move.most()));
    long most = Math.max(Math.abs(move.least()), Math.abs(move.most()));
    String amount =
        !spelled.isEmpty() ? spelled : least == most ? Long.toString(least) : least + ".." + most;
    return most == 0
        ? ""
        : (move.most() > 0 ? "inc" : "dec") + (amount.equals("1") ? "" : " " + amount);
  }

  /** Letters that include the unnamed ones, as {@code *}, {@code !a} or {@code !(a | b)}. */
  public static String allBut(List<String> letters, List<String> named) {
    Set<String> read = Set.copyOf(letters);
    List<String> others =
        named.stream().filter(letter -> !read.contains(letter)).map(Lexicon::label).toList();
    return others.isEmpty()
        ? "*"
        : others.size() == 1 ? "!" + others.get(0) : "!(" + String.join(" | ", others) + ")";
  }

  private static void letters(
      StringBuilder text, List<String> letters, List<String> named, Domain domain) {
    if (letters.stream().anyMatch(domain::isStandIn)) {
      text.append(" on ").append(allBut(letters, named));
    } else {
      list(text, " on ", letters);
    }
  }

  private static void arrow(StringBuilder text, String source, String target) {
    text.append("  ").append(Lexicon.label(source)).append(" -> ").append(Lexicon.label(target));
  }

  private static String when(Formula guard, Map<Predicate, String> predicates) {
    String text = FormulaText.withValues(guard, predicates);
    return text.equals("true") ? "" : " when " + text;
  }

  /** Writes nothing for an empty list. */
  private static void list(StringBuilder text, String keyword, List<String> labels) {
    for (int i = 0; i < labels.size(); i++) {
      text.append(i == 0 ? keyword : ", ").append(Lexicon.label(labels.get(i)));
    }
  }

  private static String unused(List<String> states) {
    Set<String> taken = new HashSet<>(states);
    String name = "start";
    while (taken.contains(name)) {
      name += "'";
    }
    return name;
  }
}
