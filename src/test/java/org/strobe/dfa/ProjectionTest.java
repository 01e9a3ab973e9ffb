package org.strobe.dfa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.strobe.bdd.Bdd;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.strategy.FormulaStrategy;

class ProjectionTest {
  private static final int[] TRACKS = {Track.FINITE_SET.at(0), Track.FINITE_SET.at(1)};
  private static final int[] BOUND = {TRACKS[1]};

  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void simulationAndStatesOnDemandChangeNoLanguage() {
    int simulated = 0;
    for (int round = 0; round < 300; round++) {
      Budget budget = Budget.unlimited();
      Meter meter = Meter.of(budget);
      Dfa dfa = automaton(meter);
      Dfa plain = Projection.exists(dfa, BOUND, Long.MAX_VALUE, meter);
      assertTrue(
          Product.iff(plain, Projection.exists(dfa, BOUND, 30, meter), meter).isConstant(true));
      simulated += budget.credited().contains(FormulaStrategy.Shortcut.SIMULATION) ? 1 : 0;
      Deterministic differs =
          OnDemand.iff(plain.complement(), OnDemand.exists(dfa, BOUND, meter), meter);
      assertEquals(Optional.empty(), OnDemand.word(differs, TRACKS, meter));
    }
    assertTrue(simulated > 30, "simulated: " + simulated);
  }

  /** Edges lead mostly forward, and into a dead state, or every projection would accept all. */
  private Dfa automaton(Meter meter) {
    int states = 6 + random.nextInt(14);
    Bdd diagram = new Bdd(16);
    IntUnaryOperator target =
        state ->
            ~(state == states || random.nextInt(3) == 0
                ? states
                : (state + random.nextInt(3)) % states);
    return Dfa.reachable(
        diagram,
        0,
        state ->
            diagram.shared(
                TRACKS[0],
                diagram.shared(
                    TRACKS[1],
                    state == states - 1 ? ~state : target.applyAsInt(state),
                    target.applyAsInt(state)),
                diagram.shared(TRACKS[1], target.applyAsInt(state), target.applyAsInt(state))),
        state -> state == states - 1,
        meter);
  }
}
