package org.strobe.silent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.EocaAssembly;
import org.strobe.graph.ExplicitGraph;
import org.strobe.machine.NaiveEvaluator;
import org.strobe.machine.NaiveEvaluator.Configuration;
import org.strobe.machine.Oca;
import org.strobe.machine.RandomSpecs;
import org.strobe.mso.GuardCache;
import org.strobe.spec.Specification;

class SilentClosureTest {
  private static final int BOUND = 14;

  private static SilentClosure forAllValues(Oca oca, Budget budget) {
    ExplicitGraph graph = EocaAssembly.apply(oca, new GuardCache(0), budget).graph();
    return new SilentClosure(
        new ExplicitGraph(List.of(), graph.outgoing(), graph.acceptance()),
        Purpose.WRITING,
        budget);
  }

  @Property(seed = "1", tries = 400)
  void bothMethodsGiveWhatASearchFinds(@ForAll Random random) {
    String text = new RandomSpecs(random, 3).oca("A", 3).replaceAll("(inc \\d|dec \\d) on .", "$1");
    // Every state accepts, so that the closure has to speak of them all.
    Specification spec = RandomSpecs.parse(text.replace("initial", "final q0, q1, q2; initial"));
    Oca oca = (Oca) RandomSpecs.declared(spec, "A");
    Budget budget = Budget.unlimited();
    SilentClosure closure = forAllValues(oca, budget);
    NaiveEvaluator naive = new NaiveEvaluator();
    for (Map<Integer, PeriodicRelation> relations :
        List.of(
            closure.byOscillation(0, Long.MAX_VALUE).orRaise(),
            closure.withinBounds(0, Precision.EXACT).orRaise())) {
      for (int value = 0; value < BOUND; value++) {
        Set<Configuration> reached = naive.silently(oca, new Configuration(0, value), 100);
        for (int state = 0; state < 3; state++) {
          for (int next = 0; next < BOUND; next++) {
            assertEquals(
                reached.contains(new Configuration(state, next)),
                relations.getOrDefault(state, PeriodicRelation.NONE).contains(value, next),
                text);
          }
        }
      }
    }
  }

  @Property(seed = "3", tries = 60)
  void aLoopUnderAPeriodicGuardIsClosedInAFewBlocks(@ForAll Random random) {
    int step = 1 + random.nextInt(3);
    int period = 200 * step + random.nextInt(9);
    int gap = step + random.nextInt(40);
    boolean rises = random.nextBoolean();
    String text =
        "oca A { initial p; final p; p -> p %s %d when x %% %d >= %d }"
            .formatted(rises ? "inc" : "dec", step, period, gap);
    PeriodicRelation closure =
        forAllValues((Oca) RandomSpecs.declared(RandomSpecs.parse(text), "A"), Budget.unlimited())
            .withinBounds(0, Precision.EXACT)
            .orRaise()
            .get(0);
    assertTrue(closure.blocks().size() < 10, text);
    for (int value = 0; value < 2 * period; value += 1 + random.nextInt(9)) {
      TreeSet<Long> reached = new TreeSet<>(List.of((long) value));
      for (long at = value; at % period >= gap; reached.add(at)) {
        at += rises ? step : -step;
      }
      assertEquals(
          List.copyOf(reached), closure.image(PeriodicSet.of(value)).first(2 * period), text);
    }
  }

  /** Loops in both directions under bounds and remainders, which may have no exact closure. */
  @Property(seed = "2", tries = 120)
  void cautiousAndGenerousClosuresEncloseTheTruth(@ForAll Random random) {
    StringBuilder text = new StringBuilder("oca A { initial p; final p, q; p -> q skip; ");
    for (int count = 0; count < 3; count++) {
      String guard =
          List.of("x < 70", "x < 70 and x % 2 = 0", "9 < x < 60", "x < 70 and x % 25 != 0")
              .get(random.nextInt(4));
      String arrow = List.of("p -> p", "q -> q", "q -> q", "q -> p").get(random.nextInt(4));
      text.append(
          arrow
              + (random.nextBoolean() ? " inc " : " dec ")
              + (1 + random.nextInt(9))
              + " when "
              + guard
              + ";");
    }
    Oca oca = (Oca) RandomSpecs.declared(RandomSpecs.parse(text + "}"), "A");
    Budget budget = Budget.unlimited();
    SilentClosure closure = forAllValues(oca, budget);
    PeriodicRelation cautious =
        closure
            .withinBounds(0, Precision.CAUTIOUS)
            .orRaise()
            .getOrDefault(1, PeriodicRelation.NONE);
    PeriodicRelation coarse = closure.withinBounds(0, Precision.COARSE).orRaise().get(1);
    PeriodicRelation generous =
        closure.withinBounds(0, Precision.GENEROUS).map(all -> all.get(1)).orElse(coarse);
    PeriodicRelation exact = closure.from(0).orRaise().get(1);
    NaiveEvaluator naive = new NaiveEvaluator();
    for (int pair = 0; pair < 80 * 80; pair++) {
      boolean reached =
          naive
              .silently(oca, new Configuration(0, pair / 80), 100)
              .contains(new Configuration(1, pair % 80));
      assertEquals(reached, exact.contains(pair / 80, pair % 80), text::toString);
      assertTrue(
          reached
              ? generous.contains(pair / 80, pair % 80) && coarse.contains(pair / 80, pair % 80)
              : !cautious.contains(pair / 80, pair % 80),
          text::toString);
    }
  }
}
