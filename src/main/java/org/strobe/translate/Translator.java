package org.strobe.translate;

import java.util.List;
import java.util.Set;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.eoca.Bisimulation;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaAssembly;
import org.strobe.eoca.EocaBuilder;
import org.strobe.machine.Automaton;
import org.strobe.machine.Expression;
import org.strobe.machine.Oca;
import org.strobe.mso.GuardCache;
import org.strobe.product.BooleanOperations;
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
    if (form == Form.MSO
        && language.unnamed() instanceof Expression.Leaf leaf
        && leaf.automaton() instanceof Oca oca) {
      Eoca moves = EocaAssembly.apply(oca, guardCache, budget);
      return MsoDescription.apply(moves, name, takenNames, budget);
    }
    Eoca straight =
        UsefulValues.trim(BooleanOperations.apply(language, guardCache, budget), budget);
    return switch (form) {
      case STRONG -> alone(ReadableStrong.apply(straight, name, budget));
      case MSO ->
          MsoDescription.apply(JumpUnfolding.apply(straight, budget), name, takenNames, budget);
      case EOCA -> alone(OcaWriting.apply(JumpUnfolding.apply(straight, budget), name, budget));
      case OCA ->
          alone(OcaWriting.apply(UsefulValues.trim(plain(straight, budget), budget), name, budget));
      case DOCA -> alone(deterministic(straight, alphabet, name, budget));
    };
  }

  /** The paper's marker dOCA: it accepts {@code "$1"(x) "$2"(x')} for the relation's pairs. */
  public static Oca marker(PeriodicRelation relation, Budget budget) {
    EocaBuilder pairs = new EocaBuilder();
    int before = pairs.addState("before", PeriodicSet.NONE);
    int between = pairs.addState("between", PeriodicSet.NONE);
    int after = pairs.addState("after", PeriodicSet.ALL);
    pairs.addEdge(before, MARKERS.get(0), PeriodicRelation.shifting(Shifts.atLeast(0)), between);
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

  private static Translation alone(Automaton automaton) {
    return new Translation(List.of(), automaton);
  }
}
