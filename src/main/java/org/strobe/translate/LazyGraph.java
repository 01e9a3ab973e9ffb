package org.strobe.translate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Eoca;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.graph.Numbering;
import org.strobe.machine.DataWord;
import org.strobe.strategy.SizeLimits;

/** A counter graph whose control states are values, numbered as a construction meets them. */
abstract class LazyGraph<S> implements CounterGraph {
  private final Numbering<S> states = new Numbering<>();
  private final Map<PeriodicRelation, PeriodicRelation> shared = new HashMap<>();

  private final Domain domain;

  LazyGraph(Domain domain) {
    this.domain = domain;
  }

  abstract List<S> starts();

  abstract List<Edge> edgesOf(S state);

  abstract PeriodicSet acceptingAt(S state);

  abstract String nameOf(S state);

  /** The reachable part, unless it passes {@link SizeLimits#AUTOMATON}. */
  final Eoca build(Budget budget) {
    return Eoca.of(this, number -> nameOf(states.get(number)), budget);
  }

  /** Adds the edge of a unit move or a letter, unless it is never enabled. */
  final void addUnit(List<Edge> edges, String symbol, PeriodicSet guard, S target) {
    PeriodicRelation move = PeriodicRelation.of(Block.move(guard, amountOf(symbol)));
    if (!move.blocks().isEmpty()) {
      edges.add(new Edge(symbol, shared.computeIfAbsent(move, same -> same), states.of(target)));
    }
  }

  static int amountOf(String symbol) {
    return symbol.equals(DataWord.UP) ? 1 : symbol.equals(DataWord.DOWN) ? -1 : 0;
  }

  @Override
  public final Domain domain() {
    return domain;
  }

  @Override
  public final List<Integer> initial() {
    return starts().stream().map(states::of).toList();
  }

  @Override
  public final List<Edge> edges(int control) {
    return edgesOf(states.get(control));
  }

  @Override
  public final PeriodicSet accepting(int control) {
    return acceptingAt(states.get(control));
  }
}
