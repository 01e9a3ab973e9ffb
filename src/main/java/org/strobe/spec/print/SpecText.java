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
import org.strobe.machine.Automaton;
import org.strobe.machine.DataWord;
import org.strobe.machine.Oca;
import org.strobe.machine.Semantics;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.Lexicon;
import org.strobe.translate.Translation;

/** Writes words and automata in the syntax of specs. What it writes reads back. */
public final class SpecText {
  private static final int LINE_WIDTH = 100;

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
    if (!alphabet.isEmpty()) {
      list(text, "alphabet ", alphabet);
      text.append("\n\n");
    }
    for (Predicate predicate : translation.predicates()) {
      text.append("pred ").append(predicate.name());
      text.append('(').append(String.join(", ", predicate.parameters())).append(") = ");
      text.append(FormulaText.withValues(predicate.body())).append('\n');
    }
    text.append(translation.predicates().isEmpty() ? "" : "\n");
    return text.append(automaton(translation.automaton())).toString();
  }

  /** One declaration, ending in a line break. Constants stand as their values. */
  public static String automaton(Automaton automaton) {
    StringBuilder text = new StringBuilder(automaton instanceof Oca ? "oca " : "strong ");
    text.append(automaton.name()).append(" {\n");
    List<String> states = automaton.states();
    // The syntax asks for an initial state, and one that nothing mentions adds no word.
    List<String> initial = automaton.initial().stream().map(states::get).toList();
    list(text, "  initial ", initial.isEmpty() ? List.of(unused(states)) : initial);
    text.append('\n');
    IdentityHashMap<Formula, String> clauses = new IdentityHashMap<>();
    Function<Formula, String> when = guard -> clauses.computeIfAbsent(guard, SpecText::when);
    if (automaton instanceof Oca oca) {
      ocaBody(text, oca, when);
    } else if (automaton instanceof StrongAutomaton strong) {
      finals(text, strong.accepting().stream().map(states::get).toList(), "");
      for (StrongAutomaton.Transition each : strong.transitions()) {
        arrow(text, states.get(each.source()), states.get(each.target()));
        list(text, " on ", each.letters());
        text.append(when.apply(each.guard())).append('\n');
      }
    }
    return text.append("}\n").toString();
  }

  private static void ocaBody(StringBuilder text, Oca oca, Function<Formula, String> when) {
    Map<String, List<String>> finalsByGuard = new LinkedHashMap<>();
    for (Oca.Accepting entry : oca.accepting()) {
      finalsByGuard
          .computeIfAbsent(when.apply(entry.guard()), guard -> new ArrayList<>())
          .add(oca.states().get(entry.state()));
    }
    finalsByGuard.forEach((guard, states) -> finals(text, states, guard));
    for (Oca.Transition each : oca.transitions()) {
      arrow(text, oca.states().get(each.source()), oca.states().get(each.target()));
      if (each.amount() != 0) {
        text.append(each.amount() > 0 ? " inc" : " dec");
        text.append(Math.abs(each.amount()) == 1 ? "" : " " + Math.abs(each.amount()));
      } else if (each.isSilent()) {
        text.append(" skip");
      }
      list(text, " on ", each.letters());
      text.append(when.apply(each.guard())).append('\n');
    }
  }

  private static void finals(StringBuilder text, List<String> states, String guard) {
    if (!states.isEmpty()) {
      list(text, "  final ", states);
      text.append(guard).append('\n');
    }
  }

  private static void arrow(StringBuilder text, String source, String target) {
    text.append("  ").append(Lexicon.label(source)).append(" -> ").append(Lexicon.label(target));
  }

  private static String when(Formula guard) {
    String text = FormulaText.withValues(guard);
    return text.equals("true") ? "" : " when " + text;
  }

  /** Writes nothing for an empty list, and wraps a long one. */
  private static void list(StringBuilder text, String keyword, List<String> labels) {
    int lineStart = text.length();
    for (int i = 0; i < labels.size(); i++) {
      if (i == 0) {
        text.append(keyword);
      } else if (text.length() - lineStart + labels.get(i).length() > LINE_WIDTH) {
        lineStart = text.append(",\n").length();
        text.append("    ");
      } else {
        text.append(", ");
      }
      text.append(Lexicon.label(labels.get(i)));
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
