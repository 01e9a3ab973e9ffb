package org.strobe.mso.reachability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.budget.Meter;
import org.strobe.dfa.Track;
import org.strobe.mso.core.Atoms;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Shape;
import org.strobe.mso.core.Substitution;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Tracks;

/**
 * Lists the ways in which a formula about some sets can fail, if each takes at most two tests of
 * membership. That is so however a rule is spelled: by implication, contraposition, cases or helper
 * variables.
 */
final class Breaches {
  /** That a term is a member of a set, or else that it is a natural outside it. */
  record Literal(int set, boolean member, Linear element) {}

  /**
   * Some values of the bound numbers satisfy the guard, which speaks of none of the sets, and the
   * literals.
   */
  record Breach(List<Integer> bound, Core guard, List<Literal> literals) {}

  private final Cores cores;
  private final Atoms atoms;
  private final Substitution substitution;
  private final Meter meter;
  private int unusedIndex;

  /**
   * The formulas' free sets are just those in question. Indices from the given one on are free for
   * use.
   */
  Breaches(Cores cores, Atoms atoms, Substitution substitution, int unusedIndex, Meter meter) {
    this.cores = cores;
    this.atoms = atoms;
    this.substitution = substitution;
    this.unusedIndex = unusedIndex;
    this.meter = meter;
  }

  static boolean mentionsSets(Core formula) {
    return Track.NUMBER.among(formula.tracks()).length < formula.tracks().length;
  }

  int freshNumber() {
    return Track.NUMBER.at(unusedIndex++);
  }

  Substitution.Opened open(Core quantifier) {
    Substitution.Opened opened = substitution.open(quantifier, unusedIndex);
    unusedIndex += opened.bound().length;
    return opened;
  }

  Optional<List<Breach>> of(Core formula) {
    return ways(formula.not());
  }

  /** The ways in which the formula can hold. */
  private Optional<List<Breach>> ways(Core formula) {
    meter.step();
    if (!mentionsSets(formula)) {
      return Optional.of(
          formula.is(false) ? List.of() : List.of(new Breach(List.of(), formula, List.of())));
    } else if (formula.shape() instanceof Shape.Member) {
      return Optional.of(membership(formula));
    } else if (formula.shape() instanceof Shape.Inclusion inclusion) {
      return formula.negated()
          ? Optional.of(List.of(surplus(formula.tracks(), inclusion.reversed())))
          : Optional.empty();
    } else if (formula.shape() instanceof Shape.Exists) {
      return quantified(formula);
    }
    return formula.alternatives().isEmpty() ? all(formula.conjuncts()) : any(formula);
  }

  /** No set holds a negative term. */
  private List<Breach> membership(Core test) {
    List<Breach> ways = new ArrayList<>();
    ways.add(
        new Breach(
            List.of(),
            cores.truth(true),
            List.of(new Literal(test.set(), !test.negated(), test.element()))));
    Core negative = atoms.natural(test.element()).not();
    if (test.negated() && !negative.is(false)) {
      ways.add(new Breach(List.of(), negative, List.of()));
    }
    return ways;
  }

  private Breach surplus(int[] sets, boolean reversed) {
    int each = freshNumber();
    Linear element = Linear.variable(each);
    return new Breach(
        List.of(each),
        cores.truth(true),
        List.of(new Literal(sets[0], !reversed, element), new Literal(sets[1], reversed, element)));
  }

  /** A negated quantifier is as good as any other if equations fix its variables. */
  private Optional<List<Breach>> quantified(Core quantifier) {
    Substitution.Opened opened = open(quantifier);
    if (Track.NUMBER.among(opened.bound()).length < opened.bound().length) {
      return Optional.empty();
    } else if (quantifier.negated()) {
      Core solved = substitution.solving(opened.bound(), opened.body());
      return Tracks.common(solved.tracks(), opened.bound()).length == 0
          ? ways(solved.not())
          : Optional.empty();
    }
    Breach variables = new Breach(Tracks.toList(opened.bound()), cores.truth(true), List.of());
    return ways(opened.body()).flatMap(inner -> both(List.of(variables), inner));
  }

  private Optional<List<Breach>> all(List<Core> conjuncts) {
    Optional<List<Breach>> ways = ways(cores.truth(true));
    for (Core conjunct : conjuncts) {
      ways = ways.flatMap(known -> ways(conjunct).flatMap(further -> both(known, further)));
    }
    return ways;
  }

  /**
   * A way that speaks of no set excludes the others, so that the two sides of a choice never meet.
   */
  private Optional<List<Breach>> any(Core formula) {
    List<Core> alternatives = formula.alternatives().stream().map(cores::and).toList();
    Core plain =
        cores.or(alternatives.stream().filter(alternative -> !mentionsSets(alternative)).toList());
    List<Breach> ways = new ArrayList<>(ways(plain).orElseThrow());
    for (Core alternative : alternatives) {
      Optional<List<Breach>> further =
          mentionsSets(alternative)
              ? all(List.of(plain.not(), alternative))
              : Optional.of(List.of());
      if (further.isEmpty()) {
        return further;
      }
      ways.addAll(further.get());
    }
    return Optional.of(ways);
  }

  private Optional<List<Breach>> both(List<Breach> left, List<Breach> right) {
    List<Breach> ways = new ArrayList<>();
    for (Breach one : left) {
      for (Breach other : right) {
        meter.step();
        Core guard = cores.and(one.guard(), other.guard());
        List<Literal> literals =
            Stream.concat(one.literals().stream(), other.literals().stream()).distinct().toList();
        if (guard.is(false)
            || literals.stream()
                .anyMatch(
                    test ->
                        literals.contains(
                            new Literal(test.set(), !test.member(), test.element())))) {
          continue;
        } else if (literals.size() > 2) {
          return Optional.empty();
        }
        ways.add(
            new Breach(
                Stream.concat(one.bound().stream(), other.bound().stream()).toList(),
                guard,
                literals));
      }
    }
    return Optional.of(ways);
  }
}
