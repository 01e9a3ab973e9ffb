package org.strobe.omega;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.bdd.Rewrite;
import org.strobe.bdd.Tuples;
import org.strobe.bdd.Vectors;
import org.strobe.budget.Meter;

/**
 * Makes an automaton deterministic, treating each component by its kind.
 *
 * <p>A state is the set of all runs, and a forest of sets of runs in the order of their age. One
 * node holds the runs that have stayed on steady edges, as in Miyano and Hayashi's construction.
 * The others are Safra's trees, for the runs in mixed components only. A word is accepted if some
 * node lives for ever and succeeds again and again, which Piterman's priorities say. A weak
 * automaton of n states gives at most 3^n, and any other about n!².
 */
final class HistoryForest {
  /** The parent of a tree's root. */
  private static final int NO_PARENT = -1;

  /** Stands as the parent of the node of steady runs. */
  private static final int STEADY_RUNS = -2;

  /** The priority of a step in which no node ends or succeeds. */
  private static final int UNEVENTFUL = Integer.MAX_VALUE;

  private final Meter meter;
  private final BitSet mixed;
  private final BitSet universal = new BitSet();
  private final SetSteps sets;
  private final Tuples tuples;

  /** The lists of parents. */
  private final Vectors shapes = new Vectors();

  /**
   * A state is a shape, the set of all runs, and the set of each node; or empty, if it accepts all.
   */
  private final Vectors states = new Vectors();

  private final Vectors edges = new Vectors();

  private HistoryForest(Buchi automaton, Meter meter) {
    this.meter = meter;
    mixed = new Marking(automaton, meter).mixed();
    for (int state = 0; state < automaton.states(); state++) {
      int root = automaton.root(state);
      universal.set(
          state,
          root < 0
              && Arrays.binarySearch(automaton.leaves.get(~root), Buchi.edge(state, Buchi.STEADY))
                  >= 0);
    }
    sets = new SetSteps(Reduction.saturated(automaton, meter), meter);
    tuples = new Tuples(meter);
  }

  /** The automaton must be marked as {@link Marking} does it. */
  static Parity of(Buchi automaton, Meter meter) {
    return new HistoryForest(automaton, meter).build();
  }

  private Parity build() {
    BitSet initial = new BitSet();
    initial.set(0);
    states.numberOf(new int[] {shapes.numberOf(new int[0]), sets.numberOf(initial)});
    Bdd diagram = new Bdd(16);
    Rewrite copier =
        new Rewrite(tuples.diagram(), diagram, tuple -> step(tuples.get(tuple)), meter);
    Ints roots = new Ints();
    while (roots.size() < states.size()) {
      meter.addState(roots.size() + 1);
      int[] state = states.get(roots.size());
      if (state.length == 0) {
        roots.add(~toEverything());
        continue;
      }
      int joint = tuples.of(state[0]);
      for (int i = 1; i < state.length; i++) {
        joint = tuples.with(joint, sets.diagram(), sets.root(state[i]));
      }
      roots.add(copier.of(joint));
    }
    return new Parity(diagram, roots.toArray(), edges, meter);
  }

  private int toEverything() {
    return edges.numberOf(new int[] {states.numberOf(new int[0]), 0});
  }

  /** The edge for a shape, and the edges that leave each of its sets by one letter. */
  private int step(int[] leaves) {
    BitSet all = sets.targets(leaves[1]);
    if (all.intersects(universal)) {
      return toEverything();
    }
    int[] oldParents = shapes.get(leaves[0]);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < oldParents.length; i++) {
      nodes.add(
          oldParents[i] == STEADY_RUNS
              ? steadyRuns(leaves[2 + i])
              : treeNode(oldParents[i], sets.targets(leaves[2 + i])));
    }
    boolean hasTree = false;
    boolean hasSteadyRuns = false;
    for (int i = 0; i < oldParents.length; i++) {
      if (oldParents[i] == STEADY_RUNS) {
        hasSteadyRuns = !nodes.get(i).runs.isEmpty();
      } else {
        hasTree |= !nodes.get(i).runs.isEmpty();
        nodes.add(treeNode(i, sets.targets(leaves[2 + i], Buchi.MARKED, Buchi.MARKED)));
      }
    }
    if (!mixed.isEmpty()) {
      nodes.add(
          treeNode(
              NO_PARENT,
              hasTree
                  ? sets.targets(leaves[1], Buchi.MARKED, Buchi.MARKED)
                  : (BitSet) all.clone()));
    }
    if (!hasSteadyRuns) {
      nodes.add(steadyRuns(leaves[1]));
    }
    keepEachRunWithTheOldest(nodes);
    return edgeTo(all, nodes, oldParents.length);
  }

  private static final class Node {
    final int parent;
    final BitSet runs;
    final BitSet inChildren = new BitSet();

    /** Its place in the next state, if its children may live on. */
    int placeForChildren = Ints.ABSENT;

    Node(int parent, BitSet runs) {
      this.parent = parent;
      this.runs = runs;
    }
  }

  private Node steadyRuns(int leaf) {
    return new Node(STEADY_RUNS, sets.targets(leaf, Buchi.STEADY, Buchi.STEADY));
  }

  private Node treeNode(int parent, BitSet runs) {
    runs.and(mixed);
    return new Node(parent, runs);
  }

  private static void keepEachRunWithTheOldest(List<Node> nodes) {
    BitSet inTrees = new BitSet();
    for (Node node : nodes) {
      if (node.parent >= 0) {
        node.runs.and(nodes.get(node.parent).runs);
      }
      if (node.parent != STEADY_RUNS) {
        BitSet taken = node.parent == NO_PARENT ? inTrees : nodes.get(node.parent).inChildren;
        node.runs.andNot(taken);
        taken.or(node.runs);
      }
    }
  }

  /**
   * A node ends when it is empty. It succeeds, and loses its children, when they hold all its runs.
   */
  private int edgeTo(BitSet all, List<Node> nodes, int oldNodes) {
    Ints parents = new Ints();
    Ints state = new Ints();
    state.put(1, sets.numberOf(all));
    int priority = UNEVENTFUL;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      int parent = node.parent < 0 ? node.parent : nodes.get(node.parent).placeForChildren;
      boolean lives = parent != Ints.ABSENT && !node.runs.isEmpty();
      boolean succeeds = lives && (parent == STEADY_RUNS || node.runs.equals(node.inChildren));
      if (i < oldNodes && (succeeds || !lives)) {
        priority = Math.min(priority, 2 * i + (succeeds ? 2 : 1));
      }
      if (lives) {
        node.placeForChildren = succeeds ? Ints.ABSENT : parents.size();
        parents.add(parent);
        state.add(sets.numberOf(node.runs));
      }
    }
    state.put(0, shapes.numberOf(parents.toArray()));
    return edges.numberOf(new int[] {states.numberOf(state.toArray()), priority});
  }
}
