package org.strobe.mso.reachability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.dfa.Track;
import org.strobe.graph.StateSet;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Shape;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Tracks;
import org.strobe.mso.periodic.Elimination;
import org.strobe.mso.reachability.Breaches.Breach;
import org.strobe.mso.reachability.Breaches.Literal;
import org.strobe.silent.SilentClosure;
import org.strobe.silent.SilentGraph;

/**
 * Demands on sets that each tie at most two memberships together, as a graph with one counter. It
 * has two states for each set, for "holds the value" and "does not", and an edge where one forces
 * the other. As in 2-satisfiability, the demands can be met unless a path leads from a fact to what
 * is ruled out, or from a state to its opposite and back.
 */
final class Implications {
  /** A set, and whether it holds the value at hand. */
  private record Claim(int set, boolean member) {
    Claim opposite() {
      return new Claim(set, !member);
    }
  }

  /**
   * Where the first claim holds at {@link #source}, the second does at {@link #target}, if both
   * guards do.
   */
  private record Rule(Claim from, Claim to, PeriodicRelation pairs, Core withParameters) {}

  private final Arithmetic numbers;
  private final Cores cores;
  private final Budget budget;

  /** The values at the two ends of a path, and two on its way, in ascending tracks. */
  private final int source;

  private final int target;
  private final int second;
  private final int lastButOne;
  private final int between;

  /** Conditions on the parameters alone, under which the demands cannot be met. */
  private final List<Core> conflicts = new ArrayList<>();

  /** For each claim, the values of {@link #source} at which it must hold. */
  private final Map<Claim, Core> facts = new LinkedHashMap<>();

  private final List<Rule> rules = new ArrayList<>();
  private final SilentGraph graph = new SilentGraph();
  private final Map<Claim, Integer> states = new LinkedHashMap<>();
  private final Map<Claim, Integer> starts = new HashMap<>();
  private final SilentClosure closure;

  Implications(List<Breach> breaches, IntSupplier freshNumber, Arithmetic numbers, Budget budget) {
    this.numbers = numbers;
    this.cores = numbers.cores();
    this.budget = budget;
    source = freshNumber.getAsInt();
    second = freshNumber.getAsInt();
    between = freshNumber.getAsInt();
    lastButOne = freshNumber.getAsInt();
    target = freshNumber.getAsInt();
    breaches.forEach(this::add);
    for (Rule rule : rules) {
      graph.addMoves(state(rule.from()), rule.pairs(), state(rule.to()));
      graph.addMoves(
          state(rule.to().opposite()), rule.pairs().inverse(), state(rule.from().opposite()));
    }
    // Closing the moves only from where facts can hold leaves out much that is irregular.
    facts.forEach(
        (claim, values) -> {
          starts.put(claim, graph.addState());
          PeriodicSet possible =
              numbers.relation(withoutParameters(values), source, target).domain();
          graph.addMoves(
              Objects.requireNonNull(starts.get(claim)),
              PeriodicRelation.of(Block.move(possible, 0)),
              state(claim));
          state(claim.opposite());
        });
    closure = graph.closure(budget);
  }

  /**
   * A formula about the parameters that says that no sets meet the demands; nothing if it is out of
   * reach.
   */
  Optional<Core> unsatisfiable() {
    boolean finite =
        states.keySet().stream().anyMatch(claim -> Track.of(claim.set()) == Track.FINITE_SET);
    if ((finite && !hasLeastModel()) || !parametersCanBeLeftOut()) {
      return Optional.empty();
    }
    List<Core> ways = new ArrayList<>(conflicts);
    List<Claim> claims = new ArrayList<>(facts.keySet());
    claims.sort(Comparator.comparing(claim -> !claim.member()));
    for (int i = 0; i < claims.size(); i++) {
      // A path from one fact to the opposite of another has a mirror image, so each pair is tried
      // once.
      for (Claim other : claims.subList(i, claims.size())) {
        Core ruledOut =
            numbers.put(
                facts.getOrDefault(other, cores.truth(false)), source, Linear.variable(target));
        ways.add(
            numbers.exists(List.of(target), reached(claims.get(i), other.opposite()), ruledOut));
      }
    }
    for (Claim claim : states.keySet()) {
      if (claim.member()) {
        ways.add(
            Track.of(claim.set()) == Track.FINITE_SET
                ? numbers.isUnbounded(forced(claim), target, between)
                : cores.truth(contradictsItself(claim)));
      }
    }
    return Optional.of(cores.or(ways));
  }

