package org.strobe.eoca;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.graph.EdgesByLetter;
import org.strobe.passage.SearchedPairs;
import org.strobe.silent.Purpose;
import org.strobe.silent.SilentFolding;
import org.strobe.silent.SilentFolding.Folded;

/**
 * An eOCA with its silent moves folded into its letters and its acceptance, so that it goes
 * straight from value to value. The states keep their numbers, and each is worked out when it is
 * first asked about. For one job at a time.
 */
public final class StraightEoca implements CounterGraph {

  private final Eoca eoca;
  private final Budget budget;
  private final SilentFolding folding;
  private final @Nullable Folded[] known;
  private final EdgesByLetter byLetter = new EdgesByLetter(this::edges);
  private int @Nullable [] distances;
  private boolean searched;

  public StraightEoca(Eoca eoca, Purpose purpose, Budget budget) {
    this.eoca = eoca;
    this.budget = budget;
    this.folding = new SilentFolding(eoca.graph(), purpose, budget);
    this.known = new Folded[eoca.size()];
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

  /** Whether a search from the start is sure to meet a state with only few values. */
  public boolean hasFewValues(int state) {
    return folding.hasFewValues(state);
  }

  @Override
  public boolean hasSearchedEdges() {
    return searched;
  }

  @Override
  public int lettersNeeded(int state) {
    if (distances == null) {
      distances = eoca.graph().lettersToAcceptance();
    }
    return distances[state];
  }

  private Folded straight(int state) {
    Folded straight = known[state];
    if (straight == null) {
      Folded folded =
          folding.hasSilentMoves(state)
              ? budget.during("closing silent moves", () -> folding.from(state))
              : new Folded(eoca.edges(state), eoca.accepting(state));
      searched |=
          !folded.edges().isEmpty() && folded.edges().get(0).pairs() instanceof SearchedPairs;
      straight = new Folded(Edges.merged(folded.edges()), folded.accepting());
      known[state] = straight;
    }
    return straight;
  }
}
