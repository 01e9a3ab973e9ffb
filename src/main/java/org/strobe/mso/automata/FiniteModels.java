package org.strobe.mso.automata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.strobe.budget.Meter;
import org.strobe.dfa.Deterministic;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Lasso;
import org.strobe.dfa.OnDemand;
import org.strobe.dfa.Track;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Node;
import org.strobe.mso.core.Shape;
import org.strobe.mso.core.Substitution;
import org.strobe.mso.linear.Tracks;
import org.strobe.strategy.FormulaStrategy;

/**
 * Looks for values that satisfy a conjunction about numbers and finite sets. Whole automata go on
 * until they have the answer. In their pauses a search makes only the states that it meets, which
 * is far faster where a model is short or the conjuncts leave one another little room.
 */
final class FiniteModels {
  private final FormulaAutomata automata;
  private final Substitution substitution;
  private final long patience;
  private final Meter meter;

  /** Nodes that the search has failed to compile in passing. */
  private final Set<Node> costly = new HashSet<>();

  FiniteModels(FormulaAutomata automata, Substitution substitution, long patience, Meter meter) {
    this.automata = automata;
    this.substitution = substitution;
    this.patience = patience;
    this.meter = meter;
  }

  /** If there is a model, the way to one. Its word may have more tracks than the conjuncts. */
  Optional<Supplier<Lasso>> find(List<Core> conjuncts) {
    int unusedIndex = Cores.unusedIndex(conjuncts);
    return meter.racing(
        () -> byWholeAutomata(conjuncts, unusedIndex),
        Math.min(patience, FormulaStrategy.FIRST_TURN),
        FormulaStrategy.Shortcut.ON_DEMAND,
        spent ->
            meter.within(
                Math.max(FormulaStrategy.FIRST_TURN, spent / FormulaStrategy.WHOLE_TO_LAZY_STEPS),
                () -> onDemand(conjuncts, unusedIndex)));
  }

  /**
   * An existential conjunct whose projection is costly is opened instead: its variables become
   * free, which leaves the answer as it is.
   */
  private Optional<Supplier<Lasso>> byWholeAutomata(List<Core> conjuncts, int unusedIndex) {
    List<Dfa> factors = new ArrayList<>();
    for (Core conjunct : FormulaAutomata.lightestFirst(conjuncts)) {
      Optional<Dfa> factor =
          meter.within(canOpen(conjunct) ? patience : Long.MAX_VALUE, () -> automata.of(conjunct));
      if (factor.isEmpty()) {
        Substitution.Opened opened = substitution.open(conjunct, unusedIndex);
        return byWholeAutomata(
            Core.replaced(conjuncts, conjunct, opened.body().conjuncts()),
            unusedIndex + opened.bound().length);
      } else if (factor.get().isConstant(false)) {
        return Optional.empty();
      }
      factors.add(factor.get());
    }
    return Schedule.model(Cores.freeIn(conjuncts), factors, patience, meter);
  }

  private static boolean canOpen(Core conjunct) {
    return conjunct.isExistential() && Track.areFinite(conjunct.shape().parts().get(0).tracks());
  }

  private Optional<Supplier<Lasso>> onDemand(List<Core> conjuncts, int unusedIndex) {
    for (Core conjunct : conjuncts) {
      if (canOpen(conjunct) && !automata.has(conjunct.node())) {
        Substitution.Opened opened = substitution.open(conjunct, unusedIndex);
        return onDemand(
            Core.replaced(conjuncts, conjunct, opened.body().conjuncts()),
            unusedIndex + opened.bound().length);
      }
    }
    return OnDemand.word(all(conjuncts, new HashMap<>()), Cores.freeIn(conjuncts), meter)
        .map(word -> () -> word);
  }

  /** The smallest come first, so that letters are ruled out before the large ones are asked. */
  private Deterministic all(List<Core> conjuncts, Map<Node, Deterministic> made) {
    List<Dfa> whole = new ArrayList<>();
    List<Deterministic> others = new ArrayList<>();
    for (Core conjunct : FormulaAutomata.lightestFirst(conjuncts)) {
      Deterministic factor = lazily(conjunct, made);
      if (factor instanceof Dfa dfa) {
        whole.add(dfa);
      } else {
        others.add(factor);
      }
    }
    whole.sort(Comparator.comparingInt(Dfa::states));
    others.addAll(0, ProductOrder.withInvariantsJoined(whole, meter));
    return others.stream()
        .reduce((left, right) -> OnDemand.and(left, right, meter))
        .orElse(Dfa.constant(true));
  }

  /** A formula whose parts have whole automata gets one too, if that is cheap. */
  private Deterministic lazily(Core formula, Map<Node, Deterministic> made) {
    Node node = formula.node();
    List<Core> parts = partsOf(node);
    if (automata.has(node) || parts.isEmpty() || !Track.areFinite(Cores.freeIn(parts))) {
      return automata.of(formula);
    }
    if (!made.containsKey(node)) {
      boolean partsAreWhole = true;
      for (Core part : parts) {
        partsAreWhole &= automata.has(part.node()) || lazily(part, made) instanceof Dfa;
      }
      if (partsAreWhole && !costly.contains(node)) {
        Optional<Dfa> whole =
            meter.within(FormulaStrategy.STEPS_IN_PASSING, () -> automata.of(formula));
        if (whole.isPresent()) {
          return whole.get();
        }
        costly.add(node);
      }
      made.put(node, ofParts(node, parts, made));
    }
    int[] tracks = formula.tracks();
    return OnDemand.view(
        Objects.requireNonNull(made.get(node)),
        track -> tracks[Track.index(track)],
        formula.negated());
  }

  private static List<Core> partsOf(Node node) {
    return node.shape() instanceof Shape.Exists exists
        ? exists.body().conjuncts()
        : node.shape().parts();
  }

  private Deterministic ofParts(Node node, List<Core> parts, Map<Node, Deterministic> made) {
    if (node.shape() instanceof Shape.Exists exists) {
      int[] free = exists.free();
      return OnDemand.view(
          OnDemand.exists(all(parts, made), Tracks.of(exists.bound()), meter),
          track -> Tracks.local(free, track),
          false);
    }
    return node.shape() instanceof Shape.Conjunction
        ? all(parts, made)
        : OnDemand.iff(lazily(parts.get(0), made), lazily(parts.get(1), made), meter);
  }
}