  /**
   * The least sets that meet the demands, which must have no parameters and must be satisfiable.
   */
  Optional<Map<Integer, PeriodicSet>> leastModel() {
    if (!hasLeastModel()) {
      return Optional.empty();
    }
    Map<Integer, PeriodicSet> sets = new HashMap<>();
    for (Claim claim : states.keySet()) {
      if (claim.member()) {
        sets.put(claim.set(), numbers.relation(forced(claim), source, target).range());
      }
    }
    return Optional.of(sets);
  }

  private void add(Breach breach) {
    List<Literal> literals = new ArrayList<>(breach.literals());
    literals.sort(Comparator.comparing(literal -> !literal.member()));
    List<Core> conjuncts = new ArrayList<>(List.of(breach.guard()));
    List<Claim> claims = new ArrayList<>();
    for (Literal literal : literals) {
      conjuncts.add(numbers.equal(claims.isEmpty() ? source : target, literal.element()));
      claims.add(new Claim(literal.set(), literal.member()));
    }
    Core where = numbers.exists(breach.bound(), cores.and(conjuncts));
    if (claims.isEmpty()) {
      conflicts.add(where);
    } else if (claims.size() == 1) {
      facts.merge(claims.get(0).opposite(), where, cores::or);
    } else {
      Core plain = withoutParameters(where);
      List<Core> others = new ArrayList<>(where.conjuncts());
      others.removeAll(plain.conjuncts());
      rules.add(
          new Rule(
              claims.get(0),
              claims.get(1).opposite(),
              numbers.relation(plain, source, target),
              cores.and(others)));
    }
  }

  /** Those conjuncts that speak only of the two ends. */
  private Core withoutParameters(Core formula) {
    return cores.and(
        formula.conjuncts().stream()
            .filter(conjunct -> Tracks.minus(conjunct.tracks(), source, target).length == 0)
            .toList());
  }

  private int state(Claim claim) {
    return states.computeIfAbsent(claim, unused -> graph.addState());
  }

  /** Whether no rule asks for one of two memberships. */
  private boolean hasLeastModel() {
    return rules.stream().allMatch(rule -> rule.from().member());
  }

  private boolean mayLead(int from, Claim to) {
    return StateSet.EMPTY.with(state(to)).isWithin(closure.region(from));
  }

  private PeriodicRelation paths(int from, Claim to) {
    return mayLead(from, to)
        ? closure.from(from).orRaise().getOrDefault(state(to), PeriodicRelation.NONE)
        : PeriodicRelation.NONE;
  }

  /** That the facts of the one claim force the other at {@link #target}. */
  private Core reached(Claim fact, Claim claim) {
    Core path =
        hasParameters()
            ? pathWithParameters(fact, claim)
            : numbers
                .elimination()
                .formula(
                    paths(Objects.requireNonNull(starts.get(fact)), claim).simplified(budget),
                    source,
                    target);
    return numbers.exists(List.of(source), facts.getOrDefault(fact, cores.truth(false)), path);
  }

  private Core forced(Claim claim) {
    return cores.or(
        facts.keySet().stream().filter(Claim::member).map(fact -> reached(fact, claim)).toList());
  }

  private boolean contradictsItself(Claim claim) {
    return !hasLeastModel()
        && mayLead(state(claim), claim.opposite())
        && paths(state(claim.opposite()), claim)
            .domainAt(0)
            .meets(paths(state(claim), claim.opposite()).domainAt(0));
  }

  /** Whether some rule's guard speaks of an outer variable. */
  boolean hasParameters() {
    return rules.stream().anyMatch(rule -> !rule.withParameters().is(true));
  }

