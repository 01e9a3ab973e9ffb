package org.strobe.translate;

import static org.strobe.mso.Term.X;
import static org.strobe.mso.Term.X_NEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.arith.Block;
import org.strobe.arith.BlockMerging;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;
import org.strobe.mso.Formula;
import org.strobe.mso.Term;

/** Short quantifier-free formulas for sets and relations. Large constants stay as they are. */
public final class RelationFormula {
  /** More blocks than this are written as they are. */
  private static final int MAX_BLOCKS_TO_POLISH = 200;

  private RelationFormula() {}

  /** An equivalent formula in x and x'. */
  public static Formula of(Relation relation, Budget budget) {
    return given(PeriodicSet.ALL, relation, budget);
  }

  /** A formula that holds just when the variable lies in the set. */
  public static Formula of(PeriodicSet set, Term.Variable variable) {
    return SetFormula.of(set, variable);
  }

  /** One formula for each block; their disjunction is the relation. */
  public static List<Formula> progressions(Relation relation, Budget budget) {
    return shortBlocks(relation, budget).stream().map(RelationFormula::of).toList();
  }

  /** The relation in blocks whose sets are as simple as could be found. */
  public static List<Block> shortBlocks(Relation relation, Budget budget) {
    return blocks(PeriodicSet.ALL, relation, budget);
  }

  /** A formula that agrees with the relation wherever x is one of the given values. */
  static Formula given(PeriodicSet values, Relation relation, Budget budget) {
    return disjunction(blocks(values, relation, budget));
  }

  /** A formula in x and x' for one progression. */
  public static Formula of(Block block) {
    Formula from = SetFormula.of(block.from(), X);
    long modulus = block.shifts().up().period();
    Optional<PeriodicSet> residues = block.shifts().residues();
    if (residues.isPresent()
        && residues.get().isSingle()
        && block.to().equals(PeriodicSet.range(0, modulus - 1))) {
      long turn = residues.get().min();
      Term sum = Formulas.plus(X, turn > modulus / 2 ? turn - modulus : turn);
      Term wrapped = new Term.Binary(sum, Term.Operator.REMAINDER, new Term.Literal(modulus));
      return Formulas.and(
          List.of(from, new Formula.Compare(X_NEXT, Formula.Comparison.EQUAL, wrapped)));
    }
    return Formulas.and(
        List.of(from, ShiftFormula.of(block.shifts()), SetFormula.of(block.to(), X_NEXT)));
  }

  /**
   * Between equals, a formula that says exactly how the value moves beats one that tests the old
   * value.
   */
  static int length(Block block) {
    boolean vague = !block.shifts().isAll() && !block.shifts().isSingle();
    return Formulas.length(of(block)) + (block.from().isAll() ? 0 : 2) + (vague ? 1 : 0);
  }

  private static int length(List<Block> blocks) {
    return blocks.stream().mapToInt(block -> 1 + length(block)).sum();
  }

  private static Formula disjunction(List<Block> blocks) {
    return Formulas.or(blocks.stream().map(RelationFormula::of).toList());
  }

  /** The shortest of three covers: as it stands, merged, and merged for the given values. */
  private static List<Block> blocks(PeriodicSet values, Relation relation, Budget budget) {
    List<Block> best = relation.blocks();
    if (best.size() > MAX_BLOCKS_TO_POLISH) {
      return best;
    }
    try {
      Relation asked = Relation.from(values);
      Relation required = relation.intersect(asked, budget);
      Relation forbidden = asked.minus(relation, budget);
      List<List<Block>> covers = new ArrayList<>();
      covers.add(BlockMerging.cover(required, forbidden, budget));
      if (!values.isAll()) {
        covers.add(BlockMerging.cover(relation, forbidden, budget));
      }
      covers.add(relation.blocks());
      int least = length(best) + 1;
      for (List<Block> cover : covers) {
        List<Block> loose =
            cover.stream().map(block -> BlockLoosening.of(block, forbidden, budget)).toList();
        List<Block> needed = BlockMerging.withoutRedundant(loose, required, budget);
        int length = length(needed);
        if (length < least) {
          best = needed;
          least = length;
        }
      }
      return best;
    } catch (TooComplexException tooIrregular) {
      return best;
    }
  }
}
