package org.strobe.prove;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.Effort;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.formula.Term;
import org.strobe.phrase.Phrases;
import org.strobe.silent.Leaps;
import org.strobe.silent.SilentMove;
import org.strobe.strategy.ClosureStrategy;
import org.strobe.strategy.ProofStrategy;

/**
 * Finds the routes to one goal of a rejecting automaton, backward from the goal: a silent move
 * before a known route, or all rounds of a cycle. Their union is exact if it ends in time, and else
 * a subset.
 */
final class RouteFinder {

  private record Incoming(int source, SilentMove move) {}

  private final Map<Integer, List<Incoming>> incoming = new HashMap<>();
  private final Map<Integer, List<FoundRoute>> byState = new HashMap<>();
  private final Map<Integer, Map<List<SilentMove>, PeriodicRelation>> cycles = new HashMap<>();
  private final Map<Integer, Integer> offered = new HashMap<>();
  private final List<FoundRoute> found = new ArrayList<>();
  private final Deque<FoundRoute> pending = new ArrayDeque<>();
  private final long lowest;
  private final Budget budget;

  RouteFinder(int states, IntFunction<List<SilentMove>> moves, long lowest, Budget budget) {
    this.lowest = lowest;
    this.budget = budget;
    for (int state = 0; state < states; state++) {
      for (SilentMove move : moves.apply(state)) {
        incoming
            .computeIfAbsent(move.target(), unused -> new ArrayList<>())
            .add(new Incoming(state, move));
      }
    }
  }

  /**
   * From the pairs with which each state reaches the goal at once. Each route comes after its next
   * ones.
   */
  List<FoundRoute> before(Map<Integer, PeriodicRelation> atOnce, long effort) {
    Effort.within(
        effort,
        () -> {
          atOnce.forEach((state, pairs) -> offer(FoundRoute.atOnce(state, pairs)));
          while (!pending.isEmpty()) {
            extend(pending.remove());
          }
          return true;
        });
    return found;
  }

  private void extend(FoundRoute route) {
    learnCycle(route);
    cycles
        .getOrDefault(route.state, Map.of())
        .forEach((cycle, rounds) -> Outcome.obstacleTo(() -> repeat(cycle, rounds, route)));
    for (Incoming each : incoming.getOrDefault(route.state, List.of())) {
      PeriodicRelation move =
          PeriodicRelation.of(Block.move(each.move().guard(), each.move().amount()));
      offer(
          new FoundRoute(
              each.source(),
              move.then(route.pairs, budget),
              List.of(each.move()),
              List.of(route),
              Optional.empty()));
    }
  }

  /** The hops up to a later visit of the same state form a cycle, the repeated ones left aside. */
  private void learnCycle(FoundRoute route) {
    List<SilentMove> cycle = new ArrayList<>();
    PeriodicSet guard = PeriodicSet.ALL;
    long shift = 0;
    int returns = 0;
    for (FoundRoute part = route;
        part != null && returns < ClosureStrategy.RETURNS_TO_LOOK_BACK && !guard.isEmpty();
        part = part.next.isEmpty() ? null : part.next.get(0)) {
      for (SilentMove hop : part.rank.isPresent() ? List.<SilentMove>of() : part.hops) {
        guard = guard.intersect(hop.guard().shift(-shift)).intersect(PeriodicSet.atLeast(-shift));
        shift = Checked.add(shift, hop.amount());
        cycle.add(hop);
        returns += hop.target() == route.state ? 1 : 0;
        PeriodicRelation rounds =
            hop.target() == route.state ? Leaps.ofOneCycle(guard, shift) : PeriodicRelation.NONE;
        if (!rounds.hasNoParts()) {
          Map<List<SilentMove>, PeriodicRelation> known =
              cycles.computeIfAbsent(route.state, unused -> new LinkedHashMap<>());
          if (known.size() < ClosureStrategy.CYCLES_A_STATE) {
            known.putIfAbsent(List.copyOf(cycle), rounds);
          }
          return;
        }
      }
    }
  }

