package org.strobe.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.NaiveEvaluator;
import org.strobe.machine.Question;
import org.strobe.machine.RandomSpecs;
import org.strobe.mso.GuardCache;
import org.strobe.replay.Rejection;
import org.strobe.spec.Specification;
import org.strobe.spec.parse.SpecFiles;
import org.strobe.strategy.Engine;

class DeciderTest {
  private static final List<List<DataWord.Event>> WORDS = NaiveEvaluator.words(3, 4);

  static Decision decide(Specification spec, String check, Engine engine) {
    return Decider.decide(
        spec.query("test", check).question(), engine, new GuardCache(0), Budget.unlimited());
  }

  private static Decision decide(String spec, String check) {
    return decide(RandomSpecs.parse(spec), check, Engine.AUTO);
  }

  private static Optional<BigInteger> length(Decision decision) {
    return decision.witness().map(witness -> witness.word().length());
  }

  @Property(seed = "1", tries = 250)
  void agreesWithBruteForceOnSmallWords(@ForAll Random random) {
    RandomSpecs specs = new RandomSpecs(random, 2);
    Specification spec = specs.spec();
    String text = specs.expression();
    Expression language = spec.expression("test", text);
    NaiveEvaluator naive = new NaiveEvaluator();
    Decision decision = decide(spec, "empty " + text, Engine.AUTO);
    Optional<List<DataWord.Event>> small =
        WORDS.stream().filter(word -> naive.accepts(language, word)).findFirst();
    if (decision.holds()) {
      assertEquals(Optional.empty(), small);
    } else {
      Decision.Witness witness = decision.witness().orElseThrow();
      assertTrue(witness.shortest());
      assertTrue(naive.accepts(language, witness.word().unrolled()));
      assertTrue(small.isEmpty() || witness.word().unrolled().size() <= small.get().size());
    }
  }

  @Property(seed = "2", tries = 3000)
  void bothEnginesAgree(@ForAll Random random) {
    RandomSpecs specs = new RandomSpecs(random, 1 + random.nextInt(3));
    Specification spec = specs.spec();
    String check = random.nextInt(4) == 0 ? "A == B" : "empty " + specs.expression();
    Decision summaries = decide(spec, check, Engine.SUMMARIES);
    Decision acceleration = decide(spec, check, Engine.ACCELERATION);
    assertEquals(summaries.holds(), acceleration.holds());
    assertEquals(length(summaries), length(acceleration));
  }

  @Test
  void saysWhichSideAcceptsAndWhereTheOtherGetsStuck() {
    String spec =
        """
        strong Up { initial q; final q; q -> q on a when x' = x + 1 }
        oca Low { initial p; final p; p -> p inc on a when x < 2 }
        """;
    Decision decision = decide(spec, "Low == Up");
    assertEquals(Optional.of(Decision.Side.RIGHT), decision.witness().orElseThrow().acceptedBy());
    Rejection rejection = decision.rejections().get(0);
    assertEquals(1, decision.rejections().size());
    assertEquals("Low", rejection.automaton().name());
    assertEquals(BigInteger.TWO, rejection.read());
    assertEquals(2, rejection.previous());
    assertEquals(List.of("p"), rejection.states());
    assertEquals(Optional.of(new DataWord.Event("a", 3)), rejection.stuckAt());
  }

  @Test
  void noticesAnInclusionThatIsVacuous() {
    String spec =
        "strong None { initial p; final q; p -> q on a when x' = x - 1 } strong All { initial q; final q; q -> q on * }";
    assertTrue(decide(spec, "None <= All").vacuous());
    assertTrue(decide(spec, "All >= None").vacuous());
    assertFalse(decide(spec, "All <= All").vacuous());
  }

  @Test
  void readsValuesUpToTheLargestLong() {
    String spec =
        "oca A { initial q; final q; q -> q inc 2; q -> q inc on a } strong B { initial q; final q; q -> q on a when x' > x }";
    assertTrue(decide(spec, "A & B accepts [a(9223372036854775807)]").holds());
    assertFalse(decide(spec, "A accepts [a(9223372036854775806)]").holds());
    assertTrue(decide(spec, "A & B accepts [repeat 9223372036854775807 step 1 [a(1)]]").holds());
  }

