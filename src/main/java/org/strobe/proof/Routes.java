package org.strobe.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strobe.source.Lexicon;

/**
 * What a rejecting automaton can surely do by silent moves. It may leave things out, but must not
 * claim too much.
 */
final class Routes {
  /** Reading a letter into a state, or with no letter, acceptance. */
  record Goal(Optional<String> letter, int target) {
    static final Goal END = new Goal(Optional.empty(), 0);
  }

  private record Known(CaseProof.Route route, int source, Goal goal) {}

  private final Party party;
  private final Map<Integer, Known> byNumber = new HashMap<>();
  private final Map<List<Object>, List<Known>> bySourceAndGoal = new HashMap<>();

  /** A route that names what the automaton lacks, or no earlier route, is left out. */
  Routes(Party party, List<CaseProof.Route> routes, Guards guards, List<Obligation> obligations) {
    this.party = party;
    for (CaseProof.Route route : routes) {
      Optional<Integer> source =
          party
              .state(route.from().state())
              .filter(state -> route.from().automaton().equals(party.label()));
      Optional<Goal> goal = goalOf(route.sequel());
      if (source.isPresent()
          && goal.isPresent()
          && route.hops().stream().allMatch(hop -> party.state(hop.to()).isPresent())) {
        Known known = new Known(route, source.get(), goal.get());
        justify(known, new Moves(guards), obligations);
        byNumber.put(route.number(), known);
        bySourceAndGoal
            .computeIfAbsent(List.of(known.source(), known.goal()), unused -> new ArrayList<>())
            .add(known);
      }
    }
  }

  /** That a goal can be reached from a state at x, at once or by a route. */
  String lead(Moves moves, int source, Goal goal) {
    List<String> ways = new ArrayList<>(List.of(atOnce(moves, source, moves.x, goal)));
    bySourceAndGoal
        .getOrDefault(List.of(source, goal), List.of())
        .forEach(known -> ways.add(moves.formulas.at(known.route().pairs(), moves.x, moves.y)));
    return Smt.any(ways);
  }

  private Optional<Goal> goalOf(CaseProof.Sequel sequel) {
    if (sequel instanceof CaseProof.Earlier earlier) {
      return Optional.ofNullable(byNumber.get(earlier.routes().get(0))).map(Known::goal);
    } else if (sequel instanceof CaseProof.Reading reading) {
      return party.automaton().letters().stream()
          .filter(letter -> Lexicon.label(letter).equals(reading.letter()))
          .findFirst()
          .flatMap(
              letter ->
                  party
                      .state(reading.target())
                      .map(target -> new Goal(Optional.of(letter), target)));
    }
    return Optional.of(Goal.END);
  }

  private String atOnce(Moves moves, int source, String value, Goal goal) {
    return goal.letter().isPresent()
        ? moves.reads(party, source, value, goal.letter().get(), goal.target())
        : moves.isFinal(party, source, value);
  }

  private void justify(Known known, Moves moves, List<Obligation> obligations) {
    CaseProof.Route route = known.route();
    List<String> steps = new ArrayList<>();
    int state = known.source();
    BigInteger moved = BigInteger.ZERO;
    String value = moves.x;
    for (CaseProof.Hop hop : route.hops()) {
      int target = party.state(hop.to()).orElseThrow();
      moved = moved.add(BigInteger.valueOf(hop.amount()));
      String next = Smt.apply("+", moves.x, Smt.number(moved));
      steps.add(moves.moves(party, state, value, target, next));
      state = target;
      value = next;
    }
    List<String> sequels = new ArrayList<>(List.of(atOnce(moves, state, value, known.goal())));
    for (int number :
        route.sequel() instanceof CaseProof.Earlier numbers
            ? numbers.routes()
            : List.<Integer>of()) {
      Known earlier = byNumber.get(number);
      if (earlier != null && earlier.source() == state && earlier.goal().equals(known.goal())) {
        sequels.add(moves.formulas.at(earlier.route().pairs(), value, moves.y));
      }
    }
    if (route.rank().isPresent() && state == known.source()) {
      String before = moves.formulas.at(route.rank().get(), moves.x, moves.y);
      String after = moves.formulas.at(route.rank().get(), value, moves.y);
      sequels.add(
          Smt.and(
              moves.formulas.at(route.pairs(), value, moves.y),
              Smt.apply("<=", "0", after),
              Smt.apply("<", after, before)));
    }
    steps.add(Smt.any(sequels));
    moves.refute(
        Smt.and(moves.formulas.at(route.pairs(), moves.x, moves.y), Smt.not(Smt.all(steps))),
        "route "
            + route.number()
            + " from "
            + route.from()
            + " cannot be taken, or its rank does not fall",
        obligations);
  }
}
