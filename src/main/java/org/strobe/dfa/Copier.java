package org.strobe.dfa;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.budget.Meter;

/** Copies BDDs from one diagram to another, with the tracks and the leaves mapped. */
final class Copier {
  private final Bdd source;
  private final Bdd target;

  private final IntUnaryOperator tracks;
  private final IntUnaryOperator leaves;
  private final Ints copies = new Ints();

  Copier(Bdd source, Bdd target, IntUnaryOperator tracks, IntUnaryOperator leaves) {
    this.source = source;
    this.target = target;

    this.tracks = tracks;
    this.leaves = leaves;
  }

  /**
   * The part of an automaton that its initial state reaches, numbered in the order of discovery.
   *
   * @param roots each state's transitions in the source, asked for once
   */
  static Dfa reachable(
      Bdd source, int initial, IntUnaryOperator roots, IntPredicate accepts, Meter meter) {
    Ints found = new Ints();
    Ints numbers = new Ints();
    IntUnaryOperator numbering =
        state -> {
          if (numbers.find(state) == Ints.ABSENT) {
            numbers.put(state, found.size());
            found.add(state);
          }
          return numbers.get(state);
        };
    Bdd target = new Bdd(16);
    Copier copier = new Copier(source, target, track -> track, numbering);
    Ints copied = new Ints();
    BitSet accepting = new BitSet();
    for (int state = numbering.applyAsInt(initial); state < found.size(); state++) {
      meter.addState(found.size());
      copied.add(copier.copy(roots.applyAsInt(found.get(state))));
      if (accepts.test(found.get(state))) {
        accepting.set(state);
      }
    }
    return new Dfa(target, copied.toArray(), accepting);
  }

  int copy(int reference) {
    if (reference < 0) {
      return ~leaves.applyAsInt(~reference);
    }
    int copy = copies.find(reference);
    if (copy == Ints.ABSENT) {
      copy =
          target.node(
              tracks.applyAsInt(source.track(reference)),
              copy(source.low(reference)),
              copy(source.high(reference)));
      copies.put(reference, copy);
    }
    return copy;
  }
}
