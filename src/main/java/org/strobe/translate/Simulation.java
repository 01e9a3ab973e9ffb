package org.strobe.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;
import org.strobe.reach.Edge;

/**
 * Proves that one state accepts no more than another, by matching each of its edges with one that
 * allows at least as much. That settles a check between an automaton and a narrowed copy of it
 * without any subsets.
 *
 * <p>A pair is assumed to hold until it is refuted, and each edge tries one match at a time. All
 * questions share an effort linear in the automaton; after that the answer is always no.
 */
final class Simulation {
  private static final int EFFORT_AN_EDGE = 6;
  private static final int BASE_EFFORT = 2_000;

  /** That {@code upper} simulates some lower state, as far as is known. */
  private static final class Pair {

    final int upper;
    final List<Match> relyingOnIt = new ArrayList<>(1);
    boolean refuted;

    Pair(int upper) {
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
  private final Map<Relation, Map<Relation, Boolean>> inclusions = new HashMap<>();
  private final Deque<Match> open = new ArrayDeque<>();
  private long effort = BASE_EFFORT;

  Simulation(Eoca eoca, Budget budget) {
    this.eoca = eoca;
    this.budget = budget;
    eoca.graph().outgoing().forEach(edges -> effort += (long) EFFORT_AN_EDGE * edges.size());
  }

  /** True only if, at every value, some upper state accepts all that some lower state does. */
  boolean someBelow(IntTuple lowers, IntTuple uppers) {
    for (int low = 0; low < lowers.size(); low++) {
      for (int high = 0; high < uppers.size() && effort > 0; high++) {
        if (holds(lowers.get(low), uppers.get(high))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean holds(int lower, int upper) {
    try {
      Pair asked = pair(lower, upper);
      while (!open.isEmpty() && effort > 0 && !asked.refuted) {
        budget.tick();
        advance(open.remove());
      }
      return effort > 0 && !asked.refuted;
    } catch (TooComplexException undecided) {
      effort = 0;
      return false;
    }
  }

  private Pair pair(int lower, int upper) {
    effort--;
    long key = (long) lower * eoca.size() + upper;
    Pair pair = pairs.get(key);
    if (pair == null) {
      pair = new Pair(upper);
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
    List<Edge> edges = eoca.edges(match.pair.upper);
    while (match.tried < edges.size()) {
      effort--;
      Edge candidate = edges.get(match.tried++);
      if (candidate.letter().equals(match.edge.letter())
          && includes(candidate.relation(), match.edge.relation())) {
        return candidate;
      }
    }
    return null;
  }

  private boolean includes(Relation wider, Relation narrower) {
    return wider.equals(narrower)
        || inclusions
            .computeIfAbsent(wider, unused -> new HashMap<>())
            .computeIfAbsent(narrower, unused -> wider.containsAll(narrower, budget));
  }
}
