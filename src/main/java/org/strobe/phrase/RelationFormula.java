package org.strobe.phrase;

import static org.strobe.formula.Term.X;
import static org.strobe.formula.Term.X_NEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.arith.Block;
import org.strobe.arith.BlockMerging;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.scaled.ScaledRelation;
import org.strobe.strategy.AdviceStrategy;

/**
 * Short quantifier-free formulas for relations. Large constants stay as they are. A relation holds
 * distances from {@code lowest}, and its formula speaks of the values.
 */
public final class RelationFormula {

  private RelationFormula() {}

  /** An equivalent formula in x and x'. */
  public static Formula of(PairSet pairs, long lowest, Budget budget) {
    return given(PeriodicSet.ALL, pairs, lowest, budget);
  }

  /** One formula for each block; their disjunction is the relation. */
  public static List<Formula> progressions(PeriodicRelation relation, long lowest, Budget budget) {
    return shortBlocks(relation, budget).stream().map(block -> of(block, lowest)).toList();
  }

  /** The relation in blocks whose sets are as simple as could be found. */
  public static List<Block> shortBlocks(PeriodicRelation relation, Budget budget) {
    return blocks(PeriodicSet.ALL, relation, budget);
  }

  /** A formula that agrees with the relation wherever x is one of the given values. */
  public static Formula given(PeriodicSet values, PairSet pairs, long lowest, Budget budget) {
    return pairs instanceof PeriodicRelation relation
        ? of(blocksGiven(values, relation, budget), values, lowest, budget)
        : ScaledFormula.of((ScaledRelation) pairs, lowest);
  }

  /** Simple blocks that agree with the relation wherever x is one of the given values. */
  public static List<Block> blocksGiven(
      PeriodicSet values, PeriodicRelation relation, Budget budget) {
    return blocks(values, relation, budget).stream()
        .map(RelationFormula::withoutVagueSteps)
        .toList();
  }

  /**
   * A formula for the blocks. For two of them, it may differ where x is none of the given values.
   */
  public static Formula of(List<Block> blocks, PeriodicSet values, long lowest, Budget budget) {
    return Saturation.of(blocks, values, lowest, budget)
        .orElseGet(() -> Phrases.or(blocks.stream().map(block -> of(block, lowest)).toList()));
  }

  /**
   * A step without its test of x', if that is shorter and lets in only values outside {@code
   * mattering}.
   */
  public static Block withoutIdleTest(Block block, PeriodicSet mattering) {
    Block open = new Block(block.from(), PeriodicSet.ALL, block.shifts());
    return !block.shifts().isAll()
            && length(open) < length(block)
            && Outcome.of(() -> !open.image(PeriodicSet.ALL).minus(block.to()).meets(mattering))
                .orElse(false)
        ? open
        : block;
  }

  /** Where x' is one value, a bound on the step is better said of x. */
  private static Block withoutVagueSteps(Block block) {
    if (!block.to().isSingle() || block.shifts().isAll() || block.shifts().isSingle()) {
      return block;
    }
    Block ofX = new Block(block.preimage(block.to()), block.to(), Shifts.ALL);
    return Phrases.length(of(ofX, 0)) <= Phrases.length(of(block, 0)) ? ofX : block;
  }

  /** A formula in x and x' for one progression. */
  public static Formula of(Block block, long lowest) {
    Formula from = SetFormula.of(block.from(), X, lowest);
    long modulus = block.shifts().up().period();
    Optional<PeriodicSet> residues = block.shifts().residues();
    if (residues.isPresent()
        && residues.get().isSingle()
        && block.to().shift(lowest).equals(PeriodicSet.range(0, modulus - 1))
        && block.to().min() == -lowest) {
      long turn = residues.get().min();
      Term sum = Phrases.plus(X, turn > modulus / 2 ? turn - modulus : turn);
      Term wrapped = new Term.Binary(sum, Term.Operator.REMAINDER, new Term.Literal(modulus));
      return Phrases.and(
          List.of(from, new Formula.Compare(X_NEXT, Formula.Comparison.EQUAL, wrapped)));
    }
    return Phrases.and(
        List.of(from, ShiftFormula.of(block.shifts()), SetFormula.of(block.to(), X_NEXT, lowest)));
  }

  /**
   * How hard a block's formula is to read. Of two that are equally long, one that says exactly how
   * the value moves beats one that tests the old value.
   */
  static int length(Block block) {
    boolean vague = !block.shifts().isAll() && !block.shifts().isSingle();
    return Phrases.length(of(block, 0)) + (block.from().isAll() ? 0 : 2) + (vague ? 1 : 0);
  }

  private static int length(List<Block> blocks) {
    return blocks.stream().mapToInt(block -> 1 + length(block)).sum();
  }

  /** The shortest of three covers: as it stands, merged, and merged for the given values. */
  private static List<Block> blocks(PeriodicSet values, PeriodicRelation relation, Budget budget) {
    List<List<Block>> covers = new ArrayList<>();
    if (relation.blocks().size() <= AdviceStrategy.BLOCKS_TO_POLISH) {
      // The covers that were found before an obstacle still count.
      Outcome.obstacleTo(() -> addCovers(values, relation, budget, covers));
    }
    return covers.isEmpty() ? relation.blocks() : covers.get(covers.size() - 1);
  }

  /**
   * Adds covers that are no longer than the relation's own blocks, each shorter than the one
   * before.
   */
  private static void addCovers(
      PeriodicSet values, PeriodicRelation relation, Budget budget, List<List<Block>> shorter) {
    PeriodicRelation asked = PeriodicRelation.from(values);
    PeriodicRelation required = relation.intersect(asked, budget);
    PeriodicRelation forbidden = asked.minus(relation, budget);
    List<List<Block>> covers = new ArrayList<>();
    covers.add(BlockMerging.cover(required, forbidden, budget));
    if (!values.isAll()) {
      covers.add(BlockMerging.cover(relation, forbidden, budget));
    }
    covers.add(relation.blocks());
    int least = length(relation.blocks()) + 1;
    for (List<Block> cover : covers) {
      List<Block> loose =
          cover.stream().map(block -> BlockLoosening.of(block, forbidden, budget)).toList();
      List<Block> needed = BlockMerging.withoutRedundant(loose, required, budget);
      int length = length(needed);
      if (length < least) {
        shorter.add(needed);
        least = length;
      }
    }
  }
}
