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

  /** The states that silent moves may lead to. */
  Set<Integer> from(int source) {
    if (!party.hasSilentMoves(source)) {
      return Set.of(source);
    }
    used.add(source);
    return claimed.getOrDefault(source, Map.of()).keySet();
  }

  /** That they may lead from x to a state at a value. */
  String lead(Moves moves, int source, int state, String value) {
    return party.hasSilentMoves(source)
        ? Smt.any(
            claimed.getOrDefault(source, Map.of()).getOrDefault(state, List.of()).stream()
                .map(pairs -> moves.formulas.at(pairs, moves.x, value))
                .toList())
        : Smt.apply("=", moves.x, value);
  }

  /**
   * For each state that was asked about: its relations hold the identity, and no move leads out of
   * them.
   */
  void addObligations(List<Obligation> obligations) {
    for (int source : List.copyOf(used)) {
      String silently = "the silent moves of " + party.place(source);
      Moves start = new Moves(guards);
      start.refute(
          Smt.not(lead(start, source, source, start.x)),
          silently + " are said not to stay where they are",
          obligations);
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
