package org.strobe.dfa;

import java.util.BitSet;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.bdd.PairTable;
import org.strobe.budget.Meter;

/** The product of two automata, made on demand by walking two BDDs together. */
final class Pairs implements Deterministic {
  /** Both halves of the one pair that stands for all those with a half that cannot accept. */
  private static final int DEAD = -1;

  private final Deterministic left;
  private final Deterministic right;
  private final Bdd leftDiagram;
  private final Bdd rightDiagram;
  private final boolean conjoin;

  /** The leaves that settle a conjunction. */
  private final int leftDead;

  private final int rightDead;
  private final Meter meter;
  private final Bdd joint = new Bdd(64);
  private final PairTable known = new PairTable(64);
  private final Ints lefts = new Ints();
  private final Ints rights = new Ints();
  private final Ints roots = new Ints();
  private int dead = Ints.ABSENT;

  /** Accepts where both do, or else where they agree. */
  Pairs(Deterministic left, Deterministic right, boolean conjoin, Meter meter) {
    this.left = left;
    this.right = right;
    this.conjoin = conjoin;
    this.meter = meter;
    leftDiagram = left.diagram();
    rightDiagram = right.diagram();
    leftDead = conjoin ? deadLeaf(left) : Ints.ABSENT;
    rightDead = conjoin ? deadLeaf(right) : Ints.ABSENT;
    combine(~left.initial(), ~right.initial());
  }

  private static int deadLeaf(Deterministic automaton) {
    int sink = automaton.sink(false);
    return sink < 0 ? Ints.ABSENT : ~sink;
  }

  /** All reachable pairs. */
  Dfa whole() {
    BitSet accepting = new BitSet();
    for (int state = 0; state < lefts.size(); state++) {
      root(state);
      if (accepts(state)) {
        accepting.set(state);
      }
    }
    return new Dfa(joint, roots.toArray(), accepting);
  }

  @Override
  public int initial() {
    return 0;
  }

  @Override
  public Bdd diagram() {
    return joint;
  }

  @Override
  public int root(int state) {
    if (roots.find(state) == Ints.ABSENT) {
      roots.put(
          state,
          lefts.get(state) == DEAD
              ? ~state
              : combine(left.root(lefts.get(state)), right.root(rights.get(state))));
    }
    return roots.get(state);
  }

  @Override
  public boolean accepts(int state) {
    int first = lefts.get(state);
    return conjoin
        ? first != DEAD && left.accepts(first) && right.accepts(rights.get(state))
        : left.accepts(first) == right.accepts(rights.get(state));
  }

  @Override
  public int sink(boolean accepting) {
    if (!accepting) {
      return conjoin ? ~combine(leftDead, rightDead) : -1;
    }
    int first = left.sink(true);
    int second = right.sink(true);
    return first < 0 || second < 0 ? -1 : ~combine(~first, ~second);
  }

  private int combine(int first, int second) {
    if (first == leftDead || second == rightDead) {
      if (dead == Ints.ABSENT) {
        dead = add(DEAD, DEAD);
      }
      return dead;
    }
    int result = known.get(first, second);
    if (result != Ints.ABSENT) {
      return result;
    }
    if (first < 0 && second < 0) {
      result = add(~first, ~second);
    } else {
      meter.step();
      int track = Math.min(leftDiagram.track(first), rightDiagram.track(second));
      int low = combine(leftDiagram.low(first, track), rightDiagram.low(second, track));
      result =
          joint.node(
              track,
              low,
              combine(leftDiagram.high(first, track), rightDiagram.high(second, track)));
    }
    known.put(first, second, result);
    return result;
  }

  private int add(int leftState, int rightState) {
    meter.addState(lefts.size() + 1);
    lefts.add(leftState);
    rights.add(rightState);
    return ~(lefts.size() - 1);
  }
}
