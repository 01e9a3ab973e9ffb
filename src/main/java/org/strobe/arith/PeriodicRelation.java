package org.strobe.arith;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.strategy.ArithmeticStrategy;
import org.strobe.strategy.SizeLimits;

/**
 * A relation on the naturals that MSO can define: a union of blocks.
 *
 * <p>Blocks may overlap, and may be empty without showing it. {@link #equals} compares the form.
 */
public final class PeriodicRelation implements PairSet {

  public static final PeriodicRelation NONE = new PeriodicRelation(List.of());
  public static final PeriodicRelation ALL = new PeriodicRelation(List.of(Block.ALL));
  public static final PeriodicRelation IDENTITY = of(Block.move(PeriodicSet.ALL, 0));

  private final List<Block> blocks;
  private int hash;

  private PeriodicRelation(List<Block> blocks) {
    this.blocks = blocks;
  }

  public static PeriodicRelation of(Block block) {
    return of(List.of(block));
  }

  /** Joins the blocks that differ in one of their three sets only. */
  public static PeriodicRelation of(List<Block> given) {
    List<Block> blocks = new ArrayList<>(checkedSize(given).size());
    for (Block block : given) {
      Block plain = block.hasEmptyPart() ? block : block.plain();
      if (!plain.hasEmptyPart()) {
        blocks.add(plain);
      }
    }
    for (int before = Integer.MAX_VALUE; blocks.size() > 1 && blocks.size() < before; ) {
      before = blocks.size();
      blocks = joined(blocks, block -> List.of(block.to(), block.shifts()));
      blocks = joined(blocks, block -> List.of(block.from(), block.shifts()));
      blocks = joined(blocks, block -> List.of(block.from(), block.to()));
    }
    return new PeriodicRelation(List.copyOf(blocks));
  }

  /** The pairs whose x lies in the set. */
  public static PeriodicRelation from(PeriodicSet values) {
    return of(new Block(values, PeriodicSet.ALL, Shifts.ALL));
  }

  /** The pairs whose x' lies in the set. */
  public static PeriodicRelation to(PeriodicSet values) {
    return of(new Block(PeriodicSet.ALL, values, Shifts.ALL));
  }

  /** The pairs whose x' - x lies in the set. */
  public static PeriodicRelation shifting(Shifts shifts) {
    return of(new Block(PeriodicSet.ALL, PeriodicSet.ALL, shifts));
  }

  public static PeriodicRelation unionOf(List<PeriodicRelation> relations) {
    if (relations.size() == 1) {
      return relations.get(0);
    }
    List<Block> blocks = new ArrayList<>();
    relations.forEach(relation -> blocks.addAll(relation.blocks));
    return of(blocks);
  }

  public static PeriodicRelation intersectionOf(List<PeriodicRelation> relations, Budget budget) {
    return Balanced.fold(relations, ALL, (left, right) -> left.intersect(right, budget));
  }

  private static List<Block> joined(List<Block> blocks, Function<Block, List<Object>> key) {
    Map<List<Object>, List<Block>> groups = new LinkedHashMap<>();
    for (Block block : blocks) {
      groups.computeIfAbsent(key.apply(block), unused -> new ArrayList<>()).add(block);
    }
    List<Block> joined = new ArrayList<>(groups.size());
    for (List<Block> group : groups.values()) {
      joined.addAll(group.size() == 1 ? group : hull(group).map(List::of).orElse(group));
    }
    return joined;
  }

  /** Blocked where the blocks' periods clash. */
  private static Outcome<Block> hull(List<Block> blocks) {
    return Outcome.of(
        () -> Balanced.byPeriod(blocks, Block::longestPeriod, Block.ALL, Block::hull));
  }

  private static List<Block> checkedSize(List<Block> blocks) {
    if (blocks.size() > SizeLimits.RELATION_BLOCKS) {
      throw Obstacle.tooLarge(
              "a relation needs more than "
                  + SizeLimits.RELATION_BLOCKS
                  + " progressions; use smaller constants")
          .raised();
    }
    return blocks;
  }

  public List<Block> blocks() {
    return blocks;
  }

