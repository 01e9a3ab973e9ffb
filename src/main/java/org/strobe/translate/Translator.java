package org.strobe.translate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.eoca.Bisimulation;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaAssembly;
import org.strobe.eoca.EocaBuilder;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.machine.Expression;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.mso.GuardCache;
import org.strobe.passage.Passage;
import org.strobe.product.BooleanOperations;
import org.strobe.scaled.ScaledRelation;
import org.strobe.silent.Purpose;
import org.strobe.source.Lexicon;
import org.strobe.strategy.SizeLimits;

/** Gives a language in any of the forms, by chaining the constructions. */
public final class Translator {
  private static final List<String> MARKERS = List.of("$1", "$2");

  private Translator() {}

  /**
   * An automaton with the same observed language, the same on every run.
   *
   * @param alphabet the letters for which a {@link Form#DOCA} is complete
   * @param takenNames names that no predicate or bound variable of the result may have
   * @throws LimitException past {@link SizeLimits#AUTOMATON}
   */
  public static Translation translate(
      Expression language,
      List<String> alphabet,
      Form form,
      String name,
      Set<String> takenNames,
      GuardCache guardCache,
      Budget budget) {
    Supplier<Optional<Translation>> described =
        () -> described(language, new PredicateNames(name, takenNames), guardCache, budget);
    Optional<Translation> asWritten = form == Form.MSO ? described.get() : Optional.empty();
    if (asWritten.isPresent()) {
      return asWritten.get();
    }
    Outcome<Eoca> folded =
        Outcome.of(() -> BooleanOperations.apply(language, Purpose.WRITING, guardCache, budget));
    if (form == Form.STRONG && folded.obstacle().filter(Passage.IRREGULAR::equals).isPresent()) {
      return described.get().orElseThrow(Passage.IRREGULAR::raised);
    }
    Eoca straight = UsefulValues.trim(folded.orRaise(), budget);
    Optional<Obstacle> beyond = beyondCounters(straight);
    if (beyond.isPresent() && form != Form.STRONG && form != Form.MSO) {
      throw beyond.get().raised();
    }
    return switch (form) {
      case STRONG, MSO -> new Translation(ReadableStrong.apply(straight, name, budget));

      case EOCA ->
          new Translation(OcaWriting.apply(JumpUnfolding.toMoves(straight, budget), name, budget));
      case OCA ->
          new Translation(
              OcaWriting.apply(UsefulValues.trim(plain(straight, budget), budget), name, budget));
      case DOCA ->
          new Translation(
              deterministic(
                  straight,
                  alphabet.stream()
                      .filter(letter -> !straight.domain().isTransient(letter))
                      .toList(),
                  name,
                  budget));
    };
  }

  /**
   * One automaton as a strong one, with its own guards or with set quantifiers for its silent
   * moves.
   */
  private static Optional<Translation> described(
      Expression language, PredicateNames names, GuardCache guardCache, Budget budget) {
    if (!(language.unnamed() instanceof Expression.Leaf leaf)) {
      return Optional.empty();
    } else if (leaf.automaton() instanceof StrongAutomaton strong) {
      return Optional.of(names.keepingGuards(strong));
    }
    Eoca moves = EocaAssembly.apply(leaf.automaton(), guardCache, budget);
    return moves.hasNonPeriodicEdges()
        ? Optional.empty()
        : Optional.of(MsoDescription.apply(moves, names, budget));
  }

  /** Why no counter machine has the language, if none has. */
  private static Optional<Obstacle> beyondCounters(Eoca straight) {
    if (straight.graph().outgoing().stream()
        .flatMap(List::stream)
        .anyMatch(edge -> edge.pairs() instanceof ScaledRelation scaled && !scaled.isOnlyLarge())) {
      return Optional.of(
          Obstacle.inexpressible(
              "a guard relates x and x' by a factor. That cannot be said in this logic, and so by no counter machine"));
    }
    return straight.graph().outgoing().stream()
        .flatMap(List::stream)
        .map(Edge::letter)
        .filter(straight.domain()::isTransient)
        .findFirst()
        .map(
            letter ->
                Obstacle.inexpressible(
                    "the language has words with the transient letter "
                        + Lexicon.label(letter)
                        + ", and a counter machine cannot report a value without moving its counter there"))
        .or(
            () ->
                straight.hasNonPeriodicEdges()
                    ? Optional.of(
                        Obstacle.tooLarge(
                            "a guard has a bound next to 2^63, or a large modulus with a factor, which only the form strong can hold"))
                    : Optional.empty());
  }

  /** The paper's marker dOCA: it accepts {@code "$1"(x) "$2"(x')} for the relation's pairs. */
  public static Oca marker(PeriodicRelation relation, long lowest, Budget budget) {
    EocaBuilder pairs = new EocaBuilder(new Domain(lowest, Set.of(), Optional.empty()));
    int before = pairs.addState("before", PeriodicSet.NONE);
    int between = pairs.addState("between", PeriodicSet.NONE);
    int after = pairs.addState("after", PeriodicSet.ALL);
    pairs.addEdge(
        before,
        MARKERS.get(0),
        lowest == 0 ? PeriodicRelation.shifting(Shifts.atLeast(0)) : PeriodicRelation.ALL,
        between);
    pairs.addEdge(between, MARKERS.get(1), relation, after);
    return deterministic(pairs.build(List.of(before)), MARKERS, "Marker", budget);
  }

  private static Eoca plain(Eoca straight, Budget budget) {
    Eoca units = Bisimulation.reduce(UnitSteps.apply(straight, budget), budget);
    return Bisimulation.reduce(GuardElimination.apply(units, budget), budget);
  }

  private static Oca deterministic(
      Eoca straight, List<String> alphabet, String name, Budget budget) {
    return OcaWriting.apply(
        Determinisation.apply(plain(straight, budget), alphabet, budget), name, budget);
  }
}
