package org.strobe.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.machine.Automaton;
import org.strobe.machine.DataWord;
import org.strobe.machine.RandomSpecs;
import org.strobe.machine.RandomWords;
import org.strobe.mso.GuardCache;
import org.strobe.spec.print.SpecText;

class FoldedRunTest {
  private static final int STATES = 5;

  /**
   * Never stuck and never final, and each test permutes the states, so every step shows at the end.
   */
  private static Automaton sensitive(Random random) {
    StringBuilder text = new StringBuilder("strong A { initial 0;");
    for (String letter : RandomSpecs.ALPHABET) {
      int bound = 10 + random.nextInt(80);
      String test =
          List.of(
                  "x' > " + bound,
                  "x = " + bound,
                  "x' % 7 = 3",
                  "x % 32 < 20",
                  "x' > x and x < " + bound)
              .get(random.nextInt(5));
      for (String guard : List.of(test, "not (" + test + ")")) {
        List<Integer> targets = new ArrayList<>(IntStream.range(0, STATES).boxed().toList());
        if (guard.equals(test) || random.nextInt(3) == 0) {
          Collections.shuffle(targets, random);
        }
        for (int state = 0; state < STATES; state++) {
          text.append(
              state + " -> " + targets.get(state) + " on " + letter + " when " + guard + ";");
        }
      }
    }
    return automaton(text + "}");
  }

  private static Automaton automaton(String text) {
    return RandomSpecs.declared(RandomSpecs.parse(text), "A");
  }

  private static void assertRunsAlike(Automaton automaton, DataWord word) {
    GuardCache guardCache = new GuardCache(0);
    assertEquals(
        LiteralRun.of(automaton, word.unrolled(), guardCache, Budget.unlimited()),
        FoldedRun.of(automaton, word, guardCache, Budget.unlimited()),
        word::toString);
  }

  @Property(seed = "1", tries = 700)
  void skippedRoundsEndInTheSameStates(@ForAll Random random) {
    assertRunsAlike(sensitive(random), RandomWords.word(random, 3));
  }

  @Property(seed = "2", tries = 300)
  void getsStuckAtTheSameEvent(@ForAll Random random) {
    String text = new RandomSpecs(random, 20).automaton("A");
    assertRunsAlike(
        automaton(text.replace("initial ", "q1 -> q1 on * when x < 45; initial q1, ")),
        RandomWords.word(random, 2));
  }

  @Property(seed = "3", tries = 700)
  void transientEventsLeaveXAlone(@ForAll Random random) {
    String text = SpecText.automaton(sensitive(random), List.of());
    assertRunsAlike(
        automaton("transient " + (random.nextBoolean() ? "a " : "b ") + text),
        RandomWords.word(random, 3));
  }

  @Test
  void skipsWholeLapsOfAPeriodicGuard() {
    Automaton parity =
        automaton(
            """
            strong A { initial even; final odd
              even -> even on a when x' % 10^6 != 0;  even -> odd on a when x' % 10^6 = 0
              odd -> odd on a when x' % 10^6 != 0;    odd -> even on a when x' % 10^6 = 0 }
            """);
    for (long laps = 1_000_000_000; laps <= 1_000_000_001; laps++) {
      DataWord.Item rise =
          new DataWord.Repeat(
              laps * 1_000_000 + 5, 1, new DataWord(List.of(new DataWord.Event("a", 1))));
      Optional<Rejection> rejection =
          FoldedRun.of(parity, new DataWord(List.of(rise)), new GuardCache(0), Budget.unlimited());
      assertEquals(laps % 2 == 1, rejection.isEmpty());
    }
  }
}