  @Override
  public boolean contains(long value, long next) {
    for (int index = 0; index < blocks.size(); index++) {
      if (blocks.get(index).contains(value, next)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isEmpty() {
    return blocks.stream().allMatch(Block::isEmpty);
  }

  @Override
  public boolean hasNoParts() {
    return blocks.isEmpty();
  }

  @Override
  public List<UnaryOperator<PeriodicSet>> partImages() {
    return blocks.stream().<UnaryOperator<PeriodicSet>>map(block -> block::image).toList();
  }

  @Override
  public boolean ignoresPrevious() {
    for (Block block : blocks) {
      if (!block.from().isAll() || !block.shifts().isAll()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public PeriodicSet image(PeriodicSet values) {
    return gather(block -> block.image(values));
  }

  @Override
  public PeriodicSet preimage(PeriodicSet values) {
    return gather(block -> block.preimage(values));
  }

  public PeriodicSet domain() {
    return preimage(PeriodicSet.ALL);
  }

  public PeriodicSet range() {
    return image(PeriodicSet.ALL);
  }

  @Override
  public PeriodicSet domainAt(long shift) {
    return gather(block -> block.domainAt(shift));
  }

  @Override
  public PeriodicRelation inverse() {
    return of(blocks.stream().map(Block::inverse).toList());
  }

  public PeriodicRelation union(PeriodicRelation other) {
    return unionOf(List.of(this, other));
  }

  /** Costs the product of the two numbers of blocks. */
  public PeriodicRelation intersect(PeriodicRelation other, Budget budget) {
    charge((long) blocks.size() * other.blocks.size());
    List<Block> common = new ArrayList<>();
    for (Block mine : blocks) {
      for (Block theirs : other.blocks) {
        budget.tick();
        Block both = mine.intersect(theirs);
        if (both.mayHavePairs()) {
          checkedSize(common).add(both);
        }
      }
    }
    return of(common);
  }

  /** Each of the other's blocks may cut each of these in three. */
  public PeriodicRelation minus(PeriodicRelation other, Budget budget) {
    PeriodicRelation rest = this;
    for (Block theirs : other.blocks) {
      List<Block> parts = new ArrayList<>();
      charge(rest.blocks.size());
      for (Block mine : rest.blocks) {
        budget.tick();
        mine.subtract(theirs, parts);
      }
      rest =
          parts.size() > rest.blocks.size() ? of(parts) : new PeriodicRelation(List.copyOf(parts));
    }
    return rest;
  }

  public PeriodicRelation complement(Budget budget) {
    return ALL.minus(this, budget);
  }

  public boolean containsAll(PeriodicRelation other, Budget budget) {
    return other.minus(this, budget).isEmpty();
  }

  /** The pairs (x, z) with some y that this relates x to, and that the other relates to z. */
  public PeriodicRelation then(PeriodicRelation other, Budget budget) {
    List<Block> composed = new ArrayList<>();
    for (Block first : blocks) {
      for (Block second : other.blocks) {
        checkedSize(composed).addAll(Composition.exact(first, second, SizeLimits.STRIDES, budget));
      }
    }
    return of(composed);
  }

  /** The same pairs in as few blocks as a greedy merge finds. */
  public PeriodicRelation simplified(Budget budget) {
    if (blocks.size() <= 1) {
      return this;
    }
    return Outcome.of(() -> of(BlockMerging.cover(this, complement(budget), budget))).orElse(this);
  }

  private static void charge(long pairsOfBlocks) {
    if (pairsOfBlocks > 1) {
      Effort.spend(pairsOfBlocks * ArithmeticStrategy.PIECES_A_COMPARISON);
    }
  }

  private PeriodicSet gather(Function<Block, PeriodicSet> part) {
    if (blocks.size() == 1) {
      return part.apply(blocks.get(0));
    }
    List<PeriodicSet> parts = new ArrayList<>(blocks.size());
    for (Block block : blocks) {
      parts.add(part.apply(block));
    }
    return PeriodicSet.unionOf(parts);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof PeriodicRelation that
            && hashCode() == that.hashCode()
            && blocks.equals(that.blocks));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = blocks.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return blocks.toString();
  }
}
