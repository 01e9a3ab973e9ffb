package org.strobe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.strobe.machine.DataWord;
import org.strobe.machine.NaiveEvaluator;
import org.strobe.machine.RandomModernSpecs;

/**
 * Holds the forms that go beyond the paper to the naive evaluator, through everything that the
 * library does with them.
 */
class ModernFormsTest {
  private static final Options PATIENT = Options.defaults().withMaxStates(200_000);

  private final Map<String, Integer> reached = new TreeMap<>();

  /** A random language with its small words, and whether the naive evaluator accepts each. */
  private static final class Case {
    final NaiveEvaluator naive = new NaiveEvaluator();
    final Map<List<Word.Event>, Boolean> words = new LinkedHashMap<>();
    final RandomModernSpecs forms;
    final String text;
    final String expression;
    final Spec spec;
    final Language language;

    Case(Random random) {
      forms = new RandomModernSpecs(random);
      text = forms.spec();
      expression =
          List.of(
                  "A",
                  "A - B",
                  "A - B",
                  "A & B",
                  "!A",
                  "A | B",
                  "A - always[x' <= 3]",
                  "A - steps[x' >= x - 2]")
              .get(random.nextInt(8));
      spec = Spec.parse(text).with(PATIENT);
      language = spec.language(expression);
      List<List<Word.Event>> pending = new ArrayList<>(List.of(List.of()));
      for (int index = 0; index < pending.size(); index++) {
        List<Word.Event> word = pending.get(index);
        words.put(
            word,
            naive.accepts(
                language.expression(),
                word.stream()
                    .map(event -> new DataWord.Event(event.letter(), event.value()))
                    .toList()));
        for (int tries = word.size() < 2 ? 9 : word.size() < 4 && words.get(word) ? 2 : 0;
            tries > 0;
            tries--) {
          Word.Event event =
              new Word.Event(
                  forms.letters().get(random.nextInt(forms.letters().size())),
                  forms.lowest + random.nextInt(5 - forms.lowest));
          pending.add(Stream.concat(word.stream(), Stream.of(event)).toList());
        }
      }
    }

    boolean accepts(Word word) {
      return naive.accepts(language.expression(), word.observed().unrolled());
    }

    @Override
    public String toString() {
      return text + expression;
    }
  }

  private void forCases(long seed, int count, Consumer<Case> test) {
    Random random = new Random(seed);
    for (int round = 0; round < count; round++) {
      Case each = new Case(random);
      test.accept(each);
      if (each.words.containsValue(true) && each.words.containsValue(false)) {
        Map.of(
                "signed",
                each.forms.lowest < 0,
                "transient",
                each.forms.hasTransient,
                "open",
                each.forms.open,
                "scaled",
                each.forms.scaled)
            .forEach((form, used) -> reached.merge(form, used ? 1 : 0, Integer::sum));
      }
    }
    assertTrue(
        Stream.of("signed", "transient", "open", "scaled")
            .allMatch(form -> reached.get(form) > count / 10),
        reached::toString);
  }

  @Test
  void checksAgree() {
    forCases(
        1,
        400,
        each -> {
          Verdict verdict = each.language.isEmpty();
          reached.merge(verdict.getClass().getSimpleName(), 1, Integer::sum);
          assertTrue(
              each.forms.scaled || !(verdict instanceof Verdict.Unknown), each + "\n" + verdict);
          assertFalse(verdict.holds() && each.words.containsValue(true), each::toString);
          verdict
              .witness()
              .ifPresent(
                  witness -> {
                    assertTrue(each.accepts(witness.word()), each::toString);
                    each.words.forEach(
                        (word, accepted) ->
                            assertFalse(
                                witness.shortest()
                                    && accepted
                                    && word.size() < witness.word().length().intValue(),
                                each::toString));
                  });
          Verdict bySummaries =
              each.forms.scaled
                  ? verdict
                  : each.spec
                      .with(PATIENT.withEngine(Options.Engine.SUMMARIES))
                      .language(each.expression)
                      .isEmpty();
          assertEquals(verdict.getClass(), bySummaries.getClass(), each::toString);
          each.words.entrySet().stream()
              .skip(each.words.size() - 25L)
              .forEach(
                  word ->
                      assertEquals(
                          word.getValue(),
                          each.language.accepts(each.spec.word(word.getKey())).holds(),
                          each + " " + word));
        });
    assertTrue(
        reached.get("Holds") > 40
            && reached.get("Fails") > 200
            && reached.getOrDefault("Unknown", 0) < 5,
        reached::toString);
  }