  /**
   * A falling cycle has x as its rank. A rising one needs a bound on where it stops, either fixed
   * or near x'. Where the next route has none, it is cut off past all that is not periodic.
   */
  private void repeat(List<SilentMove> cycle, PeriodicRelation rounds, FoundRoute route) {
    long shift = cycle.stream().mapToLong(SilentMove::amount).sum();
    if (shift < 0) {
      offerRounds(cycle, rounds, route, route.pairs, FoundRoute.rankOfAFall(lowest));
      return;
    }

    for (Block block : route.pairs.blocks()) {
      long far =
          Checked.add(
              Checked.multiply(
                  Checked.cappedLcm(
                      shift,
                      Checked.cappedLcm(block.from().period(), block.shifts().down().period())),
                  2),
              Math.max(block.from().threshold(), block.shifts().down().threshold()));
      long top = Math.min(block.from().max(), rounds.range().max());
      if (top != Checked.UNBOUNDED || block.shifts().min() == -Checked.UNBOUNDED) {
        long highest = top == Checked.UNBOUNDED ? far : top;
        Block low =
            block.intersect(new Block(PeriodicSet.range(0, highest), PeriodicSet.ALL, Shifts.ALL));
        offerRounds(
            cycle,
            rounds,
            route,
            PeriodicRelation.of(low),
            FoundRoute.rankOfARise(highest, lowest));
      }
      if (top == Checked.UNBOUNDED) {
        long above = block.shifts().min() == -Checked.UNBOUNDED ? far : -block.shifts().min();
        Block near =
            block.intersect(new Block(PeriodicSet.ALL, PeriodicSet.ALL, Shifts.atLeast(-above)));
        offerRounds(
            cycle,
            rounds,
            route,
            PeriodicRelation.of(near),
            Phrases.plus(new Term.Sum(List.of(Term.X_NEXT, new Term.Negation(Term.X))), above));
      }
    }
  }

  private void offerRounds(
      List<SilentMove> cycle,
      PeriodicRelation rounds,
      FoundRoute route,
      PeriodicRelation ends,
      Term rank) {
    offer(
        new FoundRoute(
            route.state, rounds.then(ends, budget), cycle, List.of(route), Optional.of(rank)));
  }

  /** Paths that part and meet again go on as one, or their number would double each time. */
  private FoundRoute joinedWithWaiting(FoundRoute route, List<FoundRoute> known) {
    for (FoundRoute other : route.rank.isPresent() ? List.<FoundRoute>of() : known) {
      if (other.rank.isEmpty() && !other.next.isEmpty() && pending.contains(other)) {
        PeriodicRelation both = route.pairs.union(other.pairs).simplified(budget);
        if (both.blocks().size() == 1) {
          pending.remove(other);
          found.add(route);
          return new FoundRoute(
              route.state, both, List.of(), List.of(route, other), Optional.empty());
        }
      }
    }
    return route;
  }

  private void offer(FoundRoute route) {
    budget.tick();
    List<FoundRoute> known = byState.computeIfAbsent(route.state, unused -> new ArrayList<>());
    if (offered.getOrDefault(route.state, 0) < ProofStrategy.ROUTES_A_STATE
        && !PeriodicRelation.unionOf(known.stream().map(each -> each.pairs).toList())
            .containsAll(route.pairs, budget)) {
      FoundRoute joined = joinedWithWaiting(route, known);
      known.removeIf(
          other ->
              other.pairs.blocks().stream()
                      .allMatch(
                          inner ->
                              joined.pairs.blocks().stream()
                                  .anyMatch(outer -> outer.encloses(inner)))
                  && pending.stream().noneMatch(other::equals));
      known.add(joined);
      offered.merge(route.state, 1, Integer::sum);
      found.add(joined);
      if (route.rank.isPresent()) {
        pending.addFirst(joined);
      } else {
        pending.addLast(joined);
      }
    }
  }
}
