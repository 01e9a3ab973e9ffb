package org.strobe.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.budget.Budget;
import org.strobe.formula.Formula;
import org.strobe.source.Lexicon;

/**
 * The obligations of one case: its invariant holds at the start, is kept by each event, and allows
 * no word of the case to end.
 *
 * <p>It follows one run of each accepting automaton. A flag says that a rejecting one can be in a
 * state. Flags occur only positively, so one that a line does not mention may be taken as false.
 */
final class Induction {
  /** A state of a rejecting automaton. */
  private record Flag(int party, int state) {}

  private record Way(List<List<Flag>> groups, Formula values) {}

  /** A transition of one accepting automaton, with the state that its silent moves start from. */
  private record Taken(int party, int source, Party.Step step) {}

  private final Claim.Case claim;
  private final Guards guards;
  private final Budget budget;
  private final List<Obligation> obligations = new ArrayList<>();
  private final Map<List<Integer>, List<Way>> invariant = new LinkedHashMap<>();
  private final List<Reaches> reaches;
  private final List<Routes> routes;

  private Induction(Claim.Case claim, CaseProof proof, Guards guards, Budget budget) {
    this.claim = claim;
    this.guards = guards;
    this.budget = budget;
    reaches =
        claim.accepting().stream()
            .map(party -> new Reaches(party, proof.reaches(), guards))
            .toList();
    routes =
        claim.rejecting().stream()
            .map(party -> new Routes(party, proof.routes(), guards, obligations))
            .toList();
    proof.invariant().forEach(this::add);
  }

  static List<Obligation> of(Claim.Case claim, CaseProof proof, Guards guards, Budget budget) {
    Induction induction = new Induction(claim, proof, guards, budget);
    Combinations.of(
            claim.accepting().stream().map(party -> party.automaton().initial()).toList(), budget)
        .forEach(induction::addStart);
    for (List<Integer> runs : induction.invariant.keySet()) {
      induction.addEnd(runs);
      induction.addSteps(runs);
    }
    induction.reaches.forEach(each -> each.addObligations(induction.obligations));
    return induction.obligations;
  }

  /** What a line names and the claim lacks makes it false, or one of its alternatives. */
  private void add(CaseProof.Line line) {
    List<List<CaseProof.Place>> others = new ArrayList<>(line.groups());
    List<Integer> runs = new ArrayList<>();
    for (Party party : claim.accepting()) {
      for (List<CaseProof.Place> group : line.groups()) {
        if (group.size() == 1 && group.get(0).automaton().equals(party.label())) {
          party.state(group.get(0).state()).ifPresent(runs::add);
          others.remove(group);
          break;
        }
      }
    }
    if (runs.size() == claim.accepting().size()) {
      List<List<Flag>> groups =
          others.stream().map(group -> group.stream().flatMap(this::flagOf).toList()).toList();
      invariant
          .computeIfAbsent(runs, unused -> new ArrayList<>())
          .add(new Way(groups, line.values()));
    }
  }

  private Stream<Flag> flagOf(CaseProof.Place place) {
    return IntStream.range(0, routes.size())
        .filter(party -> claim.rejecting().get(party).label().equals(place.automaton()))
        .boxed()
        .flatMap(
            party ->
                claim
                    .rejecting()
                    .get(party)
                    .state(place.state())
                    .map(state -> new Flag(party, state))
                    .stream());
  }

  private String holds(
      Moves moves, List<Integer> runs, String value, Function<Flag, String> truth) {
    List<String> ways = new ArrayList<>();
    for (Way way : invariant.getOrDefault(runs, List.of())) {
      String flags =
          Smt.all(
              way.groups().stream()
                  .map(group -> Smt.any(group.stream().map(truth).toList()))
                  .toList());
      ways.add(
          flags.equals(Smt.FALSE)
              ? flags
              : Smt.and(flags, moves.formulas.at(way.values(), value, value)));
    }
    return Smt.any(ways);
  }

  private static String name(Moves moves, Flag flag) {
    return moves.smt.flag("b" + flag.party() + "_" + flag.state());
  }