  @Test
  void visibleWordsNeverGoBelowZero() {
    String spec = "oca A { initial q; final q when x = 0; q -> q inc 2 on a; q -> q dec on b }";
    assertTrue(
        decide(spec, "A accepts [repeat 10^9 [+ + a] repeat 2 * 10^9 [- b]] under visibly")
            .holds());
    assertFalse(decide(spec, "!A accepts [+ repeat 2 [- b] + +] under visibly").holds());
    assertTrue(decide(spec, "!A accepts [+ repeat 1 [- b] + +] under visibly").holds());
  }

  @Test
  void classicalMembershipIsExactWithSilentLoops() {
    String spec =
        "oca A { initial p; final q when x = 0; p -> p inc 10^6; p -> q dec 10^9 - 2 on a; q -> q dec on b }";
    assertTrue(decide(spec, "A accepts [a b b] under classical").holds());
    assertFalse(decide(spec, "A accepts [a b b b] under classical").holds());
  }

  @Test
  void valuesNearTheLargestLongNeverWrap() {
    String band =
        """
        oca A { initial q; final q when x = 5
          q -> q inc 4554708321257442331 on a when x < 4030257678620673558
          q -> q dec 4030257678620673558 on a }
        """;
    assertThrows(LimitException.class, () -> decide(band, "empty A"));
    String peak =
        """
        strong A { initial p; final f
          p -> q on a when x' = x + 4 * 10^18;  q -> p on b when x' = x - 39 * 10^17
          p -> f on b when x = 6000000000000000000 and x' = 0 }
        """;
    assertThrows(LimitException.class, () -> decide(peak, "empty A"));
  }

  @Test
  void explainingAVerdictRunsNoFurtherAutomaton() {
    String spec =
        "strong A { initial q } strong B { initial q; q -> q on a when exists X: x + 10^9 in X and x' not in X }";
    assertEquals(1, decide(spec, "A & B rejects [a(5)]").rejections().size());
  }

  @Test
  void aLimitGivesNoVerdict() {
    Specification spec =
        Specification.load(Path.of("test-data/large/refcount.strobe"), new SpecFiles(), Map.of());
    Question question = spec.query("test", "Wrapping <= Safe").question();
    assertThrows(
        LimitException.class,
        () -> Decider.decide(question, Engine.SUMMARIES, new GuardCache(0), Budget.unlimited()));
    Budget tiny = Budget.of(Optional.empty(), 2);
    assertThrows(
        LimitException.class, () -> Decider.decide(question, Engine.AUTO, new GuardCache(0), tiny));
  }

  @Test
  void notTurnsTheVerdictAndKeepsTheEvidence() {
    Decision decision = decide("", "not valid x < 7");
    assertTrue(decision.holds());
    assertEquals(Map.of("x", 7L), decision.assignment().orElseThrow().numbers());
    assertFalse(decide("", "not satisfiable x < 7").holds());
  }

  @Test
  void explainsAWordThatIsRejected() {
    String spec = "strong A { initial q; final q; q -> q on a when exists y: x < y < x' }";
    assertEquals(List.of(), decide(spec, "A accepts [a(2) a(4)]").rejections());
    assertEquals(BigInteger.ONE, decide(spec, "A accepts [a(2) a(3)]").rejections().get(0).read());
    assertFalse(decide(spec, "A accepts [repeat 9000 step 2 [a(2)] a(1)]").holds());
  }

  @Test
  void silentMovesWithNoSmallClosureAreSearchedExactly() {
    String spec =
        """
        oca Trim { initial p; final r
          p -> q inc 5 on a; q -> q inc 10^6 when x + 10^6 <= 10^15; q -> s skip
          s -> s dec; s -> r on b }
        pattern Near { a b[x' <= 10^15 - 10] }
        """;
    // 5 + 10^6 k stays 999,995 below the bound, which no superset of the closure shows.
    assertTrue(decide(spec, "Trim <= Near").holds());
    Decision other = decide(spec, "Trim == Near");
    assertEquals(Optional.of(Decision.Side.RIGHT), other.witness().orElseThrow().acceptedBy());
  }
}
