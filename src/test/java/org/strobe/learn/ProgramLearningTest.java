package org.strobe.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.strobe.BadSubjectException;
import org.strobe.Golden;
import org.strobe.Language;
import org.strobe.Learner;
import org.strobe.Learnt;
import org.strobe.LimitExceededException;
import org.strobe.Options;
import org.strobe.Spec;
import org.strobe.Subject;
import org.strobe.Verdict;

class ProgramLearningTest {
  private static final int DEPTH = 400;
  private static final Learner LEARNER = Learner.defaults().withDepth(DEPTH);

  private static String assertLearns(Learner learner, Machine machine) {
    String learnt = learner.learn(machine, machine.letters()).text();
    // What was learnt must mean the same beside a spec whose values go lower.
    Verdict verdict =
        Spec.parse(
                "values from -9\nlet Natural = System & always[x' >= 0]\n"
                    + machine.spec()
                    + learnt)
            .check("Learnt == Natural")
            .run();
    assertTrue(verdict.holds(), () -> machine.spec() + learnt + verdict);
    return learnt;
  }

  private static String body(String spec) {
    return spec.lines()
        .filter(line -> !line.startsWith("//"))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  @TestFactory
  Stream<DynamicTest> learnsEngineersSystemsAndWritesThemPlainly() throws IOException {
    return Golden.cases(
        "learnt-programs.txt",
        name ->
            body(
                assertLearns(
                    LEARNER.withDepth(name.contains("period") ? 10_000 : 1000),
                    Systems.programs(300).get(name.strip()))));
  }

  @Test
  void findsAThresholdAHundredThousandStepsDeep() {
    assertTrue(
        assertLearns(Learner.defaults(), Systems.programs(100_000).get("semaphore"))
            .contains("x < 100000"));
  }

  @Test
  void saysHowFarItLookedAndGoesDeeperWhenAsked() {
    Machine machine = Systems.programs(3000).get("semaphore");
    String shallow = LEARNER.learn(machine, machine.letters()).text();
    assertTrue(
        shallow.startsWith("// A hypothesis") && shallow.contains("up to 400 steps"), shallow);
    assertFalse(shallow.contains("3000"));
    assertLearns(LEARNER.withDepth(3000), machine);
  }

  /** {@code -Dmachines=1000} tries that many. */
  @Test
  void learnsRandomMachines() {
    int thresholds = 0;
    int periods = 0;
    int count = Integer.getInteger("machines", 40);
    for (int seed = 0; seed < count; seed++) {
      String learnt =
          assertLearns(LEARNER, RandomMachines.engineered(new Random(seed * 7919L + 1), DEPTH / 3));
      thresholds += Pattern.compile("x [<>]=? \\d\\d").matcher(learnt).find() ? 1 : 0;
      periods += learnt.contains("x % ") ? 1 : 0;
    }
    assertTrue(
        thresholds >= count / 4 && periods >= count / 20,
        thresholds + " with thresholds, " + periods + " with periods");
  }

  @Test
  void learnsRandomOneCounterAutomata() {
    long longest = 0;
    for (int seed = 0; seed < 8; seed++) {
      Machine machine = RandomMachines.oneCounter(new Random(seed), 15, 2 + seed % 4);
      longest = Math.max(longest, assertLearns(LEARNER.withDepth(40), machine).lines().count());
    }
    assertTrue(longest > 80, "the machines were trivial");
  }

  @Test
  void aSeedRepeatsTheRunAndAnotherChangesIt() {
    Machine machine = Systems.programs(50).get("watermarks");
    String first = LEARNER.withSeed(7).learn(machine, machine.letters()).text();
    assertEquals(first, LEARNER.withSeed(7).learn(machine, machine.letters()).text());
    assertNotEquals(
        first,
        LEARNER.withSeed(8).learn(machine, machine.letters()).text().replace("seed 8", "seed 7"));
  }

  @Test
  void learnsValuesBelowZero() {
    Learnt learnt =
        LEARNER.learn(
            counter((x, steps) -> x > -50 ? Subject.Response.of(x - 1) : Subject.Response.NO),
            List.of("a"));
    assertTrue(
        Spec.parse(learnt.text()).check("Learnt == always[x' = x - 1 and x' >= -50]").run().holds(),
        learnt::text);
  }

  @Test
  void learnsAnIntThatWraps() {
    Subject wrapping =
        new Subject() {
          private int value;

          @Override
          public void reset() {
            value = 0;
          }

          @Override
          public Response step(String letter) {
            value += Integer.parseInt(letter);
            return Response.of(value);
          }
        };
    Language learnt = LEARNER.learn(wrapping, List.of("1", "-1", "16777216")).language();
    Spec words = Spec.parse("values from -2^40; alphabet *");
    assertTrue(
        learnt
            .accepts(
                words.word(
                    "[repeat 127 step 2^24 [16777216(2^24)] 16777216(-2^31) \"-1\"(2^31 - 1) 1(-2^31)]"))
            .holds());
    assertFalse(learnt.accepts(words.word("[repeat 128 step 2^24 [16777216(2^24)]]")).holds());
  }

  @Test
  void namesTheWordThatIsAnsweredInTwoWays() {
    AtomicInteger visits = new AtomicInteger();
    Subject fickle =
        counter(
            (x, steps) ->
                Subject.Response.of(steps == 5 && visits.incrementAndGet() > 2 ? 9 : x + 1));
    BadSubjectException bad =
        assertThrows(BadSubjectException.class, () -> LEARNER.learn(fickle, List.of("a")));
    assertEquals(Collections.nCopies(6, "a"), bad.word());
    assertTrue(
        bad.getMessage().contains("first '6' and now '9'\n  at the last letter of: a{6}"),
        bad::getMessage);
  }

  @Test
  void passesOnWhatASubjectThrows() {
    Subject failing = counter((x, steps) -> Subject.Response.of(List.of(1, 2, 3).get(steps)));
    BadSubjectException bad =
        assertThrows(BadSubjectException.class, () -> LEARNER.learn(failing, List.of("a")));
    assertEquals(4, bad.word().size());
    assertInstanceOf(IndexOutOfBoundsException.class, bad.getCause());
  }

  @Test
  void givesUpHonestlyOnWhatIsNoSuchAutomaton() {
    Subject hiding =
        counter((x, steps) -> steps < 30 ? Subject.Response.of(0) : Subject.Response.NO);
    Learner limited = LEARNER.withOptions(Options.defaults().withMaxStates(20));
    assertTrue(
        assertThrows(LimitExceededException.class, () -> limited.learn(hiding, List.of("a")))
            .getMessage()
            .contains("more than 20 states"));
    assertTrue(LEARNER.learn(hiding, List.of("a")).text().lines().count() > 30);

    Subject scrambling = counter((x, steps) -> Subject.Response.of((x * x + 7) % 1_000_003));
    assertTrue(
        assertThrows(LimitExceededException.class, () -> LEARNER.learn(scrambling, List.of("a")))
            .getMessage()
            .contains("follow no rule"));
  }

  @Test
  void doesNotTakeAHiddenCountForAFewStates() {
    Subject reentrant =
        new Subject() {
          private int held;

          @Override
          public void reset() {
            held = 0;
          }

          @Override
          public Response step(String letter) {
            held += letter.equals("lock") ? 1 : -1;
            return held < 0 ? Response.NO : Response.of(0);
          }
        };
    assertThrows(
        LimitExceededException.class,
        () ->
            LEARNER
                .withOptions(Options.defaults().withMaxStates(60))
                .learn(reentrant, List.of("lock", "unlock")));
  }

  @Test
  void findsTheRangeOfALetterThatIsOtherwiseRefused() {
    assertLearns(
        LEARNER.withDepth(10_000),
        new Machine()
            .step(0, "inc", 0, 1)
            .step(0, "dec", 0, -1)
            .step(0, "enter", 0, 4100, 4900, 0));
  }

  @Test
  void replaysAWord() {
    Machine machine = Systems.programs(3).get("semaphore");
    Spec words = Spec.parse("alphabet *");
    assertEquals(
        Optional.empty(),
        LEARNER.replay(machine, words.word("[repeat 3 step 1 [acquire(1)] drain(0)]")));
    assertEquals(
        Optional.of("at event 4, acquire(4), the program refuses the letter"),
        LEARNER.replay(machine, words.word("[repeat 9 step 1 [acquire(1)]]")));
    assertEquals(
        Optional.of("at event 1, acquire(2), the program answers 1"),
        LEARNER.replay(machine, words.word("[acquire(2)]")));
    assertTrue(
        LEARNER
            .replay(Systems.programs(3).get("drain"), words.word("[add(1)]"))
            .orElseThrow()
            .contains("may not end"));
  }

  /** The example of docs/learning.md. */
  @Test
  void provesTheJdksSemaphore() {
    Subject permits =
        new Subject() {
          private Semaphore semaphore = new Semaphore(0);

          @Override
          public void reset() {
            semaphore = new Semaphore(0);
          }

          @Override
          public Response step(String letter) {
            if (letter.equals("release")) {
              semaphore.release();
            } else if (!semaphore.tryAcquire()) {
              return Response.NO;
            }
            return Response.of(semaphore.availablePermits());
          }
        };
    Learnt learnt = Learner.defaults().learn(permits, List.of("acquire", "release"));
    Spec spec = Spec.parse("pattern Permits { (release[x' = x + 1] | acquire[x' = x - 1])* }");
    assertTrue(learnt.language().isEquivalentTo(spec.language("Permits")).holds());
  }

  /** A subject that answers any letter by its value and the steps since its reset. */
  private static Subject counter(BiFunction<Long, Integer, Subject.Response> answer) {
    return new Subject() {
      private long value;
      private int steps;

      @Override
      public void reset() {
        value = 0;
        steps = 0;
      }

      @Override
      public Response step(String letter) {
        Response response = answer.apply(value, steps++);
        value = response.value();
        return response;
      }
    };
  }
}
