package org.strobe.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.strobe.phrase.RelationFormula;
import org.strobe.phrase.SetFormula;
import org.strobe.silent.Purpose;
import org.strobe.silent.SilentClosure;
import org.strobe.silent.SilentFolding;
import org.strobe.silent.SilentMove;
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
  private final PredicateNames names;
  private final Budget budget;
  private final Term.Variable from;
  private final Term.Variable to;
  private final Term.Variable any;
  private final Map<Integer, String> sets = new HashMap<>();
  private final Map<List<Object>, Predicate> predicates = new HashMap<>();
  private long size;

  private MsoDescription(Eoca oca, PredicateNames names, Budget budget) {
    this.oca = oca;
    this.silent = new SilentClosure(oca.graph(), Purpose.WRITING, budget);
    this.names = names;
    this.budget = budget;
    this.from = new Term.Variable(names.variable("u"));
    this.to = new Term.Variable(names.variable("v"));
    this.any = new Term.Variable(names.variable("y"));
  }

  /** The eOCA must be an OCA's, so that each edge has one block. */
  static Translation apply(Eoca oca, PredicateNames names, Budget budget) {
    return new MsoDescription(oca, names, budget).describe();
  }

  private Translation describe() {
    int end = oca.size();
    Numbering<Integer> kept = new Numbering<>();
    List<Integer> initial = new ArrayList<>(oca.initial().stream().map(kept::of).toList());
    SilentFolding folding = new SilentFolding(oca.graph(), Purpose.SEARCHING, budget);
    PeriodicSet start = PeriodicSet.of(oca.domain().start());
    if (oca.initial().stream()
        .anyMatch(
            state ->
                !oca.accepting(state).isAll() && folding.acceptedFrom(state, start).meets(start))) {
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
    return names.with(
        new StrongAutomaton(
            names.automaton, states, initial, accepting, transitions, oca.domain(), false));
  }

  /** Silent moves lead from x in one state to the other, where a move then gives x'. */
  private Formula reads(int source, int reader, PeriodicRelation move) {
    if (silent.moves(source).isEmpty()) {
      return RelationFormula.of(move, oca.domain().lowest(), budget);
    }
    Block block = move.blocks().get(0);
    if (!block.shifts().isSingle()) {
      Predicate moves =
          define(
              List.of("moves", move),
              List.of(Term.X.name(), Term.X_NEXT.name()),
              RelationFormula.of(move, oca.domain().lowest(), budget));
      return quantified(
          Formula.Quantifier.EXISTS,
          List.of(to.name()),
          Phrases.and(
              List.of(
                  new Formula.Call(reach(source, reader), List.of(Term.X, to)),
                  new Formula.Call(moves, List.of(to, Term.X_NEXT)))));
    }
    long amount = block.shifts().min();
    Term before = amount == 0 ? Term.X_NEXT : to;
    Formula reaches = new Formula.Call(reach(source, reader), List.of(Term.X, before));
    Formula tested =
        Phrases.and(List.of(reaches, SetFormula.of(block.from(), before, oca.domain().lowest())));
    if (amount == 0) {
      return tested;
    }

    Formula moved =
        new Formula.Compare(Term.X_NEXT, Formula.Comparison.EQUAL, Phrases.plus(to, amount));
    return quantified(
        Formula.Quantifier.EXISTS, List.of(to.name()), Phrases.and(List.of(tested, moved)));
  }

  /** That silent moves lead from x' to acceptance; false for a state that is final anyway. */
  private Formula ends(int state) {
    if (!oca.accepting(state).isAll() && silent.moves(state).isEmpty()) {
      return SetFormula.of(oca.accepting(state), Term.X_NEXT, oca.domain().lowest());
    }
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
    Predicate ends = define(List.of("ends", state), List.of(from.name()), body);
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
        Phrases.and(List.of(new Formula.InSet(from, set(source)), closed(region, all)));
    Formula body = new Formula.Implies(premise, new Formula.InSet(to, set(target)));
    return define(
        key, List.of(from.name(), to.name()), quantified(Formula.Quantifier.FORALL, all, body));
  }

  private Formula closed(StateSet region, List<String> all) {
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

    Formula body = quantified(Formula.Quantifier.FORALL, List.of(any.name()), Phrases.and(clauses));
    Predicate closed = define(List.of("closed", region), all, body);
    return new Formula.Call(closed, all.stream().<Argument>map(Argument.SetName::new).toList());
  }

  /** The key starts with the predicate's kind. */
  private Predicate define(List<Object> key, List<String> parameters, Formula body) {
    return predicates.computeIfAbsent(
        key, unused -> names.declare((String) key.get(0), parameters, body));
  }

  private static Formula quantified(
      Formula.Quantifier quantifier, List<String> bound, Formula body) {
    return new Formula.Quantified(quantifier, false, bound, body);
  }

  private String set(int state) {
    return sets.computeIfAbsent(state, unused -> names.variable("X" + tag(state)));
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
