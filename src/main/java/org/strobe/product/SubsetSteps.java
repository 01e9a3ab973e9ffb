package org.strobe.product;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.strobe.arith.Block;
import org.strobe.arith.PairSet;
import org.strobe.arith.Partition;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.eoca.StraightEoca;
import org.strobe.graph.Edge;
import org.strobe.graph.StateSet;
import org.strobe.passage.SearchedPairs;

/**
 * The subset construction on relations that are unions of blocks. It cuts by x, then by x' - x,
 * then by x', so the parts are blocks.
 */
final class SubsetSteps implements SubsetSplitter {
  /** A block, and all the states that it leads to from the subset. */
  private record Branch(Block block, List<Integer> targets) {}

  private final StraightEoca eoca;
  private final Budget budget;
  private final Map<StateSet, StateSet> shared = new HashMap<>();
  private StateSet current = StateSet.EMPTY;
  private Map<String, List<Branch>> branches = Map.of();

  SubsetSteps(StraightEoca eoca, Budget budget) {
    this.eoca = eoca;
    this.budget = budget;
  }

  @Override
  public void split(
      StateSet subset, String letter, PairSet pairs, BiConsumer<StateSet, PairSet> part) {
    PeriodicRelation relation = (PeriodicRelation) pairs;
    if (!subset.equals(current)) {
      branches = branchesOf(subset);
      current = subset;
    }
    List<Branch> candidates = branches.getOrDefault(letter, List.of());
    if (candidates.isEmpty()) {
      part.accept(StateSet.EMPTY, relation);
      return;
    }
    Map<StateSet, List<Block>> parts = new LinkedHashMap<>();
    BiConsumer<List<Branch>, Block> collect =
        (taken, block) ->
            parts.computeIfAbsent(targetsOf(taken), unused -> new ArrayList<>(1)).add(block);
    for (Block block : relation.blocks()) {
      if (block.shifts().isSingle()) {
        long shift = block.shifts().min();
        cut(
            block.from(),
            candidates,
            other -> other.domainAt(shift),
            (taken, from) -> collect.accept(taken, new Block(from, block.to(), block.shifts())));
      } else {
        cut(
            block.from(),
            candidates,
            Block::from,
            (taken, from) ->
                cutByShifts(new Block(from, block.to(), block.shifts()), taken, collect));
      }
    }
    parts.forEach((next, blocks) -> part.accept(next, PeriodicRelation.of(blocks)));
  }

  private void cutByShifts(
      Block block, List<Branch> candidates, BiConsumer<List<Branch>, Block> collect) {
    BiConsumer<List<Branch>, Shifts> cutByExit =
        (fitting, shifts) ->
            cut(
                block.to(),
                fitting,
                Block::to,
                (taken, to) -> collect.accept(taken, new Block(block.from(), to, shifts)));
    if (candidates.stream().allMatch(branch -> branch.block().shifts().isAll())) {
      cutByExit.accept(candidates, block.shifts());
      return;
    }
    cut(
        block.shifts().up(),
        candidates,
        other -> other.shifts().up(),
        (fitting, up) -> cutByExit.accept(fitting, Shifts.upward(up)));
    cut(
        block.shifts().down(),
        candidates,
        other -> other.shifts().down(),
        (fitting, down) -> cutByExit.accept(fitting, Shifts.upward(down).negate()));
  }

  private void cut(
      PeriodicSet whole,
      List<Branch> candidates,
      Function<Block, PeriodicSet> aspect,
      BiConsumer<List<Branch>, PeriodicSet> cell) {
    budget.tick();
    List<PeriodicSet> sets = new ArrayList<>(candidates.size());
    for (Branch branch : candidates) {
      sets.add(aspect.apply(branch.block()));
    }
    for (Map.Entry<BitSet, PeriodicSet> part : Partition.of(whole, sets, budget).entrySet()) {
      BitSet members = part.getKey();
      List<Branch> taken = new ArrayList<>(members.cardinality());
      for (int index = members.nextSetBit(0); index >= 0; index = members.nextSetBit(index + 1)) {
        taken.add(candidates.get(index));
      }
      cell.accept(taken, part.getValue());
    }
  }

  private StateSet targetsOf(List<Branch> taken) {
    List<Integer> targets = new ArrayList<>();
    for (Branch branch : taken) {
      targets.addAll(branch.targets());
    }
    return shared.computeIfAbsent(StateSet.of(targets), subset -> subset);
  }

  private Map<String, List<Branch>> branchesOf(StateSet subset) {
    Map<String, Map<Block, List<Integer>>> targets = new HashMap<>();
    for (int index = 0; index < subset.size(); index++) {
      budget.tick();
      for (Edge edge : eoca.edges(subset.get(index))) {
        Map<Block, List<Integer>> byBlock =
            targets.computeIfAbsent(edge.letter(), unused -> new LinkedHashMap<>());
        for (Block block :
            edge.pairs() instanceof SearchedPairs ? List.<Block>of() : edge.relation().blocks()) {
          byBlock.computeIfAbsent(block, unused -> new ArrayList<>()).add(edge.target());
        }
      }
    }
    Map<String, List<Branch>> byLetter = new HashMap<>();
    targets.forEach(
        (letter, byBlock) -> {
          List<Branch> list = new ArrayList<>(byBlock.size());
          byBlock.forEach((block, states) -> list.add(new Branch(block, states)));
          byLetter.put(letter, list);
        });
    return byLetter;
  }
}
