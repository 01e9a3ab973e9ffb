package org.strobe.proof;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;

/**
 * Why no word is accepted by some automata and rejected by some others. Automata, states and
 * letters are given by their {@link Party#label labels}, and formulas have no quantifier.
 */
public record CaseProof(
    List<String> accepting,
    List<String> rejecting,
    List<Line> invariant,
    List<Reach> reaches,
    List<Route> routes) {
  /** Such as {@code A, B, not C}. */
  public String heading() {
    return Stream.concat(accepting.stream(), rejecting.stream().map(label -> "not " + label))
        .collect(Collectors.joining(", "));
  }

  /** A state of an automaton. */
  public record Place(String automaton, String state) {
    @Override
    public String toString() {
      return automaton + " in " + state;
    }
  }

  /**
   * One way that things can stand after an event. Each accepting automaton is in its state, the
   * rejecting ones can be in some place of each group, and x has one of the values.
   */
  public record Line(List<List<Place>> groups, Formula values) {}

  /**
   * Silent moves of an accepting automaton that start in one state at x reach another only at these
   * x'.
   */
  public record Reach(Place from, String to, Formula pairs) {}

  /** A silent move by a fixed amount. */
  public record Hop(long amount, String to) {}

  /** What follows the hops of a route. */
  public sealed interface Sequel {}

  /** One of some earlier routes to the same goal, by their numbers. */
  public record Earlier(List<Integer> routes) implements Sequel {}

  /** A transition that reads x'. */
  public record Reading(String letter, String target) implements Sequel {}

  /** Acceptance. */
  public record Ending() implements Sequel {}

  /**
   * A rejecting automaton can take the hops and then the sequel, for all these pairs (x, x'). With
   * a rank it may take the hops several times: the rank falls each time, and stays at 0 or above.
   */
  public record Route(
      int number, Place from, List<Hop> hops, Sequel sequel, Optional<Term> rank, Formula pairs) {}
}
