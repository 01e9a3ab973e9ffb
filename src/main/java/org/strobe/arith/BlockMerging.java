package org.strobe.arith;

import java.util.ArrayList;
import java.util.List;
import org.strobe.budget.Budget;

/** Covers a relation with few blocks, greedily. Costs the square of its blocks in block tests. */
public final class BlockMerging {
  private BlockMerging() {}

  /** Tight blocks that hold every required pair and no forbidden one. */
  public static List<Block> cover(
      PeriodicRelation required, PeriodicRelation forbidden, Budget budget) {
    List<Block> parts = new ArrayList<>();
    for (Block block : required.blocks()) {
      budget.tick();
      if (!block.isEmpty()) {
        parts.add(block.tight());
      }
    }
    if (parts.size() <= 1) {
      return parts;
    }
    Block whole = Balanced.fold(parts, Block.ALL, Block::hull);
    if (avoids(whole, forbidden, budget)) {
      return List.of(whole);
    }
    List<Block> merged = new ArrayList<>();
    for (Block part : parts) {
      mergeInto(merged, part, forbidden, budget);
    }
    return withoutRedundant(merged, required, budget);
  }

  /** Whether the block is known to hold no forbidden pair. */
  public static boolean avoids(Block block, PeriodicRelation forbidden, Budget budget) {
    for (Block banned : forbidden.blocks()) {
      budget.tick();
      if (block.intersect(banned).mayHavePairs()) {
        return false;
      }
    }
    return true;
  }

  /** Drops each block whose required pairs the others hold too. */
  public static List<Block> withoutRedundant(
      List<Block> given, PeriodicRelation required, Budget budget) {
    List<Block> blocks = new ArrayList<>(given);
    for (int index = blocks.size() - 1; index >= 0; index--) {
      Block block = blocks.remove(index);
      PeriodicRelation needed = PeriodicRelation.of(block).intersect(required, budget);
      if (!PeriodicRelation.of(blocks).containsAll(needed, budget)) {
        blocks.add(index, block);
      }
    }
    return blocks;
  }

  private static void mergeInto(
      List<Block> merged, Block part, PeriodicRelation forbidden, Budget budget) {
    for (int index = merged.size() - 1; index >= 0; index--) {
      Block hull = merged.get(index).hull(part);
      if (avoids(hull, forbidden, budget)) {
        merged.set(index, hull);
        return;
      }
    }
    merged.add(part);
  }
}
