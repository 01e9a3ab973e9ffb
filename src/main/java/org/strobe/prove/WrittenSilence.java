package org.strobe.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.strobe.arith.Composition;
import org.strobe.arith.Effort;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Edges;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaBuilder;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.phrase.Phrases;
import org.strobe.phrase.RelationFormula;
import org.strobe.proof.CaseProof;
import org.strobe.proof.Party;
import org.strobe.source.Lexicon;
import org.strobe.strategy.ProofStrategy;

/**
 * The automata of one case side by side, with their silent moves folded away in terms that the
 * proof can state.
 */
final class WrittenSilence {
  /** Reading a letter into a state, or with the silent letter, acceptance. */
  record Goal(String letter, int target) {
    static final Goal END = new Goal(Edge.SILENT, 0);
  }

  final List<CaseProof.Reach> reaches = new ArrayList<>();
  final List<CaseProof.Route> routes = new ArrayList<>();
  final EocaBuilder straight;
  private final long lowest;
  private final Budget budget;

  WrittenSilence(Domain domain, Budget budget) {
    this.budget = budget;
    straight = new EocaBuilder(domain);
    lowest = domain.lowest();
  }

  /**
   * Adds an automaton that may accept too much. {@code supersets} gives what silent moves may do
   * from a state.
   */
  void addAccepting(Party party, Eoca eoca, IntFunction<Map<Integer, PeriodicRelation>> supersets) {
    int offset = straight.size();
    Set<Integer> entered = entered(eoca);
    for (int source = 0; source < eoca.size(); source++) {
      if (eoca.edges(source).stream().noneMatch(Edge::isSilent)) {
        addState(eoca.accepting(source), eoca.edges(source), offset);
        continue;
      }
      List<Edge> edges = new ArrayList<>();
      List<PeriodicSet> accepting = new ArrayList<>();
      CaseProof.Place from = party.place(source);
      (entered.contains(source) ? supersets.apply(source) : Map.<Integer, PeriodicRelation>of())
          .forEach(
              (state, silently) -> {
                CaseProof.Place to = party.place(state);
                if (!silently.hasNoParts()
                    && !(to.equals(from) && silently.equals(PeriodicRelation.IDENTITY))) {
                  reaches.add(new CaseProof.Reach(from, to.state(), formula(silently)));
                }
                accepting.add(silently.preimage(eoca.accepting(state)));
                eoca.edges(state).stream()
                    .filter(edge -> !edge.isSilent())
                    .forEach(edge -> edges.add(after(silently, edge)));
              });
      addState(PeriodicSet.unionOf(accepting), edges, offset);
    }
  }

  /**
   * Adds an automaton that may accept too little. {@code finder} gives routes to a goal from the
   * pairs that reach it at once, each after its next ones.
   */
  void addRejecting(
      Party party,
      Eoca eoca,
      BiFunction<Goal, Map<Integer, PeriodicRelation>, List<FoundRoute>> finder) {
    int offset = straight.size();
    List<List<Edge>> edges =
        eoca.graph().outgoing().stream()
            .<List<Edge>>map(
                own ->
                    own.stream()
                        .filter(edge -> !edge.isSilent())
                        .collect(Collectors.toCollection(ArrayList::new)))
            .toList();
    List<PeriodicSet> accepting = new ArrayList<>(eoca.graph().acceptance());
    Set<Integer> entered = entered(eoca);
    goalsAfterSilence(eoca)
        .forEach(
            (goal, atOnce) -> {
              Map<FoundRoute, Integer> numbers = new HashMap<>();
              for (FoundRoute route : needed(finder.apply(goal, atOnce), entered)) {
                if (goal.equals(Goal.END)) {
                  accepting.set(
                      route.state,
                      accepting
                          .get(route.state)
                          .union(route.pairs.complement(budget).domain().complement()));
                } else {
                  edges.get(route.state).add(new Edge(goal.letter(), route.pairs, goal.target()));
                }
                routes.add(
                    written(
                        party,
                        goal,
                        route,
                        route.next.stream()
                            .filter(numbers::containsKey)
                            .map(numbers::get)
                            .toList()));
                numbers.put(route, routes.size());
              }
            });
    for (int state = 0; state < eoca.size(); state++) {
      addState(accepting.get(state), edges.get(state), offset);
    }
  }