  @Test
  void monitorsAgreeAlsoAfterACheckpoint() {
    forCases(
        2,
        150,
        each -> {
          Monitor start = each.language.monitor();
          each.words.forEach(
              (word, accepted) -> {
                Monitor monitor = start.fresh();
                for (Word.Event event : word) {
                  monitor = word.size() == 3 ? start.restore(monitor.save()) : monitor;
                  monitor.observe(event.letter(), event.value());
                }
                assertEquals(accepted, monitor.isComplete(), each + " " + word);
                monitor
                    .violation()
                    .ifPresent(
                        violation -> {
                          Word.Event event = word.get((int) violation.index());
                          String allowed =
                              violation
                                  .allowed()
                                  .getOrDefault(
                                      event.letter().equals("unnamed") ? "*" : event.letter(),
                                      "false");
                          assertEquals(
                              event, new Word.Event(violation.letter(), violation.value()));
                          assertFalse(
                              word.size() == 3
                                  && each.spec
                                      .relation(allowed)
                                      .contains(violation.previous(), event.value()),
                              each + " " + word);
                        });
              });
        });
  }

  @Test
  void samplesGoOnWhereSteeringIsTooIrregular() {
    Spec spec = Spec.parse("pattern F { s[x' = 1] r[x' = (2 * x) % 65536]* }");
    assertEquals(5, spec.language("F").sample(5, 0).size());
  }

  @Test
  void aFactorThatPasses64BitsAtTheOriginIsUnknown() {
    Spec spec = Spec.parse("values from -2^62; pattern P { a[x' = x * 7 / 10]* }");
    assertInstanceOf(Verdict.Unknown.class, spec.check("P <= always[x' = 0]").run());
  }

  @Test
  void aGuardThatIsOnlyLargeMeetsALimitInTranslation() {
    Language large = Spec.parse("pattern R { a[(x + x') % 5000 = 0]* }").language("R");
    assertThrows(LimitExceededException.class, () -> large.translate(Language.Form.EOCA, "E"));
  }

  @Test
  void aBoundAtTheLowestValueIsWarnedOf() {
    String check =
        "; pred fits(n) = n >= -2^31; oca S { initial q; final q; q -> q dec on a }; check S <= always[fits(x')]";
    assertEquals(1, Spec.parse("values from -2^31" + check).warnings().size());
    assertEquals(List.of(), Spec.parse("values from -2^32" + check).warnings());
  }

  @Test
  void samplesAreAccepted() {
    forCases(
        3,
        200,
        each -> {
          List<Word> samples = each.language.sample(6, 0);
          assertFalse(samples.isEmpty() && each.words.containsValue(true), each::toString);
          samples.forEach(
              word ->
                  assertTrue(
                      each.accepts(word) && word.equals(each.spec.word(word.toString())),
                      each + " " + word));
        });
  }

  @Test
  void translationsReadBackWithTheSameWords() {
    forCases(
        4,
        120,
        each -> {
          for (Language.Form form : Language.Form.values()) {
            String text;
            try {
              text = each.language.translate(form, "Again");
            } catch (SpecException refused) {
              assertTrue(
                  (each.forms.scaled || each.forms.hasTransient)
                      && form.compareTo(Language.Form.MSO) > 0,
                  each + "\n" + refused);
              reached.merge("refused", 1, Integer::sum);
              continue;
            }
            Spec again = Spec.parse(each.text + text).with(PATIENT);
            assertEquals(
                List.of(each.spec.alphabet(), each.spec.lowestValue()),
                List.of(Spec.parse(text).alphabet(), Spec.parse(text).lowestValue()));
            if (form != Language.Form.MSO) {
              each.words.forEach(
                  (word, accepted) ->
                      assertEquals(
                          accepted,
                          each.naive.accepts(
                              again.language("Again").expression(),
                              again.word(word).observed().unrolled()),
                          each + "\n" + text + word));
            }
            Verdict same = again.check("Again == " + each.expression).run();
            assertTrue(
                same.holds() || (same instanceof Verdict.Unknown && each.forms.scaled),
                each + "\n" + text + same);
            reached.merge(form + (same.holds() ? "" : " unknown"), 1, Integer::sum);
          }
        });
    assertTrue(
        reached.get("refused") > 20
            && Stream.of(Language.Form.values())
                .allMatch(form -> reached.get(form.toString()) > 50),
        reached::toString);
  }
}