  private List<Flag> flagsOf(List<Integer> runs) {
    return invariant.getOrDefault(runs, List.of()).stream()
        .flatMap(way -> way.groups().stream())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private void addStart(List<Integer> runs) {
    Moves moves = new Moves(guards);
    String holds =
        holds(
            moves,
            runs,
            moves.x,
            flag ->
                String.valueOf(
                    claim
                        .rejecting()
                        .get(flag.party())
                        .automaton()
                        .initial()
                        .contains(flag.state())));
    moves.refute(
        Smt.and(Smt.apply("=", moves.x, "0"), Smt.not(holds)),
        "the invariant does not hold at the start, with " + words(runs),
        obligations);
  }

  private void addEnd(List<Integer> runs) {
    Moves moves = new Moves(guards);
    List<String> facts =
        new ArrayList<>(List.of(holds(moves, runs, moves.x, flag -> name(moves, flag))));
    for (int index = 0; index < runs.size(); index++) {
      String last = moves.smt.freshValue();
      List<String> ends = new ArrayList<>();
      for (int state : reaches.get(index).from(runs.get(index))) {
        ends.add(
            Smt.and(
                moves.isFinal(claim.accepting().get(index), state, last),
                reaches.get(index).lead(moves, runs.get(index), state, last)));
      }
      facts.add(Smt.any(ends));
    }
    flagsOf(runs)
        .forEach(
            flag ->
                facts.add(
                    Smt.not(
                        Smt.and(
                            name(moves, flag),
                            routes.get(flag.party()).lead(moves, flag.state(), Routes.Goal.END)))));
    moves.refute(
        Smt.all(facts), "the invariant lets a counterexample end with " + words(runs), obligations);
  }

  private void addSteps(List<Integer> runs) {
    Map<String, List<List<Taken>>> byLetter = new LinkedHashMap<>();
    for (int index = 0; index < runs.size(); index++) {
      for (int state : reaches.get(index).from(runs.get(index))) {
        for (Party.Step step : claim.accepting().get(index).leaving(state)) {
          for (String letter : step.letters()) {
            byLetter
                .computeIfAbsent(
                    letter,
                    unused ->
                        Stream.<List<Taken>>generate(ArrayList::new).limit(runs.size()).toList())
                .get(index)
                .add(new Taken(index, runs.get(index), step));
          }
        }
      }
    }
    byLetter.forEach(
        (letter, choices) ->
            Combinations.of(choices, budget).forEach(joint -> addStep(runs, letter, joint)));
  }

  private void addStep(List<Integer> runs, String letter, List<Taken> joint) {
    Moves moves = new Moves(guards);
    List<String> facts =
        new ArrayList<>(List.of(holds(moves, runs, moves.x, flag -> name(moves, flag))));
    for (Taken taken : joint) {
      String before =
          claim.accepting().get(taken.party()).hasSilentMoves(taken.source())
              ? moves.smt.freshValue()
              : moves.x;
      facts.add(
          reaches.get(taken.party()).lead(moves, taken.source(), taken.step().source(), before));
      facts.add(moves.leads(taken.step(), before, moves.y));
    }
    List<Flag> flags = flagsOf(runs);
    Map<Flag, String> after = new HashMap<>();
    List<Integer> targets = joint.stream().map(taken -> taken.step().target()).toList();
    String kept =
        claim.accepting().get(0).automaton().domain().isTransient(letter) ? moves.x : moves.y;
    facts.add(
        Smt.not(
            holds(
                moves,
                targets,
                kept,
                flag -> after.computeIfAbsent(flag, next -> entered(moves, flags, letter, next)))));
    moves.refute(
        Smt.all(facts),
        Lexicon.label(letter)
            + " leads from "
            + words(runs)
            + " to "
            + words(targets)
            + " and out of the invariant",
        obligations);
  }

  /** That a rejecting automaton can be in a state after the event. */
  private String entered(Moves moves, List<Flag> flags, String letter, Flag next) {
    List<String> ways = new ArrayList<>();
    for (Flag flag : flags) {
      String leads =
          flag.party() == next.party()
              ? routes
                  .get(flag.party())
                  .lead(moves, flag.state(), new Routes.Goal(Optional.of(letter), next.state()))
              : Smt.FALSE;
      ways.add(leads.equals(Smt.FALSE) ? leads : Smt.and(name(moves, flag), leads));
    }
    return Smt.any(ways);
  }

  private String words(List<Integer> runs) {
    return IntStream.range(0, runs.size())
        .mapToObj(index -> claim.accepting().get(index).place(runs.get(index)).toString())
        .collect(Collectors.joining(", "));
  }
}
