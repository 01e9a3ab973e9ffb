package org.strobe.dfa;

import java.util.BitSet;
import org.strobe.budget.Meter;

/** The reachable pairs of two automata's states, found by walking two BDDs together. */
final class Pairs {
  /** Both halves of the one pair that stands for all those with an absorbing half. */
  static final int ABSORBED = -1;

  private final Bdd left;
  private final Bdd right;
  private final int leftAbsorbing;
  private final int rightAbsorbing;
  private final Meter meter;
  private final Bdd joint = new Bdd(64);
  private final PairTable known = new PairTable(64);
  private final Ints lefts = new Ints();
  private final Ints rights = new Ints();
  private final Ints roots = new Ints();
  private final BitSet accepting = new BitSet();
  private int absorbed = Ints.ABSENT;

  /** An absorbing state decides the outcome whatever the other half is. It is -1 if none does. */
  Pairs(Bdd left, int leftAbsorbing, Bdd right, int rightAbsorbing, Meter meter) {
    this.left = left;
    this.right = right;
    this.leftAbsorbing = leftAbsorbing < 0 ? Ints.ABSENT : ~leftAbsorbing;
    this.rightAbsorbing = rightAbsorbing < 0 ? Ints.ABSENT : ~rightAbsorbing;
    this.meter = meter;
  }

  void start(int leftState, int rightState) {
    combine(~leftState, ~rightState);
  }

  /** Whether some pair still lacks its transitions. The first such pair is the current one. */
  boolean hasOpen() {
    return roots.size() < lefts.size();
  }

  int left() {
    return lefts.get(roots.size());
  }

  int right() {
    return rights.get(roots.size());
  }

  /** Gives the current pair the transitions of the two BDDs. */
  void close(int leftRoot, int rightRoot, boolean accepts) {
    if (accepts) {
      accepting.set(roots.size());
    }
    roots.add(combine(leftRoot, rightRoot));
  }

  /** Makes the current pair, which is {@link #ABSORBED}, a sink. */
  void closeAbsorbed(boolean accepts) {
    close(leftAbsorbing, rightAbsorbing, accepts);
  }

  Dfa automaton(boolean lassos) {
    return new Dfa(joint, roots.toArray(), accepting, lassos);
  }

  private int combine(int first, int second) {
    if (first == leftAbsorbing || second == rightAbsorbing) {
      if (absorbed == Ints.ABSENT) {
        absorbed = add(ABSORBED, ABSORBED);
      }
      return absorbed;
    }
    int result = known.get(first, second);
    if (result != Ints.ABSENT) {
      return result;
    }
    if (first < 0 && second < 0) {
      result = add(~first, ~second);
    } else {
      meter.step();
      int track = Math.min(left.track(first), right.track(second));
      int low = combine(left.low(first, track), right.low(second, track));
      result = joint.node(track, low, combine(left.high(first, track), right.high(second, track)));
    }
    known.put(first, second, result);
    return result;
  }

  private int add(int leftState, int rightState) {
    lefts.add(leftState);
    rights.add(rightState);
    meter.addState(lefts.size());
    return ~(lefts.size() - 1);
  }
}
