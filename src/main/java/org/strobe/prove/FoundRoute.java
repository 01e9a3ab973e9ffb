package org.strobe.prove;

import java.util.List;
import java.util.Optional;
import org.strobe.arith.PeriodicRelation;
import org.strobe.formula.Term;
import org.strobe.phrase.Phrases;
import org.strobe.silent.SilentMove;

/**
 * Pairs (x, x') for which a goal can be reached from a state: by the hops, and then one of the next
 * routes. With none of either, the goal is reached at once. Compared by identity.
 */
final class FoundRoute {
  final int state;
  final PeriodicRelation pairs;
  final List<SilentMove> hops;
  final List<FoundRoute> next;

  /** Present if the hops are a cycle that may be repeated. */
  final Optional<Term> rank;

  FoundRoute(
      int state,
      PeriodicRelation pairs,
      List<SilentMove> hops,
      List<FoundRoute> next,
      Optional<Term> rank) {
    this.state = state;
    this.pairs = pairs;
    this.hops = hops;
    this.next = next;
    this.rank = rank;
  }

  static FoundRoute atOnce(int state, PeriodicRelation pairs) {
    return new FoundRoute(state, pairs, List.of(), List.of(), Optional.empty());
  }

  static Term rankOfAFall(long lowest) {
    return Phrases.plus(Term.X, -lowest);
  }

  /** For a rise that stops by a value, which is a distance from the lowest. */
  static Term rankOfARise(long highest, long lowest) {
    return new Term.Sum(List.of(new Term.Literal(highest + lowest), new Term.Negation(Term.X)));
  }
}
