package org.strobe.passage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.strobe.arith.Block;
import org.strobe.arith.Effort;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Outcome;
import org.strobe.scaled.PairSets;
import org.strobe.strategy.ClosureStrategy;

/**
 * The pairs of a frame that lie in some passages and outside others. Every answer is exact: where
 * the two bounds do not settle it, the passages are searched from the values at hand.
 */
public final class SearchedPairs implements PairSet {
  /** The part of the frame that is given as {@code from} × {@code to}, whatever x' − x is. */
  public record Rectangle(PeriodicSet from, PeriodicSet to) {}

  private final PairSet frame;
  private final List<Passage> taken;
  private final List<Passage> refused;
  private final PairSet lower;
  private final PairSet upper;
  private final List<Rectangle> rectangles = new ArrayList<>();
  private final PairSet rest;

  private SearchedPairs(
      PairSet frame, List<Passage> taken, List<Passage> refused, PairSet lower, PairSet upper) {
    this.frame = frame;
    this.taken = taken;
    this.refused = refused;
    this.lower = lower;
    this.upper = upper;
    if (taken.size() == 1 && refused.isEmpty() && frame instanceof PeriodicRelation relation) {
      List<Block> binding = new ArrayList<>();
      for (Block block : relation.blocks()) {
        if (allowsEveryDifference(block, taken.get(0))) {
          rectangles.add(new Rectangle(block.from(), block.to()));
        } else {
          binding.add(block);
        }
      }
      rest = PeriodicRelation.of(binding);
    } else {
      rest = frame;
    }
  }

  public static SearchedPairs of(Passage passage) {
    return new SearchedPairs(
        PeriodicRelation.ALL,
        List.of(passage),
        List.of(),
        passage.lowerBound(),
        passage.upperBound());
  }

  /** The same pairs as one passage, so that no operation spells them out together with others. */
  public static SearchedPairs deferred(PairSet pairs) {
    return pairs instanceof SearchedPairs searched ? searched : of(new WrittenPassage(pairs));
  }

  /** Like {@link PairSets#intersect}, where either operand may be searched. */
  public static PairSet intersect(PairSet one, PairSet other, Budget budget) {
    if (!(one instanceof SearchedPairs || other instanceof SearchedPairs)) {
      return PairSets.intersect(one, other, budget);
    }
    SearchedPairs left = framed(one);
    SearchedPairs right = framed(other);
    return unlessEmpty(
        left.frame.equals(PeriodicRelation.ALL)
            ? right.frame
            : PairSets.intersect(left.frame, right.frame, budget),
        joined(left.taken, right.taken),
        joined(left.refused, right.refused),
        cheaply(() -> PairSets.intersect(left.lower, right.lower, budget))
            .orElse(PeriodicRelation.NONE),
        cheaply(() -> PairSets.intersect(left.upper, right.upper, budget)).orElse(left.upper));
  }

  /** The pairs that lie outside a passage. */
  public static PairSet minus(PairSet pairs, Passage passage, Budget budget) {
    SearchedPairs whole = framed(pairs);
    if (cheaply(() -> PairSets.intersect(whole.upper, passage.upperBound(), budget).hasNoParts())
        .orElse(false)) {
      return pairs;
    }
    return unlessEmpty(
        whole.frame,
        whole.taken,
        joined(whole.refused, List.of(passage)),
        cheaply(() -> PairSets.minus(whole.lower, passage.upperBound(), budget))
            .orElse(PeriodicRelation.NONE),
        cheaply(() -> PairSets.minus(whole.upper, passage.lowerBound(), budget))
            .orElse(whole.upper));
  }

  /** The pairs within a part of their {@link #frameOf frame}. */
  public static PairSet within(PairSet pairs, PairSet part, Budget budget) {
    return pairs instanceof SearchedPairs whole
        ? intersect(
            new SearchedPairs(
                PeriodicRelation.ALL, whole.taken, whole.refused, whole.lower, whole.upper),
            part,
            budget)
        : part;
  }

  /** The pairs themselves, or the frame of those that are searched. */
  public static PairSet frameOf(PairSet pairs) {
    return pairs instanceof SearchedPairs searched ? searched.frame : pairs;
  }

  public List<Passage> taken() {
    return taken;
  }

  public List<Passage> refused() {
    return refused;
  }

  /** In these, one search of the one passage serves any number of values. */
  public List<Rectangle> rectangles() {
    return rectangles;
  }

  /** The frame without its rectangles. Here each value takes searches of its own. */
  public PairSet rest() {
    return rest;
  }

  @Override
  public boolean contains(long value, long next) {
    return lower.contains(value, next)
        || (upper.contains(value, next)
            && frame.contains(value, next)
            && passes(value, next, Meter.unwatched(0)));
  }

  @Override
  public PeriodicSet image(PeriodicSet values) {
    return image(values, Meter.unwatched(0));
  }

