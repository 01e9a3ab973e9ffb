package org.strobe.draw.diagram;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strobe.budget.Budget;
import org.strobe.draw.svg.Text;
import org.strobe.draw.svg.TooLargeToReadException;

/** States and labelled arrows, not yet placed. Parallel transitions share one arrow. */
public final class Diagram {
  private static final int MOST_STATES = 80;
  private static final int MOST_ARROWS = 150;
  private static final int MOST_LINES = 600;
  private static final int MOST_PIXELS = 10_000;

  /**
   * A state with what is written round it.
   *
   * @param loop its transitions to itself
   * @param acceptance the guards under which it is final, unless it always or never is
   */
  record State(String name, boolean isInitial, boolean isFinal, Label loop, Label acceptance) {}

  /** The transitions from one state to another. */
  record Arrow(int source, int target, Label label) {}

  private final String title;
  private final List<State> states;
  private final List<Arrow> arrows;

  Diagram(String title, List<State> states, List<Arrow> arrows) {
    this.title = title;
    this.states = List.copyOf(states);
    this.arrows = List.copyOf(arrows);
  }

  /**
   * The picture, laid out from left to right.
   *
   * @throws TooLargeToReadException past 80 states, 150 arrows, 600 lines of labels or 10,000
   *     pixels
   */
  public String svg(Budget budget) {
    int lines =
        arrows.stream().mapToInt(arrow -> arrow.label().lines().size()).sum()
            + states.stream()
                .mapToInt(state -> state.loop().lines().size() + state.acceptance().lines().size())
                .sum();
    refusePast(MOST_STATES, states.size(), "states");
    refusePast(MOST_ARROWS, arrows.size(), "arrows");
    refusePast(MOST_LINES, lines, "lines of labels");
    Placement placement = LayeredLayout.of(this, budget);
    refusePast(MOST_PIXELS, (int) placement.extent(), "pixels from end to end");
    return DiagramSvg.of(this, placement);
  }

  /** Without the states from which no arrows lead to a final one. */
  public Diagram withoutDeadStates() {
    Map<Integer, List<Arrow>> incoming =
        arrows.stream().collect(Collectors.groupingBy(Arrow::target));
    SortedSet<Integer> alive = new TreeSet<>();
    Deque<Integer> pending = new ArrayDeque<>();
    IntStream.range(0, states.size())
        .filter(state -> states.get(state).isFinal())
        .forEach(pending::add);
    while (!pending.isEmpty()) {
      int state = pending.remove();
      if (alive.add(state)) {
        incoming.getOrDefault(state, List.of()).forEach(arrow -> pending.add(arrow.source()));
      }
    }
    List<Integer> kept = List.copyOf(alive);
    return new Diagram(
        title,
        kept.stream().map(states::get).toList(),
        arrows.stream()
            .filter(arrow -> alive.contains(arrow.target()))
            .map(
                arrow ->
                    new Arrow(
                        Collections.binarySearch(kept, arrow.source()),
                        Collections.binarySearch(kept, arrow.target()),
                        arrow.label()))
            .toList());
  }

  /** The same for Graphviz, at any size. */
  public String dot() {
    return DiagramDot.of(this);
  }

  String title() {
    return title;
  }

  List<State> states() {
    return states;
  }

  List<Arrow> arrows() {
    return arrows;
  }

  private void refusePast(int most, int count, String things) {
    if (count > most) {
      throw new TooLargeToReadException(
          String.format(
              Locale.ROOT,
              "%s is too large to read as a picture: it has %,d %s, and the limit is %,d",
              Text.shortened(title, 60),
              count,
              things,
              most));
    }
  }
}
