package org.strobe.omega;

import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.bdd.Pointwise;
import org.strobe.bdd.Rewrite;
import org.strobe.bdd.Vectors;
import org.strobe.budget.Meter;

/** Builds the reachable part of an automaton, whose states the caller knows by keys from 0 on. */
final class Draft {
  final Bdd diagram = new Bdd(16);
  final Vectors leaves = new Vectors();
  private final Ints keys = new Ints();
  private final Ints states = new Ints();
  private final Meter meter;

  Draft(int initialKey, Meter meter) {
    this.meter = meter;
    leaves.numberOf(new int[0]);
    edge(initialKey, Buchi.UNMARKED);
  }

  /** A draft that has all the states of an automaton, each with its number as its key. */
  static Draft numberedLike(Buchi automaton, Meter meter) {
    Draft draft = new Draft(0, meter);
    for (int state = 0; state < automaton.states(); state++) {
      draft.edge(state, Buchi.UNMARKED);
    }
    return draft;
  }

  /** An edge to the state with this key, which is thereby reached. */
  int edge(int key, int mark) {
    if (states.find(key) == Ints.ABSENT) {
      states.put(key, keys.size());
      keys.add(key);
      meter.addState(keys.size());
    }
    return Buchi.edge(states.get(key), mark);
  }

  /** The leaf for some edges, in any order. */
  int leaf(Ints edges) {
    meter.spend(edges.size() / 4);
    return leaves.numberOf(edges.toSortedSet());
  }

  /**
   * Copies the diagrams of an automaton, with each edge replaced by those that are added for it.
   */
  Rewrite copier(Buchi source, ObjIntConsumer<Ints> replacement) {
    return new Rewrite(
        source.diagram,
        diagram,
        leaf -> {
          Ints edges = new Ints();
          for (int edge : source.leaves.get(leaf)) {
            replacement.accept(edges, edge);
          }
          return leaf(edges);
        },
        meter);
  }

  /** Joins two of this draft's diagrams. */
  Pointwise union() {
    return new Pointwise(diagram, diagram, diagram, leaves::union, meter);
  }

  /** Asks for the diagram of each key that is reached, until there is no new one. */
  Buchi build(IntUnaryOperator rootOfKey) {
    Ints roots = new Ints();
    while (roots.size() < keys.size()) {
      roots.add(rootOfKey.applyAsInt(keys.get(roots.size())));
    }
    return new Buchi(diagram, leaves, roots.toArray());
  }
}
