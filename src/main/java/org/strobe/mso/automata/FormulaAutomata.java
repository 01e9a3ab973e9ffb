package org.strobe.mso.automata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.strobe.arith.Checked;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Lasso;
import org.strobe.dfa.Product;
import org.strobe.dfa.Track;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Node;
import org.strobe.mso.core.Shape;
import org.strobe.mso.core.Substitution;
import org.strobe.mso.linear.Tracks;
import org.strobe.strategy.FormulaStrategy;

/** Büchi's theorem: the automaton of a core formula, made once for each node. */
public final class FormulaAutomata {

  private final Meter meter;
  private final FiniteModels models;
  private final InfiniteQuantifiers infinite;
  private final Map<Node, Dfa> compiled = new HashMap<>();

  /**
   * {@code patience} is the steps that a projection gets where only emptiness is asked, and it is
   * optional.
   */
  public FormulaAutomata(Substitution substitution, Meter meter, long patience) {
    models = new FiniteModels(this, substitution, patience, meter);
    infinite = new InfiniteQuantifiers(this, substitution, patience, meter);
    this.meter = meter;
  }

  /** A short word that satisfies the formula, with finite sets if they can be. */
  public Optional<Lasso> model(Core formula) {
    return Track.areFinite(formula.tracks())
        ? models.find(formula.conjuncts()).map(Supplier::get)
        : infinite.model(formula.conjuncts());
  }

  /** For a formula whose free sets are all finite. */
  public Dfa of(Core formula) {
    Dfa dfa = compiled.get(formula.node());
    if (dfa == null) {
      dfa = compile(formula.node());
      compiled.put(formula.node(), dfa);
    }
    dfa = dfa.renamed(formula.tracks());
    return formula.negated() ? dfa.complement() : dfa;
  }

  boolean has(Node node) {
    return compiled.containsKey(node);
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
      return Product.iff(of(equivalence.left()), of(equivalence.right()), meter);
    } else if (shape instanceof Shape.Exists exists && !Track.areFinite(exists.body().tracks())) {
      int[] free = exists.free();
      return infinite
          .exists(free, exists.body().conjuncts())
          .renamed(track -> Tracks.local(free, track));
    } else if (shape instanceof Shape.Exists exists && node.tracks().length == 0) {
      return Dfa.constant(models.find(exists.body().conjuncts()).isPresent());
    } else if (shape instanceof Shape.Exists exists) {
      int[] free = exists.free();
      return conjunction(exists.body().conjuncts(), Tracks.of(exists.bound()))
          .renamed(track -> Tracks.local(free, track));
    }
    return AtomAutomata.of(node, meter);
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
    return Schedule.exists(bound, factors, meter);
  }

  /**
   * The sentences take turns of growing length, so that a hard one cannot hide an easy false one.
   */
  private boolean allHold(List<Core> sentences) {
    List<Core> open = lightestFirst(sentences);
    for (long turn = FormulaStrategy.FIRST_TURN;
        open.size() > 1;
        turn = Checked.cappedProduct(turn, 4)) {
      List<Core> unfinished = new ArrayList<>();
      for (Core sentence : open) {
        Optional<Dfa> outcome = meter.within(turn, () -> of(sentence));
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

  static List<Core> lightestFirst(List<Core> formulas) {
    List<Core> sorted = new ArrayList<>(formulas);
    sorted.sort(Comparator.comparingLong(formula -> formula.node().weight()));
    return sorted;
  }
}
