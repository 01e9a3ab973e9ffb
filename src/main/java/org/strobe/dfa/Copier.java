package org.strobe.dfa;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Copies BDDs from one diagram to another, with some tracks held at 0 and the leaves mapped. */
final class Copier {
  private final Bdd source;
  private final Bdd target;
  private final IntPredicate zeroed;
  private final IntUnaryOperator leaves;
  private final Ints copies = new Ints();

  Copier(Bdd source, Bdd target, IntPredicate zeroed, IntUnaryOperator leaves) {
    this.source = source;
    this.target = target;
    this.zeroed = zeroed;
    this.leaves = leaves;
  }

  /**
   * The part of an automaton that its initial state reaches, numbered in the order of discovery.
   *
   * @param roots each state's transitions in the source, asked for once
   */
  static Dfa reachable(
      Bdd source,
      IntPredicate zeroed,
      int initial,
      IntUnaryOperator roots,
      IntPredicate accepts,
      boolean lassos) {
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
    Copier copier = new Copier(source, target, zeroed, numbering);
    Ints copied = new Ints();
    BitSet accepting = new BitSet();
    for (int state = numbering.applyAsInt(initial); state < found.size(); state++) {
      copied.add(copier.copy(roots.applyAsInt(found.get(state))));
      accepting.set(state, accepts.test(found.get(state)));
    }
    return new Dfa(target, copied.toArray(), accepting, lassos);
  }

  int copy(int reference) {
    if (reference < 0) {
      return ~leaves.applyAsInt(~reference);
    }
    int copy = copies.find(reference);
    if (copy == Ints.ABSENT) {
      int track = source.track(reference);
      copy = copy(source.low(reference));
      if (!zeroed.test(track)) {
        copy = target.node(track, copy, copy(source.high(reference)));
      }
      copies.put(reference, copy);
    }
    return copy;
  }
}
