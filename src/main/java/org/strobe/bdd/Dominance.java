package org.strobe.bdd;

import java.util.BitSet;
import org.strobe.budget.Meter;

/**
 * The greatest simulation among states whose transitions are diagrams: one state dominates another
 * if, for every letter, its leaf covers the other's. Costs at least the square of the states.
 */
public final class Dominance {
  /**
   * What it takes for a leaf to cover another, by the candidates that are left. All cover the leaf
   * 0.
   */
  public interface Covering {
    boolean covers(int betterLeaf, int worseLeaf);
  }

  private static final int COVERS = 1;

  private final Bdd diagram;
  private final BitSet[] below;
  private final Covering leaves;
  private final Meter meter;
  private PairTable known = new PairTable(64);

  private Dominance(Bdd diagram, BitSet[] below, Covering leaves, Meter meter) {
    this.diagram = diagram;
    this.below = below;
    this.leaves = leaves;
    this.meter = meter;
  }

  /** Narrows, for each state, the candidates below it to those that it dominates. */
  public static void refine(
      Bdd diagram, int[] roots, BitSet[] below, Covering leaves, Meter meter) {
    Dominance dominance = new Dominance(diagram, below, leaves, meter);
    boolean changed = true;
    while (changed) {
      changed = dominance.pass(roots);
    }
  }

  /** From the last state back, as states are numbered in the order of their discovery. */
  private boolean pass(int[] roots) {
    known = new PairTable(64);
    boolean changed = false;
    for (int state = below.length - 1; state >= 0; state--) {
      BitSet others = below[state];
      for (int other = others.length() - 1; other >= 0; other = others.previousSetBit(other - 1)) {
        if (!covers(roots[state], roots[other])) {
          others.clear(other);
          changed = true;
        }
      }
    }
    return changed;
  }

  private boolean covers(int better, int worse) {
    if (better == worse || worse == ~0 || better == ~0) {
      return better == worse || worse == ~0;
    }
    meter.step();
    if (better < 0 && worse < 0) {
      return leaves.covers(~better, ~worse);
    }
    int answer = known.get(better, worse);
    if (answer == Ints.ABSENT) {
      int track = Math.min(diagram.track(better), diagram.track(worse));
      boolean covers =
          covers(diagram.low(better, track), diagram.low(worse, track))
              && covers(diagram.high(better, track), diagram.high(worse, track));
      answer = covers ? COVERS : 0;
      known.put(better, worse, answer);
    }
    return answer == COVERS;
  }
}
