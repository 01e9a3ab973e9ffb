package org.strobe.mso;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strobe.arith.Checked;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Effort;
import org.strobe.dfa.Product;

/** Büchi's theorem: the automaton of a core formula, made once for each node. */
final class Automata {
  /** The steps that each sentence of a conjunction gets in its first turn. */
  private static final long FIRST_TURN = 50_000;

  private final Effort effort;
  private final Map<Node, Dfa> compiled = new HashMap<>();

  Automata(Effort effort) {
    this.effort = effort;
  }

  Dfa of(Core formula) {
    Dfa dfa = compiled.get(formula.node());
    if (dfa == null) {
      dfa = compile(formula.node());
      compiled.put(formula.node(), dfa);
    }
    dfa = dfa.renamed(formula.tracks());
    return formula.negated() ? dfa.complement() : dfa;
  }

  private Dfa compile(Node node) {
    Shape shape = node.shape();
    if (shape instanceof Shape.Truth) {
      return Dfa.constant(true);
    } else if (shape instanceof Shape.Conjunction conjunction) {
      return node.tracks().length == 0
          ? Dfa.constant(allHold(conjunction.operands()))
          : conjunction(conjunction.operands(), Tracks.NONE);
    } else if (shape instanceof Shape.Equivalence equivalence) {
      return Product.iff(of(equivalence.left()), of(equivalence.right()), effort);
    } else if (shape instanceof Shape.Exists exists) {
      int[] free = exists.free();
      return conjunction(exists.body().conjuncts(), Tracks.of(exists.bound()))
          .renamed(track -> Tracks.local(free, track));
    }
    return AtomAutomata.of(node, effort);
  }

  private Dfa conjunction(List<Core> operands, int[] bound) {
    List<Dfa> factors = new ArrayList<>();
    for (Core operand : lightestFirst(operands)) {
      Dfa factor = of(operand);
      if (factor.isConstant(false)) {
        return factor;
      }
      factors.add(factor);
    }
    return Schedule.exists(bound, factors, effort);
  }

  /**
   * The sentences take turns of growing length, so that a hard one cannot hide an easy false one.
   */
  private boolean allHold(List<Core> sentences) {
    List<Core> open = lightestFirst(sentences);
    for (long turn = FIRST_TURN; open.size() > 1; turn = Checked.cappedProduct(turn, 4)) {
      List<Core> unfinished = new ArrayList<>();
      for (Core sentence : open) {
        Optional<Dfa> outcome = effort.attempt(turn, () -> of(sentence));
        if (outcome.isEmpty()) {
          unfinished.add(sentence);
        } else if (outcome.get().isConstant(false)) {
          return false;
        }
      }
      open = unfinished;
    }
    return open.isEmpty() || of(open.get(0)).isConstant(true);
  }

  private static List<Core> lightestFirst(List<Core> formulas) {
    List<Core> sorted = new ArrayList<>(formulas);
    sorted.sort(Comparator.comparingLong(formula -> formula.node().weight()));
    return sorted;
  }
}