  /**
   * The routes from where a run can be after a letter, with all that they go on by. What needs no
   * silent move needs no route.
   */
  private static List<FoundRoute> needed(List<FoundRoute> found, Set<Integer> entered) {
    Set<FoundRoute> needed = new HashSet<>();
    for (int index = found.size() - 1; index >= 0; index--) {
      FoundRoute route = found.get(index);
      if (entered.contains(route.state) || needed.contains(route)) {
        needed.add(route);
        needed.addAll(route.next);
      }
    }
    return found.stream().filter(route -> needed.contains(route) && !route.next.isEmpty()).toList();
  }

  private CaseProof.Route written(Party party, Goal goal, FoundRoute route, List<Integer> next) {
    CaseProof.Sequel sequel =
        !next.isEmpty()
            ? new CaseProof.Earlier(next)
            : goal.equals(Goal.END)
                ? new CaseProof.Ending()
                : new CaseProof.Reading(
                    Lexicon.label(goal.letter()), party.place(goal.target()).state());
    List<CaseProof.Hop> hops =
        route.hops.stream()
            .map(hop -> new CaseProof.Hop(hop.amount(), party.place(hop.target()).state()))
            .toList();
    return new CaseProof.Route(
        routes.size() + 1,
        party.place(route.state),
        hops,
        sequel,
        route.rank,
        formula(route.pairs));
  }

  /** For each goal, the pairs with which the targets of silent moves reach it at once. */
  private static Map<Goal, Map<Integer, PeriodicRelation>> goalsAfterSilence(Eoca eoca) {
    Map<Goal, Map<Integer, PeriodicRelation>> goals = new LinkedHashMap<>();
    for (int state :
        eoca.graph().outgoing().stream()
            .flatMap(List::stream)
            .filter(Edge::isSilent)
            .map(Edge::target)
            .distinct()
            .toList()) {
      if (!eoca.accepting(state).isEmpty()) {
        goals
            .computeIfAbsent(Goal.END, unused -> new LinkedHashMap<>())
            .put(state, PeriodicRelation.from(eoca.accepting(state)));
      }
      for (Edge edge : eoca.edges(state)) {
        if (!edge.isSilent()) {
          goals
              .computeIfAbsent(
                  new Goal(edge.letter(), edge.target()), unused -> new LinkedHashMap<>())
              .merge(state, edge.relation(), PeriodicRelation::union);
        }
      }
    }
    return goals;
  }

  /** The states that a run can be in just after a letter, or at the start. */
  private static Set<Integer> entered(Eoca eoca) {
    Set<Integer> entered = new HashSet<>(eoca.initial());
    eoca.graph().outgoing().stream()
        .flatMap(List::stream)
        .filter(edge -> !edge.isSilent())
        .forEach(edge -> entered.add(edge.target()));
    return entered;
  }

  private Edge after(PeriodicRelation silently, Edge edge) {
    PeriodicRelation both =
        Effort.within(ProofStrategy.PIECES_FOR_ROUTES, () -> silently.then(edge.relation(), budget))
            .orElseGet(
                tooLarge ->
                    PeriodicRelation.of(
                        silently.blocks().stream()
                            .flatMap(
                                first ->
                                    edge.relation().blocks().stream()
                                        .map(last -> Composition.generous(first, last)))
                            .toList()));
    return new Edge(edge.letter(), both, edge.target());
  }

  private void addState(PeriodicSet accepting, List<Edge> edges, int offset) {
    int state = straight.addState("", accepting);
    Edges.merged(edges)
        .forEach(
            edge -> straight.addEdge(state, edge.letter(), edge.pairs(), offset + edge.target()));
  }

  private Formula formula(PeriodicRelation pairs) {
    return Effort.within(
            ProofStrategy.PIECES_FOR_A_FORMULA, () -> RelationFormula.of(pairs, lowest, budget))
        .orElseGet(
            tooLong ->
                Phrases.or(
                    pairs.blocks().stream()
                        .map(block -> RelationFormula.of(block, lowest))
                        .toList()));
  }
}