  /**
   * A guard that compares the value with a parameter cannot stand in the graph. It need not, where
   * all moves go one way and share it: a bound then holds on a whole path if it does at both ends,
   * and the path of a single move is known from its ends. A move and its reverse are as good, as no
   * path needs both.
   */
  private boolean parametersCanBeLeftOut() {
    if (!hasParameters()) {
      return true;
    }
    Set<Integer> directions = new HashSet<>();
    Set<Core> atSources = new HashSet<>();
    Set<Core> atTargets = new HashSet<>();
    for (Rule rule : rules) {
      if (!shiftsOf(rule).isSingle() || !rule.from().member() || !rule.to().member()) {
        return false;
      }
      directions.add(Long.signum(amountOf(rule)));
      atSources.add(atSource(rule));
      atTargets.add(
          numbers.put(
              rule.withParameters(), source, Linear.variable(target).plus(-amountOf(rule))));
    }
    if (directions.containsAll(Set.of(-1, 1))) {
      return rules.size() == 2
          && amountOf(rules.get(0)) == -amountOf(rules.get(1))
          && rules.stream()
              .allMatch(
                  rule -> rule.from().equals(rules.get(0).to()) && rule.to().equals(rule.from()));
    }
    return (atSources.size() == 1 || atTargets.size() == 1)
        && (rules.size() == 1 || otherThanBounds(rules.get(0)).is(true));
  }

  private static long amountOf(Rule rule) {
    return shiftsOf(rule).min();
  }

  private static Shifts shiftsOf(Rule rule) {
    return rule.pairs().blocks().stream().map(Block::shifts).reduce(Shifts.NONE, Shifts::union);
  }

  private Core atSource(Rule rule) {
    return numbers.put(rule.withParameters(), target, Linear.variable(source).plus(amountOf(rule)));
  }

  private Core otherThanBounds(Rule rule) {
    return cores.and(
        atSource(rule).conjuncts().stream()
            .filter(
                conjunct ->
                    !(conjunct.shape() instanceof Shape.Bound bound)
                        || (bound.exact() && conjunct.negated()))
            .toList());
  }

  /** No move, one, or a first and a last one with a path between them. */
  private Core pathWithParameters(Claim from, Claim to) {
    List<Core> ways =
        new ArrayList<>(
            List.of(
                from.equals(to)
                    ? numbers.equal(target, Linear.variable(source))
                    : cores.truth(false)));
    for (Rule first : rules.stream().filter(rule -> rule.from().equals(from)).toList()) {
      ways.add(first.to().equals(to) ? step(first, source, target) : cores.truth(false));
      for (Rule last : rules) {
        if (last.to().equals(to)
            && Long.signum(amountOf(first)) * Long.signum(amountOf(last)) >= 0) {
          ways.add(
              numbers.exists(
                  List.of(second, lastButOne),
                  step(first, source, second),
                  middle(first, last),
                  step(last, lastButOne, target)));
        }
      }
    }
    return cores.or(ways);
  }

  /** The path from after the first move to before the last, in their direction. */
  private Core middle(Rule first, Rule last) {
    boolean rises = amountOf(first) > 0 || amountOf(last) > 0;
    Shifts way =
        rises
            ? Shifts.atLeast(0)
            : amountOf(first) == 0 && amountOf(last) == 0 ? Shifts.ALL : Shifts.atLeast(0).negate();
    PeriodicRelation pairs =
        paths(state(first.to()), last.from())
            .intersect(PeriodicRelation.shifting(way), budget)
            .simplified(budget);
    Elimination phrasing = numbers.elimination();
    Core broken = numbers.put(otherThanBounds(last).not(), source, Linear.variable(between));
    Core brokenOnTheWay =
        numbers.exists(
            List.of(between),
            broken,
            phrasing.formula(pairs, second, between),
            phrasing.formula(pairs, between, lastButOne));
    return cores.and(phrasing.formula(pairs, second, lastButOne), brokenOnTheWay.not());
  }

  private Core step(Rule rule, int from, int to) {
    return cores.and(
        numbers.elimination().formula(rule.pairs(), from, to),
        numbers.put(atSource(rule), source, Linear.variable(from)));
  }
}
