package org.strobe.product;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.strobe.budget.Budget;
import org.strobe.eoca.Bisimulation;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.StraightEoca;
import org.strobe.graph.StateSet;
import org.strobe.silent.Purpose;
import org.strobe.strategy.ProductStrategy;

/**
 * Automata side by side in one eOCA, whose states that behave alike are one. Its products share
 * their work.
 */
public final class MergedAutomata {
  private final IntUnaryOperator stateOf;
  private final StraightEoca straight;
  private final JointSteps joint;
  private final Simulation simulation;
  private final Budget budget;

  public MergedAutomata(Eoca all, Purpose purpose, Budget budget) {
    Bisimulation.Quotient quotient =
        Bisimulation.quotient(all, ProductStrategy.MERGING_PASSES, budget);
    Eoca eoca = quotient.eoca();
    this.budget = budget;
    stateOf = quotient.stateOf();
    straight = new StraightEoca(eoca, purpose, budget);
    SubsetSplitter splitter =
        eoca.hasNonPeriodicEdges()
            ? new ScaledSplitter(straight, budget)
            : Minterms.of(eoca, budget)
                .<SubsetSplitter>map(own -> own)
                .orElse(new SubsetSteps(straight, budget));
    joint = new JointSteps(straight, splitter, purpose, budget);
    simulation = new Simulation(eoca, budget);
  }

  /** The merged state of a given one, or {@link Bisimulation#DEAD}. */
  public int stateOf(int given) {
    return stateOf.applyAsInt(given);
  }

  /** The merged states that are proved so far to simulate one. */
  public List<Integer> simulating(int merged) {
    return simulation.provedAbove(merged);
  }

  boolean hasSearchedEdges() {
    return joint.hasSearchedEdges();
  }

  /** A lazy product with no start yet. */
  public BooleanProduct product() {
    return new BooleanProduct(straight, joint, simulation, budget);
  }

  /**
   * Starts a product with a run from some state of each accepting automaton, and all runs from the
   * rejecting states.
   */
  public void start(
      BooleanProduct product, List<List<Integer>> accepting, List<Integer> rejecting) {
    Set<StateSet> choices = Set.of(StateSet.EMPTY);
    for (List<Integer> starts : accepting) {
      Set<StateSet> longer = new LinkedHashSet<>();
      for (StateSet choice : choices) {
        budget.addState(longer.size());
        alive(starts).forEach(state -> longer.add(choice.with(state)));
      }
      choices = longer;
    }
    StateSet subset = StateSet.of(alive(rejecting));
    choices.forEach(choice -> product.start(choice, subset));
  }

  private List<Integer> alive(List<Integer> given) {
    List<Integer> states = new ArrayList<>();
    for (int state : given) {
      if (stateOf(state) != Bisimulation.DEAD) {
        states.add(stateOf(state));
      }
    }
    return states;
  }
}
