package org.strobe.eoca;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.graph.Edge;
import org.strobe.machine.Automaton;
import org.strobe.machine.FixedMoves;
import org.strobe.machine.Move;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.mso.GuardCache;
import org.strobe.scaled.PairSets;

/**
 * Turns an automaton into an eOCA with the same observed language, whose first states are the
 * automaton's.
 *
 * <p>Each guard of a strong automaton becomes the marker automata of its blocks, with $1 at the
 * source and $2 at the letter. A move of an OCA is one block as it stands, whatever its amount.
 * Linear once the guards are compiled.
 */
public final class EocaAssembly {
  private EocaAssembly() {}

  public static Eoca apply(Automaton automaton, GuardCache guardCache, Budget budget) {
    EocaBuilder eoca = new EocaBuilder(automaton.domain());
    return eoca.build(addTo(eoca, automaton, guardCache, budget));
  }

  /** Adds the automaton's states after those that are there, and returns its initial ones. */
  public static List<Integer> addTo(
      EocaBuilder eoca, Automaton written, GuardCache guardCache, Budget budget) {
    Automaton automaton = written instanceof Oca oca ? FixedMoves.silent(oca) : written;
    int offset = eoca.size();
    automaton.states().forEach(name -> eoca.addState(name, PeriodicSet.NONE));
    if (automaton instanceof StrongAutomaton strong) {
      strong.accepting().forEach(state -> eoca.acceptAlso(offset + state, PeriodicSet.ALL));
      IdentityHashMap<Formula, PairSet> guards = new IdentityHashMap<>();
      for (StrongAutomaton.Transition transition : strong.transitions()) {
        PairSet markers = guards.get(transition.guard());
        if (markers == null) {
          budget.tick();
          markers = guardCache.pairs(transition.guard(), budget);
          guards.put(transition.guard(), markers);
        }
        for (int letter = 0; letter < transition.letters().size(); letter++) {
          eoca.addEdge(
              offset + transition.source(),
              transition.letters().get(letter),
              markers,
              offset + transition.target());
        }
      }
    } else if (automaton instanceof Oca oca) {
      for (Oca.Accepting accepting : oca.accepting()) {
        eoca.acceptAlso(offset + accepting.state(), guardCache.set(accepting.guard(), budget));
      }
      Map<List<Object>, PairSet> moves = new HashMap<>();
      for (Oca.Transition transition : oca.transitions()) {
        budget.tick();
        PairSet move = pairsOf(transition, moves, guardCache, budget);
        for (String letter : transition.isSilent() ? List.of(Edge.SILENT) : transition.letters()) {
          eoca.addEdge(offset + transition.source(), letter, move, offset + transition.target());
        }
      }
    }
    return automaton.initial().stream().map(state -> offset + state).toList();
  }

  /**
   * Equal moves share their relation. A guard with a bound next to 2^63 is no periodic set, but
   * still a set of pairs.
   */
  private static PairSet pairsOf(
      Oca.Transition transition,
      Map<List<Object>, PairSet> known,
      GuardCache guardCache,
      Budget budget) {
    Function<PeriodicSet, PairSet> from =
        guard -> PeriodicRelation.of(transition.move().from(guard, guardCache.lowest()));
    Outcome<PeriodicSet> guard = Outcome.of(() -> guardCache.set(transition.guard(), budget));
    if (!transition.isSilent()
        && guard
            .obstacle()
            .filter(obstacle -> obstacle.kind() == Obstacle.Kind.OVERFLOW)
            .isPresent()) {
      return PairSets.intersect(
          guardCache.pairs(transition.guard(), budget), from.apply(PeriodicSet.ALL), budget);
    }
    Move move = transition.move();
    return known.computeIfAbsent(
        List.of(guard.orRaise(), move.sets(), move.least(), move.most()),
        unused -> from.apply(guard.orRaise()));
  }
}
