package org.strobe.eoca;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.graph.Edge;
import org.strobe.machine.Automaton;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.mso.GuardCache;

/**
 * Turns an automaton into an eOCA with the same states and the same observed language.
 *
 * <p>Each guard of a strong automaton becomes the marker automata of its blocks, with $1 at the
 * source and $2 at the letter. A move of an OCA is one block as it stands, whatever its amount.
 * Linear once the guards are compiled.
 */
public final class EocaAssembly {
  private EocaAssembly() {}

  public static Eoca apply(Automaton automaton, GuardCache guardCache, Budget budget) {
    EocaBuilder eoca = new EocaBuilder();
    return eoca.build(addTo(eoca, automaton, guardCache, budget));
  }

  /** Adds the automaton's states after those that are there, and returns its initial ones. */
  public static List<Integer> addTo(
      EocaBuilder eoca, Automaton automaton, GuardCache guardCache, Budget budget) {
    int offset = eoca.size();
    automaton.states().forEach(name -> eoca.addState(name, PeriodicSet.NONE));
    if (automaton instanceof StrongAutomaton strong) {
      strong.accepting().forEach(state -> eoca.acceptAlso(offset + state, PeriodicSet.ALL));
      for (StrongAutomaton.Transition transition : strong.transitions()) {
        budget.tick();
        PeriodicRelation markers = guardCache.relation(transition.guard(), budget);
        for (String letter : transition.letters()) {
          eoca.addEdge(offset + transition.source(), letter, markers, offset + transition.target());
        }
      }
    } else if (automaton instanceof Oca oca) {
      for (Oca.Accepting accepting : oca.accepting()) {
        eoca.acceptAlso(offset + accepting.state(), guardCache.set(accepting.guard(), budget));
      }
      Map<List<Object>, PeriodicRelation> moves = new HashMap<>();
      for (Oca.Transition transition : oca.transitions()) {
        budget.tick();
        PeriodicSet guard = guardCache.set(transition.guard(), budget);
        PeriodicRelation move =
            moves.computeIfAbsent(
                List.of(guard, transition.amount()),
                unused -> PeriodicRelation.of(Block.move(guard, transition.amount())));
        for (String letter : transition.isSilent() ? List.of(Edge.SILENT) : transition.letters()) {
          eoca.addEdge(offset + transition.source(), letter, move, offset + transition.target());
        }
      }
    }
    return automaton.initial().stream().map(state -> offset + state).toList();
  }
}
