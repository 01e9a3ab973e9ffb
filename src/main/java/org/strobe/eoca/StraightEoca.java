package org.strobe.eoca;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.graph.EdgesByLetter;
import org.strobe.silent.Precision;
import org.strobe.silent.SilentClosure;

/**
 * An eOCA with its silent moves folded into its letters and its acceptance, so that it goes
 * straight from value to value. The states keep their numbers, and each is worked out when it is
 * first asked about. For one job at a time.
 */
public final class StraightEoca implements CounterGraph {
  private record Straight(List<Edge> edges, PeriodicSet accepting) {}

  private final Eoca eoca;
  private final Budget budget;
  private final SilentClosure closure;
  private final Precision precision;
  private final @Nullable Straight[] known;
  private final EdgesByLetter byLetter = new EdgesByLetter(this::edges);
  private int @Nullable [] distances;

  public StraightEoca(Eoca eoca, Budget budget) {
    this(eoca, new SilentClosure(eoca.graph(), budget), Precision.EXACT, budget);
  }

  public StraightEoca(Eoca eoca, SilentClosure closure, Precision precision, Budget budget) {
    this.eoca = eoca;
    this.budget = budget;
    this.closure = closure;
    this.precision = precision;
    this.known = new Straight[eoca.size()];
  }

  public String name(int state) {
    return eoca.states().get(state);
  }

  @Override
  public Domain domain() {
    return eoca.domain();
  }

  @Override
  public List<Integer> initial() {
    return eoca.initial();
  }

  @Override
  public List<Edge> edges(int state) {
    return straight(state).edges();
  }

  /** The edges that read one letter. */
  public List<Edge> edges(int state, String letter) {
    return byLetter.of(state, letter);
  }

  /** The paper's guard ψ, joined over the final states. */
  @Override
  public PeriodicSet accepting(int state) {
    return straight(state).accepting();
  }

  @Override
  public boolean ignoresValue(int state) {
    boolean ignores = eoca.accepting(state).isAll() || eoca.accepting(state).isEmpty();
    for (Edge edge : eoca.edges(state)) {
      // After a transient letter x still matters.
      ignores &= edge.pairs().ignoresPrevious() && !domain().isTransient(edge.letter());
    }
    return ignores;
  }

  @Override
  public int lettersNeeded(int state) {
    if (distances == null) {
      distances = eoca.graph().lettersToAcceptance();
    }
    return distances[state];
  }

  private Straight straight(int state) {
    Straight straight = known[state];
    if (straight == null) {
      straight =
          closure.moves(state).isEmpty()
              ? new Straight(Edges.merged(eoca.edges(state)), eoca.accepting(state))
              : budget.during("closing silent moves", () -> afterSilentMoves(state));
      known[state] = straight;
    }
    return straight;
  }

  private Straight afterSilentMoves(int source) {
    List<Edge> edges = new ArrayList<>();
    List<PeriodicSet> accepting = new ArrayList<>();
    closure
        .from(source, precision)
        .forEach(
            (state, silently) -> {
              accepting.add(silently.preimage(eoca.accepting(state)));
              for (Edge edge : eoca.edges(state)) {
                budget.tick();
                PairSet both =
                    edge.isSilent()
                        ? PeriodicRelation.NONE
                        : silently.then(edge.relation(), budget);
                if (!both.hasNoParts()) {
                  edges.add(new Edge(edge.letter(), both, edge.target()));
                }
              }
            });
    return new Straight(Edges.merged(edges), PeriodicSet.unionOf(accepting));
  }
}
