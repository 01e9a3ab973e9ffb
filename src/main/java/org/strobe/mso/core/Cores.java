package org.strobe.mso.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Meter;
import org.strobe.dfa.Track;
import org.strobe.mso.linear.Tracks;

/** Makes core formulas, so that those equal up to an order-keeping renaming share their node. */
public final class Cores {
  private record Key(Shape shape, List<Integer> tracks) {
    // Written out: every check gets here, and linking the generated methods takes milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && shape.equals(that.shape) && tracks.equals(that.tracks);
    }

    @Override
    public int hashCode() {
      return 31 * shape.hashCode() + tracks.hashCode();
    }
  }

  private final Meter meter;
  private final Map<Key, Node> nodes = new HashMap<>();
  private final Core truth =
      new Core(new Node(-1, new Shape.Truth(), Tracks.NONE), Tracks.NONE, false);

  public Cores(Meter meter) {
    this.meter = meter;
  }

  public Core truth(boolean value) {
    return truth.notIf(!value);
  }

  /** The shape, which speaks of local tracks, on the given ones. */
  Core of(Shape shape, int... tracks) {
    meter.spend(1 + tracks.length);
    int[] locals = Tracks.local(tracks, tracks);
    Key key = new Key(shape, Tracks.toList(locals));
    Node node = nodes.get(key);
    if (node == null) {
      node = new Node(nodes.size(), shape, locals);
      nodes.put(key, node);
    }
    return new Core(node, tracks, false);
  }

  public Core and(Core... operands) {
    return and(Arrays.asList(operands));
  }

  /** Flattens, drops repeats and constants, and sees an operand beside its negation. */
  public Core and(List<Core> operands) {
    List<Core> flat = new ArrayList<>();
    for (Core operand : operands) {
      if (operand.is(false)) {
        return operand;
      } else if (!operand.is(true)) {
        flat.addAll(operand.conjuncts());
      }
    }
    meter.spend(flat.size());
    Collections.sort(flat);
    List<Core> distinct = new ArrayList<>();
    Core previous = truth;
    for (Core operand : flat) {
      if (operand.equals(previous.not())) {
        return truth(false);
      } else if (!operand.equals(previous)) {
        distinct.add(operand);
      }
      previous = operand;
    }
    return distinct.size() <= 1
        ? previous
        : Tightening.of(distinct, this).map(this::conjunction).orElse(truth(false));
  }

  private Core conjunction(List<Core> operands) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    Collections.sort(operands);
    int[] tracks = freeIn(operands);
    operands.replaceAll(operand -> operand.within(tracks));
    return of(new Shape.Conjunction(operands), tracks);
  }

  public Core or(Core... operands) {
    return or(Arrays.asList(operands));
  }

  public Core or(List<Core> operands) {
    List<Core> negations = new ArrayList<>(operands);
    negations.replaceAll(Core::not);
    return and(negations).not();
  }

  public Core iff(Core one, Core other) {
    boolean differ = one.negated() != other.negated();
    Core left = one.notIf(one.negated());
    Core right = other.notIf(other.negated());
    if (left.equals(right)) {
      return truth(!differ);
    } else if (left.is(true) || right.is(true)) {
      return (left.is(true) ? right : left).notIf(differ);
    }
    int[] tracks = freeIn(List.of(left, right));
    Shape shape = new Shape.Equivalence(left.within(tracks), right.within(tracks));
    return of(shape, tracks).notIf(differ);
  }

  /** The quantifier just where it stands; the body must mention all the bound tracks. */
  Core exists(int[] bound, Core body) {
    int[] all = body.tracks();
    Shape shape = new Shape.Exists(Tracks.toList(Tracks.local(all, bound)), body.within(all));
    return of(shape, Tracks.minus(all, bound));
  }

  /** The least index that lies above all free tracks of the formulas. */
  public static int unusedIndex(List<Core> formulas) {
    int[] tracks = freeIn(formulas);
    return tracks.length == 0 ? 0 : Track.index(tracks[tracks.length - 1]) + 1;
  }

  /** The tracks that are free in any of the formulas. */
  public static int[] freeIn(List<Core> formulas) {
    BitSet free = new BitSet();
    for (Core formula : formulas) {
      for (int track : formula.tracks()) {
        free.set(track);
      }
    }
    int[] tracks = new int[free.cardinality()];
    for (int i = 0; i < tracks.length; i++) {
      tracks[i] = free.nextSetBit(i == 0 ? 0 : tracks[i - 1] + 1);
    }
    return tracks;
  }
}
