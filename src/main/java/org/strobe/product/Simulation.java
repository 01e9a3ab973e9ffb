package org.strobe.product;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.PairSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Outcome;
import org.strobe.eoca.Eoca;
import org.strobe.graph.Edge;
import org.strobe.graph.EdgesByLetter;
import org.strobe.graph.StateSet;
import org.strobe.scaled.PairSets;
import org.strobe.strategy.ProductStrategy;

/**
 * Proves that one state accepts no more than another, by matching each of its edges with one that
 * allows at least as much. That settles a check between an automaton and a narrowed copy of it
 * without any subsets.
 *
 * <p>A pair is assumed to hold until it is refuted, and each edge tries one match at a time. All
 * questions share an allowance that is linear in the automaton; after that the answer is always no.
 */
final class Simulation {

  /** That {@code upper} simulates some lower state, as far as is known. */
  private static final class Pair {

    final int lower;
    final int upper;
    final List<Match> relyingOnIt = new ArrayList<>(1);
    boolean refuted;

    Pair(int lower, int upper) {
      this.lower = lower;
      this.upper = upper;
    }
  }

  /** An edge of a pair's lower state, and how many of the upper's edges it has tried. */
  private static final class Match {
    final Pair pair;
    final Edge edge;
    int tried;

    Match(Pair pair, Edge edge) {
      this.pair = pair;
      this.edge = edge;
    }
  }

  private final Eoca eoca;
  private final Budget budget;
  private final Map<Long, Pair> pairs = new HashMap<>();
  private final Map<PairSet, Map<PairSet, Boolean>> inclusions = new HashMap<>();
  private final List<Pair> unsettled = new ArrayList<>();
  private final Map<Integer, List<Integer>> proved = new HashMap<>();
  private final Deque<Match> open = new ArrayDeque<>();
  private final EdgesByLetter byLetter;
  private final Meter meter;

  Simulation(Eoca eoca, Budget budget) {
    this.eoca = eoca;
    this.budget = budget;
    this.byLetter = new EdgesByLetter(eoca::edges);
    long edges = eoca.graph().outgoing().stream().mapToLong(List::size).sum();
    this.meter =
        Meter.of(
            budget,
            ProductStrategy.SIMULATION_STEPS + ProductStrategy.SIMULATION_STEPS_AN_EDGE * edges);
  }

  /** True only if, at every value, some upper state accepts all that some lower state does. */
  boolean someBelow(StateSet lowers, StateSet uppers) {
    for (int low = 0; low < lowers.size() && meter.left() > 0; low++) {
      for (int high = 0; high < uppers.size() && meter.left() > 0; high++) {
        if (holds(lowers.get(low), uppers.get(high))) {
          return true;
        }
      }
    }
    return false;
  }

  /** An obstacle leaves pairs half examined, so it uses up the allowance. */
  private boolean holds(int lower, int upper) {
    Outcome<Boolean> proved = Outcome.of(() -> prove(lower, upper));
    if (!proved.isDone()) {
      meter.count(Math.max(0, meter.left()));
    }
    return proved.orElse(false);
  }

  private boolean prove(int lower, int upper) {
    Pair asked = pair(lower, upper);
    while (!open.isEmpty() && meter.left() > 0 && !asked.refuted) {
      budget.tick();
      advance(open.remove());
    }
    if (meter.left() <= 0 || asked.refuted) {
      return false;
    }
    // No match is open, so every pair that stands is part of one simulation.
    for (Pair pair : unsettled) {
      if (!pair.refuted) {
        proved.computeIfAbsent(pair.lower, unused -> new ArrayList<>()).add(pair.upper);
      }
    }
    unsettled.clear();
    return true;
  }

  /** The states that the answers so far have shown to simulate one. */
  List<Integer> provedAbove(int lower) {
    return proved.getOrDefault(lower, List.of());
  }

  private Pair pair(int lower, int upper) {
    meter.count(1);
    long key = (long) lower * eoca.size() + upper;
    Pair pair = pairs.get(key);
    if (pair == null) {
      pair = new Pair(lower, upper);
      unsettled.add(pair);
      pairs.put(key, pair);
      pair.refuted = !eoca.accepting(upper).containsAll(eoca.accepting(lower));
      for (Edge edge : pair.refuted || lower == upper ? List.<Edge>of() : eoca.edges(lower)) {
        Match match = new Match(pair, edge);
        // Refuting at once what the edges alone refute keeps wrong guesses from spreading.
        if (nextCandidate(match) == null) {
          pair.refuted = true;
          break;
        }
        match.tried--;
        open.add(match);
      }
    }
    return pair;
  }

  private void advance(Match match) {
    while (!match.pair.refuted) {
      Edge candidate = nextCandidate(match);
      if (candidate == null) {
        match.pair.refuted = true;
        match.pair.relyingOnIt.forEach(open::addFirst);
        return;
      }
      Pair next = pair(match.edge.target(), candidate.target());
      if (!next.refuted) {
        next.relyingOnIt.add(match);
        return;
      }
    }
  }

  private @Nullable Edge nextCandidate(Match match) {
    List<Edge> edges = byLetter.of(match.pair.upper, match.edge.letter());
    while (match.tried < edges.size() && meter.left() > 0) {
      meter.count(1);
      Edge candidate = edges.get(match.tried++);
      if (includes(candidate.pairs(), match.edge.pairs())) {
        return candidate;
      }
    }
    return null;
  }

  private boolean includes(PairSet wider, PairSet narrower) {
    return wider.equals(narrower)
        || inclusions
            .computeIfAbsent(wider, unused -> new HashMap<>())
            .computeIfAbsent(narrower, unused -> PairSets.containsAll(wider, narrower, budget));
  }
}
