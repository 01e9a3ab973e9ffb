package org.strobe.arith;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;

/**
 * A relation on the naturals that MSO can define: a union of blocks.
 *
 * <p>Blocks may overlap, and may be empty without showing it. {@link #equals} compares the form.
 */
public final class Relation {
  /** The most blocks that a relation may have. */
  static final int MAX_BLOCKS = 100_000;

  public static final Relation NONE = new Relation(List.of());
  public static final Relation ALL = new Relation(List.of(Block.ALL));
  public static final Relation IDENTITY = of(Block.move(PeriodicSet.ALL, 0));

  private final List<Block> blocks;
  private int hash;

  private Relation(List<Block> blocks) {
    this.blocks = blocks;
  }

  public static Relation of(Block block) {
    return of(List.of(block));
  }

  /** Joins the blocks that differ in one of their three sets only. */
  public static Relation of(List<Block> given) {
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
    return new Relation(List.copyOf(blocks));
  }

  /** The pairs whose x lies in the set. */
  public static Relation from(PeriodicSet values) {
    return of(new Block(values, PeriodicSet.ALL, Shifts.ALL));
  }

  /** The pairs whose x' lies in the set. */
  public static Relation to(PeriodicSet values) {
    return of(new Block(PeriodicSet.ALL, values, Shifts.ALL));
  }

  /** The pairs whose x' - x lies in the set. */
  public static Relation shifting(Shifts shifts) {
    return of(new Block(PeriodicSet.ALL, PeriodicSet.ALL, shifts));
  }

  public static Relation unionOf(List<Relation> relations) {
    if (relations.size() == 1) {
      return relations.get(0);
    }
    List<Block> blocks = new ArrayList<>();
    relations.forEach(relation -> blocks.addAll(relation.blocks));
    return of(blocks);
  }

  public static Relation intersectionOf(List<Relation> relations, Budget budget) {
    return Balanced.fold(relations, ALL, (left, right) -> left.intersect(right, budget));
  }

  private static List<Block> joined(List<Block> blocks, Function<Block, List<Object>> key) {
    Map<List<Object>, List<Block>> groups = new LinkedHashMap<>();
    for (Block block : blocks) {
      groups.computeIfAbsent(key.apply(block), unused -> new ArrayList<>()).add(block);
    }
    List<Block> joined = new ArrayList<>(groups.size());
    for (List<Block> group : groups.values()) {
      try {
        joined.add(Balanced.byPeriod(group, Block::longestPeriod, Block.ALL, Block::hull));
      } catch (TooComplexException periodsClash) {
        joined.addAll(group);
      }
    }
    return joined;
  }

  private static List<Block> checkedSize(List<Block> blocks) {
    if (blocks.size() > MAX_BLOCKS) {
      throw new TooComplexException(
          "a relation needs more than " + MAX_BLOCKS + " progressions; use smaller constants");
    }
    return blocks;
  }

  public List<Block> blocks() {
    return blocks;
  }

  public boolean contains(long value, long next) {
    for (int index = 0; index < blocks.size(); index++) {
      if (blocks.get(index).contains(value, next)) {
        return true;
      }
    }
    return false;
  }

  public boolean isEmpty() {
    return blocks.stream().allMatch(Block::isEmpty);
  }

  /** Whether its form shows that the relation looks at x' alone. */
  public boolean ignoresPrevious() {
    for (Block block : blocks) {
      if (!block.from().isAll() || !block.shifts().isAll()) {
        return false;
      }
    }
    return true;
  }

  public PeriodicSet image(PeriodicSet values) {
    return gather(block -> block.image(values));
  }

  public PeriodicSet preimage(PeriodicSet values) {
    return gather(block -> block.preimage(values));
  }

  public PeriodicSet domain() {
    return preimage(PeriodicSet.ALL);
  }

  public PeriodicSet range() {
    return image(PeriodicSet.ALL);
  }

  /** The values x for which (x, x + shift) is a pair. */
  public PeriodicSet domainAt(long shift) {
    return gather(block -> block.domainAt(shift));
  }

  public Relation inverse() {
    return of(blocks.stream().map(Block::inverse).toList());
  }

  public Relation union(Relation other) {
    return unionOf(List.of(this, other));
  }

  /** Costs the product of the two numbers of blocks. */
  public Relation intersect(Relation other, Budget budget) {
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
  public Relation minus(Relation other, Budget budget) {
    Relation rest = this;
    for (Block theirs : other.blocks) {
      List<Block> parts = new ArrayList<>();
      for (Block mine : rest.blocks) {
        budget.tick();
        mine.subtract(theirs, parts);
      }
      rest = parts.size() > rest.blocks.size() ? of(parts) : new Relation(List.copyOf(parts));
    }
    return rest;
  }

  public Relation complement(Budget budget) {
    return ALL.minus(this, budget);
  }

  public boolean containsAll(Relation other, Budget budget) {
    return other.minus(this, budget).isEmpty();
  }

  /** The pairs (x, z) with some y that this relates x to, and that the other relates to z. */
  public Relation then(Relation other, Budget budget) {
    List<Block> composed = new ArrayList<>();
    for (Block first : blocks) {
      for (Block second : other.blocks) {
        checkedSize(composed)
            .addAll(Composition.exact(first, second, Progression.MAX_CASES, budget));
      }
    }
    return of(composed);
  }

  /** The same pairs in as few blocks as a greedy merge finds. */
  public Relation simplified(Budget budget) {
    if (blocks.size() <= 1) {
      return this;
    }
    try {
      return of(BlockMerging.cover(this, complement(budget), budget));
    } catch (TooComplexException tooIrregular) {
      return this;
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
        || (other instanceof Relation that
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
