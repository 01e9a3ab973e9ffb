package org.strobe.omega;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.bdd.Pointwise;
import org.strobe.bdd.Rewrite;
import org.strobe.bdd.Tuples;
import org.strobe.bdd.Vectors;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;

/**
 * The automaton of an {@link Inclusion} over its free tracks, which are 0 from some point on. A
 * <em>position</em> is a state of the left automaton with the states that the right one can be in.
 * Each state of the result is the positions that the hidden tracks can lead to, without those that
 * another with fewer states on the right outdoes.
 */
final class PrefixAutomaton {
  private final Buchi left;
  private final LassoSearch tails;
  private final Meter meter;
  private final SetSteps rights;
  private final Vectors positions = new Vectors();
  private final Vectors states = new Vectors();
  private final Bdd diagram = new Bdd(16);
  private final Tuples tuples;
  private final Pointwise union;
  private final Rewrite projection;

  PrefixAutomaton(Buchi left, Buchi right, LassoSearch tails, IntPredicate hidden, Meter meter) {
    this.left = left;
    this.tails = tails;
    this.meter = meter;
    rights = new SetSteps(right, meter);
    tuples = new Tuples(meter);
    union =
        new Pointwise(
            diagram, diagram, diagram, (one, other) -> leastOf(states.union(one, other)), meter);
    projection =
        new Rewrite(tuples.diagram(), diagram, this::positionsAfter, meter).hiding(hidden, union);
  }

  Dfa build() {
    BitSet start = new BitSet();
    start.set(0);
    int initial =
        states.numberOf(new int[] {positions.numberOf(new int[] {0, rights.numberOf(start)})});
    return Dfa.reachable(diagram, initial, this::root, this::accepts, meter);
  }

  private int root(int state) {
    int root = ~states.numberOf(new int[0]);
    for (int position : states.get(state)) {
      int[] pair = positions.get(position);
      int joint = tuples.withNonZero(tuples.of(0), left.diagram, left.root(pair[0]));
      root =
          union.of(root, projection.of(tuples.with(joint, rights.diagram(), rights.root(pair[1]))));
    }
    return root;
  }

  private boolean accepts(int state) {
    return Arrays.stream(states.get(state))
        .mapToObj(positions::get)
        .anyMatch(pair -> tails.separates(pair[0], rights.members(pair[1])));
  }

  private int positionsAfter(int tuple) {
    Ints found = new Ints();
    int[] leaves = tuples.get(tuple);
    if (leaves.length > 0) {
      int beside = rights.numberOf(rights.targets(leaves[2]));
      for (int edge : left.leaves.get(leaves[1])) {
        found.add(positions.numberOf(new int[] {Buchi.target(edge), beside}));
      }
    }
    return states.numberOf(found.toSortedSet());
  }

  private int leastOf(int state) {
    Map<Integer, Ints> byLeftState = new HashMap<>();
    for (int position : states.get(state)) {
      byLeftState.computeIfAbsent(positions.get(position)[0], unused -> new Ints()).add(position);
    }
    Ints kept = new Ints();
    for (Ints group : byLeftState.values()) {
      int[] rivals = group.toArray();
      Arrays.stream(rivals)
          .filter(position -> Arrays.stream(rivals).noneMatch(rival -> outdoes(rival, position)))
          .forEach(kept::add);
    }
    return states.numberOf(kept.toSortedSet());
  }

  private boolean outdoes(int rival, int position) {
    meter.step();
    int[] fewer = rights.members(positions.get(rival)[1]);
    int[] more = rights.members(positions.get(position)[1]);
    return fewer.length < more.length
        && Arrays.stream(fewer).allMatch(state -> Arrays.binarySearch(more, state) >= 0);
  }
}
