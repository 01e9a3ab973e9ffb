package org.strobe.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Edges;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.FreshNames;
import org.strobe.formula.Argument;
import org.strobe.formula.Formula;
import org.strobe.formula.Predicate;
import org.strobe.formula.Term;
import org.strobe.graph.Numbering;
import org.strobe.graph.StateSet;
import org.strobe.machine.StrongAutomaton;
import org.strobe.phrase.Phrases;
import org.strobe.phrase.SetFormula;
import org.strobe.silent.SilentClosure;
import org.strobe.silent.SilentMove;
import org.strobe.silent.StraightEoca;
import org.strobe.strategy.AdviceStrategy;
import org.strobe.strategy.SizeLimits;

/**
 * Describes an OCA by a strong automaton whose guards say silent reachability in MSO.
 *
 * <p>Silent moves lead from (p, u) to (q, v) when v lies in X_q for all sets X_1 ... X_n that hold
 * u in X_p and are closed under those moves. Acceptance after trailing silent moves gets a final
 * state of its own. Costs states × transitions guards, and states² predicates.
 */
final class MsoDescription {

  private final Eoca oca;
  private final SilentClosure silent;
  private final String suffix;
  private final FreshNames names;
  private final Term.Variable from;
  private final Term.Variable to;
  private final Term.Variable any;
  private final Map<Integer, String> sets = new HashMap<>();
  private final Map<List<Object>, Predicate> predicates = new LinkedHashMap<>();
  private long size;

  private MsoDescription(Eoca oca, String name, Set<String> takenNames, Budget budget) {
    this.oca = oca;
    this.silent = new SilentClosure(oca, budget);
    this.suffix = isPlain(name) ? "_" + name : "";
    Set<String> taken = new HashSet<>(takenNames);
    taken.add(name);
    this.names = new FreshNames(taken);
    this.from = new Term.Variable(names.fresh("u"));
    this.to = new Term.Variable(names.fresh("v"));
    this.any = new Term.Variable(names.fresh("y"));
  }

  /** Every block of the eOCA must have a single shift. No name in the result is a taken one. */
  static Translation apply(Eoca oca, String name, Set<String> takenNames, Budget budget) {
    return new MsoDescription(oca, name, takenNames, budget).describe(name, budget);
  }

  private Translation describe(String name, Budget budget) {
    int end = oca.size();
    Numbering<Integer> kept = new Numbering<>();
    List<Integer> initial = new ArrayList<>(oca.initial().stream().map(kept::of).toList());
    StraightEoca straight = new StraightEoca(oca, budget);
    if (oca.initial().stream()
        .anyMatch(
            state ->
                !oca.accepting(state).isAll()
                    && straight.accepting(state).contains(oca.domain().start()))) {
      initial.add(kept.of(end));
    }
    List<StrongAutomaton.Transition> transitions = new ArrayList<>();
    for (int source = 0; source < kept.size(); source++) {
      StateSet region = kept.get(source) == end ? StateSet.EMPTY : silent.region(kept.get(source));
      for (int index = 0; index < region.size(); index++) {
        budget.tick();
        for (Edges.Bundle bundle : Edges.bundled(oca.edges(region.get(index)))) {
          if (bundle.letters().isEmpty()) {
            continue;
          }
          Formula guard = reads(kept.get(source), region.get(index), bundle.relation());
          transitions.add(
              new StrongAutomaton.Transition(
                  source, kept.of(bundle.target()), bundle.letters(), guard));
          Formula ends = ends(bundle.target());
          if (!ends.equals(Formula.FALSE)) {
            Formula last = Phrases.and(List.of(guard, ends));
            transitions.add(
                new StrongAutomaton.Transition(source, kept.of(end), bundle.letters(), last));
          }
          grow(2);
        }
      }
    }
    String endName = new FreshNames(Set.copyOf(oca.states())).fresh("end");
    List<String> states =
        kept.values().stream()
            .map(state -> state == end ? endName : oca.states().get(state))
            .toList();
    List<Integer> accepting =
        kept.values().stream()
            .filter(state -> state == end || oca.accepting(state).isAll())
            .map(kept::of)
            .toList();
    return new Translation(
        List.copyOf(predicates.values()),
        new StrongAutomaton(name, states, initial, accepting, transitions, oca.domain(), false));
  }

