package org.strobe.product;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.StraightEoca;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.graph.StateSet;
import org.strobe.strategy.AdviceStrategy;
import org.strobe.strategy.ProductStrategy;

/**
 * The product that recognises a Boolean combination, built on the fly. A control state follows one
 * run of each automaton that must accept, and the subset of all runs of those that must reject, so
 * only the negated operands are determinised. Smaller subsets cover larger ones.
 */
public final class BooleanProduct implements CounterGraph {

  private record Step(String letter, PairSet pairs, StateSet runs) {}

  /** The control states that follow the same runs, by their subsets. */
  private static final class Family {
    final int number;
    final Map<StateSet, Integer> members = new HashMap<>();
    @Nullable List<Step> steps;

    Family(int number) {
      this.number = number;
    }
  }

  private static final class Control {
    final StateSet runs;
    final StateSet subset;
    final Family family;
    @Nullable List<Edge> edges;
    @Nullable PeriodicSet accepting;

    Control(StateSet runs, StateSet subset, Family family) {
      this.runs = runs;
      this.subset = subset;
      this.family = family;
    }
  }

  private final StraightEoca eoca;

  private final Budget budget;

  private final List<Control> controls = new ArrayList<>();
  private final Map<StateSet, Family> families = new HashMap<>();

  private final Set<Integer> initial = new LinkedHashSet<>();
  private final JointSteps joint;
  private final Simulation simulation;
  private final BitSet examined = new BitSet();
  private final BitSet forgetful = new BitSet();

  BooleanProduct(StraightEoca eoca, JointSteps joint, Simulation simulation, Budget budget) {
    this.simulation = simulation;

    this.eoca = eoca;
    this.budget = budget;
    this.joint = joint;
  }

  void start(StateSet runs, StateSet subset) {
    budget.tick();
    if (runs.meets(subset)) {
      budget.credit(ProductStrategy.Shortcut.MERGING);
    } else if (simulation.someBelow(runs, subset)) {
      budget.credit(ProductStrategy.Shortcut.SIMULATION);
    } else {
      initial.add(number(runs, subset));
    }
  }

  /** The control states so far. */
  public int size() {
    return controls.size();
  }

  /** The merged states of the automata that must accept. */
  public StateSet runs(int number) {
    return controls.get(number).runs;
  }

  /** The merged states that those that must reject can be in. */
  public StateSet subset(int number) {
    return controls.get(number).subset;
  }

  /** The names of the runs' states where that says it all and is short. */
  String name(int number) {
    Control control = controls.get(number);
    if (control.subset.size() > 0 || control.runs.size() > AdviceStrategy.NAMED_PARTS) {
      return "s" + number;
    }
    return IntStream.range(0, control.runs.size())
        .mapToObj(index -> eoca.name(control.runs.get(index)))
        .collect(Collectors.joining("_"));
  }

  @Override
  public Domain domain() {
    return eoca.domain();
  }

  @Override
  public List<Integer> initial() {
    return List.copyOf(initial);
  }

  @Override
  public List<Edge> edges(int number) {
    Control control = controls.get(number);
    if (control.edges == null) {
      List<Edge> edges = new ArrayList<>();
      if (control.family.steps == null) {
        control.family.steps = stepsOf(control.runs);
      }
      for (Step step : control.family.steps) {
        budget.tick();
        for (JointSteps.Part part :
            joint.split(control.subset, step.letter(), step.pairs(), step.runs())) {
          // A state cannot both accept and reject what follows.
          if (!step.runs().meets(part.subset())) {
            edges.add(new Edge(step.letter(), part.pairs(), number(step.runs(), part.subset())));
          }
        }
      }
      control.edges = edges;
    }
    return control.edges;
  }

  @Override
  public PeriodicSet accepting(int number) {
    Control control = controls.get(number);
    if (control.accepting == null) {
      PeriodicSet values = PeriodicSet.ALL;
      for (int index = 0; index < control.runs.size() && !values.isEmpty(); index++) {
        values = values.intersect(eoca.accepting(control.runs.get(index)));
      }
      for (int index = 0; index < control.subset.size() && !values.isEmpty(); index++) {
        values = values.minus(eoca.accepting(control.subset.get(index)));
      }
      control.accepting = values;
    }
    return control.accepting;
  }

  @Override
  public boolean hasSearchedEdges() {
    return joint.hasSearchedEdges();
  }

  @Override
  public int family(int number) {
    return controls.get(number).family.number;
  }

  @Override
  public boolean covers(int better, int worse) {
    return controls.get(better).subset.isWithin(controls.get(worse).subset);
  }

  @Override
  public int weight(int number) {
    return controls.get(number).subset.size();
  }

  @Override
  public int lettersNeeded(int number) {
    StateSet runs = controls.get(number).runs;
    int needed = 0;
    for (int index = 0; index < runs.size(); index++) {
      needed = Math.max(needed, eoca.lettersNeeded(runs.get(index)));
    }
    return needed;
  }

  @Override
  public boolean ignoresValue(int number) {
    return allForget(controls.get(number).runs) && allForget(controls.get(number).subset);
  }

  private boolean allForget(StateSet states) {
    for (int index = 0; index < states.size(); index++) {
      int state = states.get(index);
      if (!examined.get(state)) {
        forgetful.set(state, eoca.ignoresValue(state));
        examined.set(state);
      }
      if (!forgetful.get(state)) {
        return false;
      }
    }
    return true;
  }

  private int number(StateSet runs, StateSet subset) {
    Family family = families.get(runs);
    if (family == null) {
      family = new Family(families.size());
      families.put(runs, family);
    }
    Integer known = family.members.putIfAbsent(subset, controls.size());
    if (known != null) {
      return known;
    }
    controls.add(new Control(runs, subset, family));
    budget.addState(controls.size());
    return controls.size() - 1;
  }

  /** The steps that all the runs can take together. */
  private List<Step> stepsOf(StateSet runs) {
    List<Step> steps = new ArrayList<>();
    for (Edge edge : eoca.edges(runs.get(0))) {
      steps.add(new Step(edge.letter(), edge.pairs(), StateSet.EMPTY.with(edge.target())));
    }
    for (int index = 1; index < runs.size(); index++) {
      Set<Step> longer = new LinkedHashSet<>();
      for (Step step : steps) {
        budget.tick();
        for (Edge edge : eoca.edges(runs.get(index), step.letter())) {
          StateSet targets = step.runs().with(edge.target());
          PairSet both = joint.intersect(step.pairs(), edge.pairs(), targets);
          if (!both.hasNoParts()) {
            budget.addState(longer.size());
            longer.add(new Step(step.letter(), both, targets));
          }
        }
      }
      steps = List.copyOf(longer);
    }

    return steps;
  }
}
