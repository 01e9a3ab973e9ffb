package org.strobe.omega;

import java.util.BitSet;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.bdd.Pointwise;
import org.strobe.bdd.Rewrite;
import org.strobe.bdd.Vectors;
import org.strobe.budget.Meter;

/** Numbers sets of an automaton's states, and gives each the diagram of all its members' edges. */
final class SetSteps {
  static final int EMPTY = 0;

  private final Buchi automaton;
  private final Meter meter;
  private final Draft steps;
  private final Rewrite copier;
  private final Pointwise union;
  private final Vectors sets = new Vectors();
  private final Ints roots = new Ints();

  SetSteps(Buchi automaton, Meter meter) {
    this.automaton = automaton;
    this.meter = meter;
    steps = new Draft(0, meter);
    copier = steps.copier(automaton, Ints::add);
    union = steps.union();
    numberOf(new BitSet());
  }

  Bdd diagram() {
    return steps.diagram;
  }

  int numberOf(BitSet states) {
    return sets.numberOf(Ints.of(states).toArray());
  }

  int[] members(int set) {
    return sets.get(set);
  }

  int root(int set) {
    if (roots.find(set) == Ints.ABSENT) {
      int root = ~Buchi.NO_EDGES;
      for (int member : sets.get(set)) {
        meter.step();
        root = union.of(root, copier.of(automaton.root(member)));
      }
      roots.put(set, root);
    }
    return roots.get(set);
  }

  /** The targets of those edges in a leaf of the {@link #diagram} whose marks lie in the range. */
  BitSet targets(int leaf, int worstMark, int bestMark) {
    BitSet targets = new BitSet();
    meter.spend(1 + steps.leaves.length(leaf) / 4);
    for (int edge : steps.leaves.get(leaf)) {
      if (Buchi.mark(edge) >= worstMark && Buchi.mark(edge) <= bestMark) {
        targets.set(Buchi.target(edge));
      }
    }
    return targets;
  }

  BitSet targets(int leaf) {
    return targets(leaf, Buchi.UNMARKED, Buchi.STEADY);
  }
}