  /** Silent moves lead from x in one state to the other, where a move then gives x'. */
  private Formula reads(int source, int reader, PeriodicRelation move) {
    Block block = move.blocks().get(0);
    long amount = block.shifts().min();
    Term before = amount == 0 ? Term.X_NEXT : to;
    Formula reaches = new Formula.Call(reach(source, reader), List.of(Term.X, before));
    Formula tested =
        Phrases.and(List.of(reaches, SetFormula.of(block.from(), before, oca.domain().lowest())));
    if (amount == 0) {
      return tested;
    }
    // The amount stays outside the set quantifiers, where it may be large.
    Formula moved =
        new Formula.Compare(Term.X_NEXT, Formula.Comparison.EQUAL, Phrases.plus(to, amount));
    return quantified(
        Formula.Quantifier.EXISTS, List.of(to.name()), Phrases.and(List.of(tested, moved)));
  }

  /** That silent moves lead from x' to acceptance; false for a state that is final anyway. */
  private Formula ends(int state) {
    StateSet region = oca.accepting(state).isAll() ? StateSet.EMPTY : silent.region(state);
    List<Formula> ways = new ArrayList<>();
    for (int index = 0; index < region.size(); index++) {
      PeriodicSet accepting = oca.accepting(region.get(index));
      if (!accepting.isEmpty()) {
        Formula reaches = new Formula.Call(reach(state, region.get(index)), List.of(from, to));
        ways.add(
            Phrases.and(List.of(reaches, SetFormula.of(accepting, to, oca.domain().lowest()))));
      }
    }
    if (ways.isEmpty()) {
      return Formula.FALSE;
    }
    Formula body = quantified(Formula.Quantifier.EXISTS, List.of(to.name()), Phrases.or(ways));
    Predicate ends =
        define(List.of("ends", state), "ends", List.of(state), List.of(from.name()), body);
    return new Formula.Call(ends, List.of(Term.X_NEXT));
  }

  private Predicate reach(int source, int target) {
    List<Object> key = List.of("reach", source, target);
    Predicate known = predicates.get(key);
    if (known != null) {
      return known;
    }
    StateSet region = silent.region(source);
    grow(region.size());
    List<String> all = IntStream.range(0, region.size()).mapToObj(i -> set(region.get(i))).toList();
    Formula premise =
        Phrases.and(List.of(new Formula.InSet(from, set(source)), closed(source, region, all)));
    Formula body = new Formula.Implies(premise, new Formula.InSet(to, set(target)));
    return define(
        key,
        "reach",
        List.of(source, target),
        List.of(from.name(), to.name()),
        quantified(Formula.Quantifier.FORALL, all, body));
  }

  private Formula closed(int source, StateSet region, List<String> all) {
    List<Formula> clauses = new ArrayList<>();
    for (int index = 0; index < region.size(); index++) {
      for (SilentMove move : silent.moves(region.get(index))) {
        Formula here = new Formula.InSet(any, all.get(index));
        clauses.add(
            new Formula.Implies(
                Phrases.and(List.of(here, SetFormula.of(move.guard(), any, oca.domain().lowest()))),
                new Formula.InSet(Phrases.plus(any, move.amount()), set(move.target()))));
      }
    }
    if (clauses.isEmpty()) {
      return Formula.TRUE;
    }
    Formula body = quantified(Formula.Quantifier.FORALL, List.of(any.name()), Phrases.and(clauses));
    Predicate closed = define(List.of("closed", region), "closed", List.of(source), all, body);
    return new Formula.Call(closed, all.stream().<Argument>map(Argument.SetName::new).toList());
  }

  private Predicate define(
      List<Object> key, String stem, List<Integer> about, List<String> parameters, Formula body) {
    String wanted = stem + suffix + about.stream().map(this::tag).collect(Collectors.joining());
    return predicates.computeIfAbsent(
        key, unused -> new Predicate(names.fresh(wanted), parameters, body));
  }

  private static Formula quantified(
      Formula.Quantifier quantifier, List<String> bound, Formula body) {
    return new Formula.Quantified(quantifier, false, bound, body);
  }

  private String set(int state) {
    return sets.computeIfAbsent(state, unused -> names.fresh("X" + tag(state)));
  }

  private String tag(int state) {
    String name = oca.states().get(state);
    return "_" + (isPlain(name) ? name : String.valueOf(state));
  }

  private static boolean isPlain(String name) {
    return name.length() <= AdviceStrategy.LONGEST_NAME && name.matches("\\w+");
  }

  private void grow(int amount) {
    size += amount;
    if (size > SizeLimits.AUTOMATON) {
      throw Eoca.tooLarge("a formula for each pair of states");
    }
  }
}
