package org.strobe.mso.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strobe.arith.Checked;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Product;
import org.strobe.dfa.Track;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Node;
import org.strobe.mso.core.Shape;
import org.strobe.mso.linear.Tracks;
import org.strobe.strategy.FormulaStrategy;

/** Büchi's theorem: the automaton of a core formula, made once for each node. */
public final class FormulaAutomata {

  private final Meter meter;
  private final long patience;
  private final Map<Node, Dfa> compiled = new HashMap<>();

  /**
   * {@code patience} is the steps that a projection gets where only emptiness is asked, and it is
   * optional.
   */
  public FormulaAutomata(Meter meter, long patience) {
    this.meter = meter;
    this.patience = patience;
  }

  public Dfa of(Core formula) {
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
      return Product.iff(of(equivalence.left()), of(equivalence.right()), meter);
    } else if (shape instanceof Shape.Exists exists && node.tracks().length == 0) {
      return Dfa.constant(isSatisfiable(exists.body().conjuncts()));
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
   * Whether a conjunction has a model. An existential conjunct whose projection is costly is opened
   * instead: its variables become free, which leaves the answer as it is.
   */
  private boolean isSatisfiable(List<Core> conjuncts) {
    List<Dfa> factors = new ArrayList<>();
    for (Core conjunct : lightestFirst(conjuncts)) {
      boolean existential = !conjunct.negated() && conjunct.shape() instanceof Shape.Exists;
      Optional<Dfa> factor =
          meter.within(existential ? patience : Long.MAX_VALUE, () -> of(conjunct));
      if (factor.isEmpty()) {
        return isSatisfiable(opened(conjunct, conjuncts));
      } else if (factor.get().isConstant(false)) {
        return false;
      }
      factors.add(factor.get());
    }
    return Schedule.isSatisfiable(Cores.freeIn(conjuncts), factors, patience, meter);
  }

  /**
   * The conjuncts with one quantifier's body in its place, renumbered to make room for its tracks.
   */
  private static List<Core> opened(Core quantifier, List<Core> conjuncts) {
    Shape.Exists exists = (Shape.Exists) quantifier.shape();
    int[] outer = Cores.freeIn(conjuncts);
    int[] inner = exists.body().tracks();
    int[] free = exists.free();
    int[] outerImages = new int[outer.length];
    int[] innerImages = new int[inner.length];
    int index = 0;
    int placed = 0;
    for (int i = 0; i < inner.length; i++) {
      int place = Arrays.binarySearch(free, inner[i]);
      for (;
          place >= 0 && placed < outer.length && outer[placed] <= quantifier.tracks()[place];
          placed++) {
        outerImages[placed] = Track.of(outer[placed]).at(index++);
      }
      innerImages[i] = place >= 0 ? outerImages[placed - 1] : Track.of(inner[i]).at(index++);
    }
    for (; placed < outer.length; placed++) {
      outerImages[placed] = Track.of(outer[placed]).at(index++);
    }
    List<Core> opened = new ArrayList<>(exists.body().on(innerImages).conjuncts());
    for (Core conjunct : conjuncts) {
      if (!conjunct.equals(quantifier)) {
        opened.add(conjunct.within(outer).on(outerImages));
      }
    }
    return opened;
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

  private static List<Core> lightestFirst(List<Core> formulas) {
    List<Core> sorted = new ArrayList<>(formulas);
    sorted.sort(Comparator.comparingLong(formula -> formula.node().weight()));
    return sorted;
  }
}
