package org.strobe.mso.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Product;
import org.strobe.dfa.Track;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Shape;
import org.strobe.mso.linear.Tracks;
import org.strobe.omega.OmegaLanguage;
import org.strobe.strategy.FormulaStrategy;

/**
 * The languages of formulas whose free sets may be infinite, made once for each node and sign.
 * Negations are pushed down to the quantifiers, so that only an alternation needs a complement.
 */
final class OmegaFormulas {
  private final FormulaAutomata finite;
  private final Meter meter;
  private final Map<Core, OmegaLanguage> compiled = new HashMap<>();

  private final Set<Core> underWay = new HashSet<>();

  OmegaFormulas(FormulaAutomata finite, Meter meter) {
    this.finite = finite;
    this.meter = meter;
  }

  /** The language, unless that takes more than the given steps, or work on it has been paused. */
  Optional<OmegaLanguage> ifCheap(Core formula, long steps) {
    return underWay.contains(formula.within(formula.tracks()))
        ? Optional.empty()
        : meter.within(steps, () -> of(formula));
  }

  OmegaLanguage of(Core formula) {
    int[] tracks = formula.tracks();
    if (Track.areFinite(tracks)) {
      return OmegaLanguage.of(finite.of(formula));
    }
    Core key = formula.within(tracks);
    OmegaLanguage language = compiled.get(key);
    if (language == null) {
      boolean first = underWay.add(key);
      try {
        language = compile(key);
      } finally {
        if (first) {
          underWay.remove(key);
        }
      }
      compiled.put(key, language);
      language.weak().ifPresent(dfa -> compiled.put(key.not(), OmegaLanguage.of(dfa.complement())));
    }
    return language.renamed(track -> tracks[Track.index(track)]);
  }

  /** Ends early with one that is plainly empty. */
  List<OmegaLanguage> conjuncts(List<Core> formulas) {
    List<OmegaLanguage> languages = new ArrayList<>();
    for (Core formula : FormulaAutomata.lightestFirst(formulas)) {
      OmegaLanguage language = of(formula);
      if (language.isPlainlyEmpty()) {
        return List.of(language);
      }
      languages.add(language);
    }
    return languages;
  }

  /**
   * The given languages, with the weak ones as one that is free of those bound tracks that it
   * cheaply can be.
   */
  List<OmegaLanguage> multiplied(List<OmegaLanguage> factors, int[] bound) {
    List<Dfa> weak = new ArrayList<>();
    List<OmegaLanguage> others = new ArrayList<>();
    int[] unshared = bound;
    for (OmegaLanguage factor : factors) {
      factor.weak().ifPresentOrElse(weak::add, () -> others.add(factor));
      unshared = factor.weak().isPresent() ? unshared : Tracks.minus(unshared, factor.tracks());
    }
    Dfa product =
        Schedule.narrowed(unshared, weak, FormulaStrategy.STEPS_FOR_AN_OPTIONAL_PROJECTION, meter);
    if (product.isConstant(false)) {
      others.clear();
    }
    if (others.isEmpty() || !product.isConstant(true)) {
      others.add(0, OmegaLanguage.of(product));
    }
    return others;
  }

  private OmegaLanguage compile(Core formula) {
    Shape shape = formula.shape();
    if (shape instanceof Shape.Conjunction) {
      return formula.negated()
          ? union(formula.disjuncts().stream().map(this::of).toList())
          : intersection(conjuncts(formula.conjuncts()));
    } else if (shape instanceof Shape.Equivalence equivalence) {
      return equivalence(equivalence.left(), equivalence.right().notIf(formula.negated()));
    } else if (formula.negated()) {
      return of(formula.not()).complement(meter);
    } else if (shape instanceof Shape.Exists exists) {
      int[] free = exists.free();
      return exists(Tracks.of(exists.bound()), conjuncts(exists.body().conjuncts()))
          .renamed(track -> Tracks.local(free, track));
    }
    return OmegaLanguage.of(AtomAutomata.of(formula.node(), meter));
  }

  private OmegaLanguage intersection(List<OmegaLanguage> operands) {
    return OmegaLanguage.and(multiplied(operands, Tracks.NONE), meter);
  }

  private OmegaLanguage union(List<OmegaLanguage> operands) {
    List<OmegaLanguage> others = new ArrayList<>();
    List<Dfa> weakOpposites = new ArrayList<>();
    for (OmegaLanguage operand : operands) {
      operand
          .weak()
          .ifPresentOrElse(dfa -> weakOpposites.add(dfa.complement()), () -> others.add(operand));
    }
    Dfa weak = Schedule.exists(Tracks.NONE, weakOpposites, meter).complement();
    if (others.isEmpty() || weak.isConstant(true)) {
      return OmegaLanguage.of(weak);
    }
    others.add(OmegaLanguage.of(weak));
    return OmegaLanguage.or(others, meter);
  }

  private OmegaLanguage equivalence(Core left, Core right) {
    List<OmegaLanguage> both = List.of(of(left), of(right));
    if (both.get(0).weak().isPresent() && both.get(1).weak().isPresent()) {
      return OmegaLanguage.of(
          Product.iff(both.get(0).weak().orElseThrow(), both.get(1).weak().orElseThrow(), meter));
    }
    return union(
        List.of(intersection(both), intersection(List.of(of(left.not()), of(right.not())))));
  }

  /** Numbers go one at a time, which keeps the sets of states small, and then all sets together. */
  private OmegaLanguage exists(int[] bound, List<OmegaLanguage> factors) {
    OmegaLanguage result = OmegaLanguage.and(multiplied(factors, bound), meter);
    for (int[] left = Tracks.common(result.tracks(), bound);
        left.length > 0;
        left = Tracks.common(result.tracks(), bound)) {
      int[] numbers = Track.NUMBER.among(left);
      result =
          result.exists(
              numbers.length == 0 ? left : new int[] {numbers[numbers.length - 1]}, meter);
    }
    return result;
  }
}
