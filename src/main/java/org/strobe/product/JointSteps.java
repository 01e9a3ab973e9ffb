package org.strobe.product;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.strobe.arith.Effort;
import org.strobe.arith.PairSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.eoca.StraightEoca;
import org.strobe.graph.Edge;
import org.strobe.graph.StateSet;
import org.strobe.passage.SearchedPairs;
import org.strobe.silent.Purpose;
import org.strobe.strategy.ClosureStrategy;

/**
 * Intersects and cuts the pairs of edges, for the product. Where the result would be too large to
 * write down, or slow to where the values are few, it is left to be searched.
 */
final class JointSteps {
  /** Pairs on which a subset has one and the same successor. There may be none. */
  record Part(StateSet subset, PairSet pairs) {}

  private final StraightEoca eoca;
  private final SubsetSplitter splitter;
  private final Purpose purpose;
  private final Budget budget;
  private final IdentityHashMap<PairSet, SearchedPairs> deferred = new IdentityHashMap<>();

  JointSteps(StraightEoca eoca, SubsetSplitter splitter, Purpose purpose, Budget budget) {
    this.eoca = eoca;
    this.splitter = splitter;
    this.purpose = purpose;
    this.budget = budget;
  }

  boolean hasSearchedEdges() {
    return !deferred.isEmpty() || eoca.hasSearchedEdges();
  }

  /** The pairs of two edges, after which the runs are in the given states. */
  PairSet intersect(PairSet one, PairSet other, StateSet runs) {
    return written(runs, () -> SearchedPairs.intersect(one, other, budget))
        .orElseGet(tooLarge -> SearchedPairs.intersect(one, deferred(other), budget));
  }

  /**
   * The parts of a step's pairs, after which the runs are in the given states. Each searched edge
   * may double them.
   */
  List<Part> split(StateSet subset, String letter, PairSet pairs, StateSet runs) {
    List<Part> parts = new ArrayList<>();
    if (splitter instanceof Minterms) {
      splitter.split(subset, letter, pairs, (next, part) -> parts.add(new Part(next, part)));
      return parts;
    }
    List<Edge> edges = new ArrayList<>();
    List<Edge> searched = new ArrayList<>();
    for (int index = 0; index < subset.size(); index++) {
      for (Edge edge : eoca.edges(subset.get(index), letter)) {
        edges.add(edge);
        if (edge.pairs() instanceof SearchedPairs) {
          searched.add(edge);
        }
      }
    }
    Outcome<List<Part>> frames = written(runs, () -> framesOf(subset, letter, pairs));
    if (!frames.isDone()) {
      cut(new Part(StateSet.EMPTY, pairs), edges, parts);
    }
    for (Part frame : frames.orElse(List.of())) {
      cut(
          new Part(frame.subset(), SearchedPairs.within(pairs, frame.pairs(), budget)),
          searched,
          parts);
    }
    return parts;
  }

  private List<Part> framesOf(StateSet subset, String letter, PairSet pairs) {
    List<Part> frames = new ArrayList<>();
    splitter.split(
        subset,
        letter,
        SearchedPairs.frameOf(pairs),
        (next, frame) -> frames.add(new Part(next, frame)));
    return frames;
  }

  /** Blocked where a search should stand in for the work. */
  private <T> Outcome<T> written(StateSet runs, Supplier<T> work) {
    if (purpose == Purpose.WRITING) {
      return Outcome.done(work.get());
    }
    Outcome<T> quick = Effort.within(ClosureStrategy.PIECES_FOR_FEW_VALUES, work);
    return quick.isDone()
            || IntStream.range(0, runs.size()).anyMatch(index -> eoca.hasFewValues(runs.get(index)))
        ? quick
        : Outcome.of(work);
  }

  private void cut(Part part, List<Edge> edges, List<Part> parts) {
    if (part.pairs().hasNoParts()) {
      return;
    } else if (edges.isEmpty()) {
      parts.add(part);
      return;
    }
    budget.addState(parts.size());
    List<Edge> later = edges.subList(1, edges.size());
    StateSet more = part.subset().with(edges.get(0).target());
    if (more.equals(part.subset())) {
      cut(part, later, parts);
    } else {
      SearchedPairs edge = deferred(edges.get(0).pairs());
      cut(
          new Part(part.subset(), SearchedPairs.minus(part.pairs(), edge.taken().get(0), budget)),
          later,
          parts);
      cut(new Part(more, SearchedPairs.intersect(part.pairs(), edge, budget)), later, parts);
    }
  }

  private SearchedPairs deferred(PairSet pairs) {
    return deferred.computeIfAbsent(pairs, SearchedPairs::deferred);
  }
}