  @Override
  public PeriodicSet image(PeriodicSet values, Meter meter) {
    Optional<PeriodicSet> settled = cheaply(() -> imageByBounds(values)).orElse(Optional.empty());
    if (settled.isPresent()) {
      return settled.get();
    }
    List<PeriodicSet> parts = new ArrayList<>();
    List<Long> singly =
        values
            .intersect(rest.preimage(PeriodicSet.ALL))
            .first(ClosureStrategy.VALUES_ONE_BY_ONE + 1);
    if (singly.size() > ClosureStrategy.VALUES_ONE_BY_ONE) {
      throw Passage.IRREGULAR.raised();
    }
    singly.forEach(value -> parts.add(imageOfOne(value, meter)));
    for (Rectangle rectangle : rectangles) {
      parts.add(
          taken.get(0).image(values.intersect(rectangle.from()), meter).intersect(rectangle.to()));
    }
    return PeriodicSet.unionOf(parts);
  }

  /**
   * A few pairs from the least of some values, if the whole image may be infinite: that can be far
   * harder to find.
   */
  public PeriodicRelation somePairsFrom(PeriodicSet values, Meter meter) {
    PeriodicSet source = PeriodicSet.of(values.min());
    PeriodicSet candidates =
        upper.image(source).intersect(frame.image(source)).minus(lower.image(source));
    List<Long> tried =
        candidates.isFinite() ? List.of() : candidates.first(ClosureStrategy.PAIRS_TRIED_FIRST);
    List<PeriodicSet> found =
        tried.stream()
            .filter(next -> passes(values.min(), next, meter))
            .map(PeriodicSet::of)
            .toList();
    return PeriodicRelation.of(new Block(source, PeriodicSet.unionOf(found), Shifts.ALL));
  }

  @Override
  public PeriodicSet preimage(PeriodicSet values) {
    return inverse().image(values);
  }

  @Override
  public PeriodicSet domainAt(long shift) {
    throw Passage.IRREGULAR.raised();
  }

  @Override
  public PairSet lowerBound() {
    return lower;
  }

  @Override
  public PairSet upperBound() {
    return upper;
  }

  @Override
  public PairSet inverse() {
    return new SearchedPairs(
        frame.inverse(),
        taken.stream().map(Passage::inverse).toList(),
        refused.stream().map(Passage::inverse).toList(),
        lower.inverse(),
        upper.inverse());
  }

  @Override
  public boolean isEmpty() {
    return cheaply(upper::isEmpty).orElse(false);
  }

  @Override
  public boolean hasNoParts() {
    return upper.hasNoParts();
  }

  @Override
  public boolean ignoresPrevious() {
    return false;
  }

  @Override
  public List<UnaryOperator<PeriodicSet>> partImages() {
    return upper.partImages();
  }

  private Optional<PeriodicSet> imageByBounds(PeriodicSet values) {
    PeriodicSet least = lower.image(values);
    return least.containsAll(upper.image(values)) ? Optional.of(least) : Optional.empty();
  }

  private PeriodicSet imageOfOne(long value, Meter meter) {
    PeriodicSet source = PeriodicSet.of(value);
    PeriodicSet image = rest.image(source);
    if (image.isSingle()) {
      return passes(value, image.min(), meter) ? image : PeriodicSet.NONE;
    }
    for (Passage passage : taken) {
      image = image.isEmpty() ? image : image.intersect(passage.image(source, meter));
    }
    for (Passage passage : refused) {
      image = image.isEmpty() ? image : image.minus(passage.image(source, meter));
    }
    return image;
  }

  private boolean passes(long value, long next, Meter meter) {
    return taken.stream().allMatch(passage -> passage.contains(value, next, meter))
        && refused.stream().noneMatch(passage -> passage.contains(value, next, meter));
  }

  private static boolean allowsEveryDifference(Block block, Passage passage) {
    Block others = new Block(block.from(), block.to(), block.shifts().complement());
    return others.shifts().isEmpty()
        || (passage.upperBound() instanceof PeriodicRelation upper
            && cheaply(
                    () ->
                        upper.blocks().stream()
                            .allMatch(pairs -> pairs.intersect(others).isEmpty()))
                .orElse(false));
  }

  /** Bounds only save searches, so work on them is kept short. */
  private static <T> Outcome<T> cheaply(Supplier<T> work) {
    return Effort.within(ClosureStrategy.PIECES_FOR_FEW_VALUES, work);
  }

  private static SearchedPairs framed(PairSet pairs) {
    return pairs instanceof SearchedPairs searched
        ? searched
        : new SearchedPairs(pairs, List.of(), List.of(), pairs, pairs);
  }

  private static PairSet unlessEmpty(
      PairSet frame, List<Passage> taken, List<Passage> refused, PairSet lower, PairSet upper) {
    return frame.hasNoParts() || upper.hasNoParts() || !Collections.disjoint(taken, refused)
        ? PeriodicRelation.NONE
        : new SearchedPairs(frame, taken, refused, lower, upper);
  }

  private static List<Passage> joined(List<Passage> some, List<Passage> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().toList();
  }
}
