package org.strobe.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.strobe.formula.Formula;
import org.strobe.machine.Automaton;
import org.strobe.machine.FixedMoves;
import org.strobe.machine.Move;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.Lexicon;

/** An automaton of a claim, with both kinds in one form. Its silent moves are by fixed amounts. */
public final class Party {
  /** With no move, the guard relates x and x'. With no letter, it is silent. */
  record Step(int source, int target, List<String> letters, Formula guard, Optional<Move> move) {}

  private final String label;
  private final Automaton automaton;
  private final List<String> stateLabels;
  private final Map<String, Integer> states = new HashMap<>();
  private final List<List<Step>> leaving;
  private final List<List<Formula>> finalGuards;

  Party(String label, Automaton written) {
    this.label = label;
    automaton = written instanceof Oca oca ? FixedMoves.silent(oca) : written;
    stateLabels = labels(automaton.states());
    stateLabels.forEach(state -> states.put(state, states.size()));
    leaving = Stream.<List<Step>>generate(ArrayList::new).limit(states.size()).toList();
    finalGuards = Stream.<List<Formula>>generate(ArrayList::new).limit(states.size()).toList();
    if (automaton instanceof Oca oca) {
      oca.accepting().forEach(last -> finalGuards.get(last.state()).add(last.guard()));
      for (Oca.Transition each : oca.transitions()) {
        add(
            new Step(
                each.source(),
                each.target(),
                each.letters(),
                each.guard(),
                Optional.of(each.move())));
      }
    } else if (automaton instanceof StrongAutomaton strong) {
      strong.accepting().forEach(last -> finalGuards.get(last).add(Formula.TRUE));
      for (StrongAutomaton.Transition each : strong.transitions()) {
        if (!each.letters().isEmpty()) {
          add(
              new Step(
                  each.source(), each.target(), each.letters(), each.guard(), Optional.empty()));
        }
      }
    }
  }

  private void add(Step step) {
    leaving.get(step.source()).add(step);
  }

  /**
   * Names as a spec would quote them. One that stands twice gets a number from its second time on.
   */
  static List<String> labels(List<String> names) {
    Set<String> labels = new LinkedHashSet<>();
    Map<String, Integer> copies = new HashMap<>();
    for (String name : names) {
      // In a case's heading, this one word would not be read as a name.
      String label = name.equals("not") ? "\"not\"" : Lexicon.label(name);
      while (!labels.add(label)) {
        label = Lexicon.label(name + " #" + (1 + copies.merge(name, 1, Integer::sum)));
      }
    }
    return List.copyOf(labels);
  }

  public String label() {
    return label;
  }

  public Automaton automaton() {
    return automaton;
  }

  public CaseProof.Place place(int state) {
    return new CaseProof.Place(label, stateLabels.get(state));
  }

  Optional<Integer> state(String stateLabel) {
    return Optional.ofNullable(states.get(stateLabel));
  }

  List<Step> leaving(int state) {
    return leaving.get(state);
  }

  List<Formula> finalGuards(int state) {
    return finalGuards.get(state);
  }

  boolean hasSilentMoves(int state) {
    return leaving.get(state).stream().anyMatch(step -> step.letters().isEmpty());
  }
}
