package org.strobe.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.strobe.formula.Formula;

/**
 * All that the silent moves of an accepting automaton may do. It may claim too much, but must leave
 * nothing out.
 */
final class Reaches {
  private final Party party;
  private final Guards guards;
  private final Map<Integer, Map<Integer, List<Formula>>> claimed = new HashMap<>();
  private final Set<Integer> used = new TreeSet<>();

  Reaches(Party party, List<CaseProof.Reach> reaches, Guards guards) {
    this.party = party;
    this.guards = guards;
    for (CaseProof.Reach reach : reaches) {
      Optional<Integer> from = party.state(reach.from().state());
      Optional<Integer> to = party.state(reach.to());
      if (reach.from().automaton().equals(party.label()) && from.isPresent() && to.isPresent()) {
        claimed
            .computeIfAbsent(from.get(), unused -> new TreeMap<>())
            .computeIfAbsent(to.get(), unused -> new ArrayList<>())
            .add(reach.pairs());
      }
    }
  }

  /** The states that silent moves may lead to, and the source itself. */
  Set<Integer> from(int source) {
    used.add(source);
    Set<Integer> states = new TreeSet<>(claimed.getOrDefault(source, Map.of()).keySet());
    states.add(source);
    return states;
  }

  /** That they may lead from x to a state at a value. */
  String lead(Moves moves, int source, int state, String value) {
    List<String> ways =
        new ArrayList<>(
            List.of(
                state != source
                    ? Smt.FALSE
                    : value.equals(moves.x) ? Smt.TRUE : Smt.apply("=", moves.x, value)));
    claimed
        .getOrDefault(source, Map.of())
        .getOrDefault(state, List.of())
        .forEach(pairs -> ways.add(moves.formulas.at(pairs, moves.x, value)));
    return Smt.any(ways);
  }

  /** For each state that was asked about: no move leads out of its relations. */
  void addObligations(List<Obligation> obligations) {
    for (int source : List.copyOf(used)) {
      String silently = "the silent moves of " + party.place(source);
      for (int state : from(source)) {
        for (Party.Step step : party.leaving(state)) {
          if (step.letters().isEmpty()) {
            Moves moves = new Moves(guards);
            String between = moves.smt.freshValue();
            moves.refute(
                Smt.and(
                    lead(moves, source, state, between),
                    moves.leads(step, between, moves.y),
                    Smt.not(lead(moves, source, step.target(), moves.y))),
                silently
                    + " can reach "
                    + party.place(step.target()).state()
                    + " with a value that is left out",
                obligations);
          }
        }
      }
    }
  }
}
