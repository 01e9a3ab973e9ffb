package org.strobe.monitor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.strobe.budget.Budget;
import org.strobe.decide.Decider;
import org.strobe.formula.DirectEvaluation;
import org.strobe.formula.Formula;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.NaiveEvaluator;
import org.strobe.machine.Question;
import org.strobe.machine.RandomSpecs;
import org.strobe.machine.Semantics;
import org.strobe.mso.GuardCache;
import org.strobe.strategy.Engine;

class TraceTest {
  private static final Program.Compiler UNLIMITED =
      new Program.Compiler() {
        @Override
        public <T> T run(Function<Budget, T> work) {
          return work.apply(Budget.unlimited());
        }
      };
  private static final List<String> LETTERS = RandomSpecs.ALPHABET;
  private static final int VALUES = 7;

  /** A random language, and a walk through it that mostly keeps clear of violations. */
  private static final class Walk {
    final GuardCache guardCache = new GuardCache(0);
    final List<DataWord.Event> word = new ArrayList<>();
    final Random random;
    final Expression language;
    final Program program;
    final Trace trace;

    Walk(Random random) {
      this.random = random;
      RandomSpecs specs = new RandomSpecs(random, 2);
      language = specs.spec().expression("test", random.nextInt(3) == 0 ? "A" : specs.expression());
      program = new Program(language, LETTERS, guardCache, Budget.unlimited());
      trace = program.start();
    }

    DataWord.Event anyEvent() {
      return new DataWord.Event(LETTERS.get(random.nextInt(2)), random.nextInt(VALUES));
    }

    boolean read(DataWord.Event event) {
      boolean taken = trace.read(LETTERS.indexOf(event.letter()), event.value());
      if (taken) {
        word.add(event);
      }
      return taken;
    }

    boolean decide(Question question) {
      return Decider.decide(question, Engine.AUTO, guardCache, Budget.unlimited()).holds();
    }

    /** Whether no word of the language starts with the walk so far and then the event. */
    boolean isDeadEnd(DataWord.Event event) {
      List<DataWord.Event> prefix = new ArrayList<>(word);
      prefix.add(event);
      StringBuilder text = new StringBuilder("pattern Continued {");
      prefix.forEach(each -> text.append(" " + each.letter() + "[x' = " + each.value() + "]"));
      Expression continued = RandomSpecs.parse(text + " .* }").expression("test", "Continued");
      Expression both = new Expression.Intersection(List.of(language, continued));
      return decide(new Question.Empty(both, Semantics.OBSERVABILITY));
    }
  }

  @Property(seed = "1", tries = 150)
  void acceptsWhatTheDeciderAndTheDefinitionsAccept(@ForAll Random random) {
    Walk walk = new Walk(random);
    NaiveEvaluator naive = new NaiveEvaluator();
    for (int tried = 0; tried < 40 && walk.word.size() < 8; tried++) {
      if (tried == 0 || walk.read(walk.anyEvent())) {
        DataWord word = new DataWord(List.copyOf(walk.word));
        Question accepts = new Question.Accepts(walk.language, word, Semantics.OBSERVABILITY);
        assertEquals(walk.decide(accepts), walk.trace.isAccepted());
        assertEquals(naive.accepts(walk.language, walk.word), walk.trace.isAccepted());
      }
    }
  }

  @Property(seed = "2", tries = 150)
  void refusesJustTheEventsThatLeaveNoContinuation(@ForAll Random random) {
    Walk walk = new Walk(random);
    for (int tried = 0; tried < 10; tried++) {
      DataWord.Event event = walk.anyEvent();
      assertEquals(!walk.isDeadEnd(event), walk.read(event));
    }
  }

  @Property(seed = "3", tries = 150)
  void allowsJustTheEventsThatItTakes(@ForAll Random random) {
    Walk walk = new Walk(random);
    for (int tried = 0; tried < 30; tried++) {
      DataWord.Event event = walk.anyEvent();
      Formula allowed =
          Allowed.after(walk.program, walk.trace.runs(), walk.trace.previous())
              .getOrDefault(LETTERS.indexOf(event.letter()), Formula.FALSE);
      Optional<Boolean> said =
          DirectEvaluation.holds(allowed, walk.trace.previous(), event.value(), Budget.unlimited());
      assertEquals(said, Optional.of(walk.read(event)));
    }
  }

  @Property(seed = "4", tries = 150)
  void goesOnAlikeAfterBeingSavedAndRestored(@ForAll Random random) {
    Walk walk = new Walk(random);
    byte[] fingerprint = Fingerprint.of(walk.language, LETTERS);
    Trace twin = walk.program.start();
    for (int tried = 0; tried < 60; tried++) {
      if (tried % 10 == 0) {
        byte[] saved = new SavedState(twin, Optional.empty()).write(fingerprint);
        assertArrayEquals(new SavedState(walk.trace, Optional.empty()).write(fingerprint), saved);
        twin = SavedState.read(saved, walk.program, fingerprint, UNLIMITED).trace();
      }
      assertEquals(walk.trace.isAccepted(), twin.isAccepted());
      DataWord.Event event = walk.anyEvent();
      assertEquals(walk.read(event), twin.read(LETTERS.indexOf(event.letter()), event.value()));
    }
  }
}
