package org.strobe.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.decide.Decider;
import org.strobe.decide.Decision;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.NaiveEvaluator;
import org.strobe.machine.Question;
import org.strobe.machine.RandomSpecs;
import org.strobe.machine.Semantics;
import org.strobe.mso.GuardCache;
import org.strobe.spec.Specification;
import org.strobe.strategy.Engine;

class ReplayTest {
  @Property(seed = "1", tries = 300)
  void combinesVerdictsAsTheNaiveEvaluatorDoes(@ForAll Random random) {
    RandomSpecs specs = new RandomSpecs(random, 1);
    Expression language = specs.spec().expression("test", specs.expression());
    List<List<DataWord.Event>> words = NaiveEvaluator.words(2, 3);
    NaiveEvaluator naive = new NaiveEvaluator();
    GuardCache guardCache = new GuardCache(0);
    for (int tries = 0; tries < 6; tries++) {
      List<DataWord.Event> events = words.get(random.nextInt(tries == 0 ? 1 : words.size()));
      Replay replay = new Replay(new DataWord(List.copyOf(events)), guardCache, Budget.unlimited());
      assertEquals(naive.accepts(language, events), replay.accepts(language));
    }
  }

  @Test
  void aComplementHoldsOnlyWordsOverItsAlphabet() {
    Specification spec =
        RandomSpecs.parse(
            "strong None { initial q } strong All { initial q; final q; q -> q on * }");
    Expression overA = new Expression.Complement(spec.expression("test", "None"), List.of("a"));
    Map<String, Boolean> verdicts =
        Map.of(
            "[a(1) repeat 0 [b(1)]]",
            true,
            "[a(1) b(1)]",
            false,
            "[repeat 9000 [a(1)]]",
            true,
            "[repeat 9000 [b(1)]]",
            false);
    verdicts.forEach(
        (text, verdict) -> {
          DataWord word = spec.word("test", text, Semantics.OBSERVABILITY);
          assertEquals(
              verdict,
              new Replay(word, new GuardCache(0), Budget.unlimited()).accepts(overA),
              text);
        });
    Question rest =
        new Question.Empty(
            new Expression.Difference(spec.expression("test", "All"), overA),
            Semantics.OBSERVABILITY);
    Decision decision = Decider.decide(rest, Engine.AUTO, new GuardCache(0), Budget.unlimited());
    assertEquals(
        List.of(new DataWord.Event("b", 0)), decision.witness().orElseThrow().word().items());
  }
}
