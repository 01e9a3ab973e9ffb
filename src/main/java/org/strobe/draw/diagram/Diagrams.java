package org.strobe.draw.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strobe.draw.svg.Text;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.graph.Domain;
import org.strobe.machine.Automaton;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.mso.automata.UnaryAutomaton;
import org.strobe.source.Lexicon;
import org.strobe.spec.print.SpecText;
import org.strobe.spec.resolve.Declaration;

/** Turns automata into diagrams whose labels are in the syntax of specs. */
public final class Diagrams {
  /** From so many letters on, the whole alphabet is written as {@code *}. */
  private static final int LETTERS_FOR_STAR = 4;

  private record Ends(int source, int target) {}

  private final List<String> alphabet;
  private final Domain domain;
  private final Map<Ends, List<Label.Line>> transitions = new LinkedHashMap<>();
  private final Map<Integer, List<String>> finals = new HashMap<>();
  private final IdentityHashMap<Formula, String> conditions = new IdentityHashMap<>();

  private Diagrams(List<String> alphabet, Domain domain) {
    this.domain = domain;
    this.alphabet = alphabet;
  }

  /** An automaton as it was written, with its amounts as they were spelled. */
  public static Diagram of(Declaration declaration, List<String> alphabet) {
    return of(
        declaration.automaton(), alphabet, index -> declaration.amounts().get(index).oneLine());
  }

  /** An automaton that a construction made. */
  public static Diagram of(Automaton automaton, List<String> alphabet) {
    return of(automaton, alphabet, index -> "");
  }

  /** The paper's B1 or B2. */
  public static Diagram of(String title, UnaryAutomaton automaton) {
    Diagrams draft = new Diagrams(List.of(), Domain.PLAIN);
    automaton.finals().forEach(state -> draft.accept(state, Formula.TRUE));
    for (UnaryAutomaton.Edge edge : automaton.edges()) {
      draft.connect(edge.from(), edge.to(), edge.symbol().text(), Formula.TRUE);
    }
    List<String> names =
        IntStream.range(0, automaton.states()).mapToObj(Integer::toString).toList();
    return draft.finish(title, names, Set.of(0));
  }

  /** The amount of a transition is shown as {@code amounts} spells it, if it does. */
  private static Diagram of(
      Automaton automaton, List<String> alphabet, IntFunction<String> amounts) {
    Diagrams draft = new Diagrams(alphabet, automaton.domain());
    if (automaton instanceof Oca oca) {
      oca.accepting().forEach(entry -> draft.accept(entry.state(), entry.guard()));
      for (int index = 0; index < oca.transitions().size(); index++) {
        Oca.Transition each = oca.transitions().get(index);
        draft.connect(
            each.source(), each.target(), draft.action(each, amounts.apply(index)), each.guard());
      }
    } else if (automaton instanceof StrongAutomaton strong) {
      strong.accepting().forEach(state -> draft.accept(state, Formula.TRUE));
      for (StrongAutomaton.Transition each : strong.transitions()) {
        draft.connect(each.source(), each.target(), draft.letters(each.letters()), each.guard());
      }
    }
    List<String> names = automaton.states().stream().map(Lexicon::label).toList();
    return draft.finish(automaton.name(), names, new HashSet<>(automaton.initial()));
  }

  private void accept(int state, Formula guard) {
    finals.computeIfAbsent(state, unused -> new ArrayList<>()).add(condition(guard));
  }

  private void connect(int source, int target, String action, Formula guard) {
    transitions
        .computeIfAbsent(new Ends(source, target), unused -> new ArrayList<>())
        .add(new Label.Line(Text.visible(action), condition(guard)));
  }

  private String condition(Formula guard) {
    String text = conditions.computeIfAbsent(guard, FormulaText::of);
    return text.equals("true") ? "" : "when " + text;
  }

  private String action(Oca.Transition transition, String written) {
    String move = SpecText.move(transition.move(), written);
    if (transition.isSilent()) {
      return move.isEmpty() ? "skip" : move;
    }
    return (move.isEmpty() ? "" : move + " ") + "on " + letters(transition.letters());
  }

  private String letters(List<String> letters) {
    if (letters.stream().anyMatch(domain::isStandIn)) {
      return SpecText.allBut(letters, domain.named(alphabet));
    }
    return letters.size() >= LETTERS_FOR_STAR && new HashSet<>(letters).size() == alphabet.size()
        ? "*"
        : letters.stream().map(Lexicon::label).collect(Collectors.joining(", "));
  }

  private Diagram finish(String title, List<String> names, Set<Integer> initial) {
    List<Diagram.State> states = new ArrayList<>();
    for (int state = 0; state < names.size(); state++) {
      List<String> guards = finals.getOrDefault(state, List.of());
      boolean always = guards.contains("");
      states.add(
          new Diagram.State(
              Text.visible(names.get(state)),
              initial.contains(state),
              !guards.isEmpty(),
              Label.of(transitions.getOrDefault(new Ends(state, state), List.of())),
              always
                  ? Label.NONE
                  : Label.of(
                      guards.stream()
                          .map(guard -> new Label.Line("", "final " + guard))
                          .toList())));
    }
    List<Diagram.Arrow> arrows = new ArrayList<>();
    transitions.forEach(
        (ends, lines) -> {
          if (ends.source() != ends.target()) {
            arrows.add(new Diagram.Arrow(ends.source(), ends.target(), Label.of(lines)));
          }
        });
    return new Diagram(title, states, arrows);
  }
}
