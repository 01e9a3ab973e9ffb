package org.strobe.translate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.strobe.Language;
import org.strobe.Spec;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.RandomSets;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.decide.Decider;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.machine.Automaton;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.NaiveEvaluator;
import org.strobe.machine.Oca;
import org.strobe.machine.RandomSpecs;
import org.strobe.machine.StrongAutomaton;
import org.strobe.mso.GuardCache;
import org.strobe.spec.Specification;
import org.strobe.spec.parse.SpecFiles;
import org.strobe.spec.print.SpecText;
import org.strobe.strategy.Engine;

class TranslatorTest {
  private static final List<List<DataWord.Event>> WORDS = NaiveEvaluator.words(2, 5);

  private static String translate(Specification spec, String expression, Form form) {
    return SpecText.spec(
        Translator.translate(
            spec.expression("test", expression),
            spec.alphabet(),
            form,
            "Out",
            spec.declaredNames(),
            new GuardCache(0),
            Budget.unlimited()),
        spec.alphabet());
  }

  private static boolean holds(Specification spec, String check) {
    return Decider.decide(
            spec.query("test", check).question(),
            Engine.AUTO,
            new GuardCache(0),
            Budget.unlimited())
        .holds();
  }

  /** Translates, reads the text back alone and after the source, and compares the languages. */
  private static Automaton roundTrip(String source, String expression, Form form) {
    String text = translate(RandomSpecs.parse(source), expression, form);
    assertEquals(text, translate(RandomSpecs.parse(source), expression, form));
    Specification both = RandomSpecs.parse(source + text);
    assertTrue(holds(both, "Out == " + expression), source + text);
    Expression alone = Specification.parse("alone", text).expression("test", "Out");
    return ((Expression.Leaf) alone.unnamed()).automaton();
  }

  private static Automaton randomRoundTrip(Random random, Form form) {
    RandomSpecs specs = new RandomSpecs(random, 2);
    String source = specs.automaton("A") + specs.automaton("B") + specs.automaton("C");
    String expression = random.nextBoolean() ? "A" : specs.expression();
    Automaton result = roundTrip(source, expression, form);
    Expression original = RandomSpecs.parse(source).expression("test", expression);
    NaiveEvaluator naive = new NaiveEvaluator();
    for (List<DataWord.Event> word : WORDS) {
      assertEquals(
          naive.accepts(original, word), naive.accepts(new Expression.Leaf(result), word), source);
    }
    return result;
  }

  private static void assertPlain(Oca oca) {
    assertTrue(oca.accepting().stream().allMatch(end -> end.guard().equals(Formula.TRUE)));
    for (Oca.Transition move : oca.transitions()) {
      assertEquals(move.isSilent() ? 1 : 0, Math.abs(move.move().least()));
      assertFalse(FormulaText.of(move.guard()).matches(".*[%N].*"));
    }
  }

  /** Between two letters the counter goes one way, and no silent move follows the last. */
  private static void assertEncodingsOnly(Oca oca) {
    String oneWay =
        """
        oca OneWay { initial rest; final rest
          rest -> up inc; up -> up inc; up -> rest on *; rest -> rest on *
          rest -> down dec; down -> down dec; down -> rest on * }
        """;
    assertTrue(
        holds(
            RandomSpecs.parse(oneWay + SpecText.automaton(oca, List.of())),
            oca.name() + " <= OneWay under visibly"));
  }

  private static void assertDeterministicAndComplete(Oca oca, List<String> alphabet) {
    NaiveEvaluator naive = new NaiveEvaluator();
    List<String> symbols = Stream.concat(Stream.of("1", "-1"), alphabet.stream()).sorted().toList();
    assertEquals(1, oca.initial().size());
    for (List<Oca.Transition> moves :
        oca.transitions().stream()
            .collect(Collectors.groupingBy(Oca.Transition::source))
            .values()) {
      for (int value = 0; value < 12; value++) {
        long x = value;
        List<String> enabled =
            moves.stream()
                .filter(move -> naive.holds(move.guard(), x, 0))
                .flatMap(
                    move ->
                        move.isSilent()
                            ? Stream.of("" + move.move().least())
                            : move.letters().stream())
                .sorted()
                .toList();
        assertEquals(symbols, enabled);
      }
    }
    assertEquals(
        oca.states().size(),
        oca.transitions().stream().map(Oca.Transition::source).distinct().count());
  }

  @Property(seed = "1", tries = 150)
  void strongKeepsTheLanguage(@ForAll Random random) {
    assertTrue(randomRoundTrip(random, Form.STRONG) instanceof StrongAutomaton);
  }

  @Property(seed = "2", tries = 100)
  void eocaKeepsTheLanguageAndMovesStraight(@ForAll Random random) {
    assertEncodingsOnly((Oca) randomRoundTrip(random, Form.EOCA));
  }

  @Property(seed = "3", tries = 80)
  void ocaKeepsTheLanguageAndIsPlain(@ForAll Random random) {
    assertPlain((Oca) randomRoundTrip(random, Form.OCA));
  }

  @Property(seed = "4", tries = 80)
  void docaKeepsTheLanguageAndItsPromises(@ForAll Random random) {
    Oca oca = (Oca) randomRoundTrip(random, Form.DOCA);
    assertPlain(oca);
    assertDeterministicAndComplete(oca, RandomSpecs.ALPHABET);
    assertEncodingsOnly(oca);
  }

  @Property(seed = "5", tries = 48)
  void msoCompilesBack(@ForAll Random random) {
    RandomSpecs specs = new RandomSpecs(random, 2);
    String source =
        random.nextInt(4) == 0 ? specs.automaton("A") : specs.oca("A", 1 + random.nextInt(8));
    assertTrue(roundTrip(source, "A", Form.MSO) instanceof StrongAutomaton);
  }

  @Property(seed = "6", tries = 60)
  void theMarkerAutomatonReadsThePairs(@ForAll Random random) {
    PeriodicRelation relation = RandomSets.relation(random, 3);
    Oca marker = Translator.marker(relation, 0, Budget.unlimited());
    assertPlain(marker);
    assertDeterministicAndComplete(marker, List.of("$1", "$2"));
    NaiveEvaluator naive = new NaiveEvaluator();
    for (int pair = 0; pair < 100; pair++) {
      List<DataWord.Event> word =
          List.of(new DataWord.Event("$1", pair / 10), new DataWord.Event("$2", pair % 10));
      assertEquals(
          relation.contains(pair / 10, pair % 10),
          naive.accepts(new Expression.Leaf(marker), word));
    }
  }

  @Test
  void theFirstFigureComesOutLikeTheThird() {
    Specification spec =
        Specification.load(Path.of("test-data/core/production.strobe"), new SpecFiles(), Map.of());
    assertEquals(
        """
        alphabet req, prod

        strong Out {
          initial q0
          final q3
          q0 -> q1 on req  when x' >= 1
          q1 -> q1 on prod when x' = x - 1
          q1 -> q3 on prod when x' = x - 1 and x' = 0
        }
        """,
        translate(spec, "Machine", Form.STRONG));
  }

  @Test
  void aLongListOfLettersNeedsNoGuardAfterIt() {
    String letters =
        IntStream.range(0, 30)
            .mapToObj(number -> "letter" + number)
            .collect(Collectors.joining(", "));
    Specification spec =
        Specification.parse("long", "strong A { initial q; final q; q -> q on " + letters + " }");
    assertTrue(translate(spec, "A", Form.STRONG).contains("letter29\n}"));
  }

  @Test
  void aResetIsGuardedByTheOldValue() {
    Specification spec =
        RandomSpecs.parse(
            "strong A { initial q; final q; q -> q on a; q -> q on b when x' = 0 and x' >= x - 511 }");
    assertTrue(translate(spec, "A", Form.STRONG).contains("on b when x <= 511 and x' = 0"));
  }

  @Test
  void statesThatBehaveAlikeOnTheirValuesAreMerged() {
    Specification spec =
        RandomSpecs.parse(
            """
            strong A { initial start; final start, p, q
              start -> p on a when x' = 1;  p -> q on a when x' = x + 1 and x % 2 = 1;  q -> p on a when x' = x + 1 }
            """);
    assertEquals(
        """
        alphabet a, b

        strong Out {
          initial q
          final q
          q -> q on a when x' = x + 1
        }
        """,
        translate(spec, "A", Form.STRONG));
  }

  @Test
  void silentLoopsWithNoShortFormulaKeepSetQuantifiers() {
    Specification spec =
        Specification.load(
            Path.of("test-data/irregular/hidden-watermarks.strobe"), new SpecFiles(), Map.of());
    assertTrue(translate(spec, "W", Form.STRONG).contains("forall X"));
  }

  @Test
  void aCounterMachineThatWouldBeTooLargeIsRefusedBeforeItIsBuilt() {
    for (String guard :
        List.of(
            "x' = x + 200000 or x' = x - 150000",
            "x' = x + 1447 and x % 4096 < 4090 or x' = x + 1")) {
      Expression language =
          RandomSpecs.parse("strong A { initial q; final q; q -> q on a when " + guard + " }")
              .expression("", "A");
      Budget budget = Budget.unlimited();
      Outcome<Translation> outcome =
          Outcome.of(
              () ->
                  Translator.translate(
                      language,
                      List.of("a"),
                      Form.OCA,
                      "Out",
                      Set.of(),
                      new GuardCache(0),
                      budget));
      assertEquals(Optional.of(Obstacle.Kind.TOO_LARGE), outcome.obstacle().map(Obstacle::kind));
      assertTrue(budget.states() < 100_000, guard);
    }
  }

  @Test
  void aSilentLoopReadsAsAProgression() {
    String text =
        translate(
            RandomSpecs.parse("oca A { initial q; final q; q -> q inc 3; q -> q on a }"),
            "A",
            Form.STRONG);
    assertTrue(text.contains("q -> q on a when x' in x + 3N\n"), text);
  }

  @Test
  void residuesSurviveAStepDownJustPastTheThreshold() {
    String odd =
        "oca A { initial p; final s; p -> q inc 2 on a; q -> r dec on a; r -> s on b when x in 1 + 2N }";
    Specification spec = RandomSpecs.parse(translate(RandomSpecs.parse(odd), "A", Form.DOCA));
    assertTrue(holds(spec, "Out accepts [a(2) a(1) b(1)]"));
  }

  @Test
  void msoCompilesBackWithALargeAmountOnALetter() {
    String source =
        "oca A { initial q; final q; q -> q inc 2; q -> q dec 2^40 on a when x < 10^15 }";
    assertTrue(roundTrip(source, "A", Form.MSO) instanceof StrongAutomaton);
  }

  @Test
  void msoKeepsTheGuardsOfAStrongAutomatonAndCopiesTheirPredicates() {
    String source =
        "const K = 10; pred near(a, b) = 1000 - K <= b - a <= 1000 + K\nstrong A { initial q; final q; q -> q on a when near(x, x') }";
    assertEquals(
        """
      alphabet a, b

      pred near_Out(a, b) = 1000 - 10 <= b - a <= 1000 + 10

      strong Out {
        initial q
        final q
        q -> q on a when near_Out(x, x')
      }
      """,
        translate(RandomSpecs.parse(source), "A", Form.MSO));
  }

  @Test
  void everyAutomatonOfTheGalleryAndOfTheLargeSpecsEqualsItsDescription() throws IOException {
    int described = 0;
    for (String folder : List.of("specs", "test-data/large")) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".strobe")).toList()) {
          Spec spec = Spec.load(file);
          for (String name : spec.languageNames()) {
            String text = spec.language(name).translate(Language.Form.MSO, "Described");
            assertTrue(text.lines().allMatch(line -> line.length() <= 100), text);
            assertTrue(
                Spec.parse(Files.readString(file) + text)
                    .check("Described == " + name)
                    .run()
                    .holds(),
                text);
            described += text.contains("forall X_") ? 1 : 0;
          }
        }
      }
    }
    assertTrue(described >= 3, "with sets: " + described);
  }

  @Test
  void constantsOfTheSourceCaptureNoBoundVariable() {
    String source =
        "const u = 1; const y = 2; const X_q = 3\noca A { initial q; final q when x = 0; q -> q dec 2; q -> q inc on a }";
    assertTrue(roundTrip(source, "A", Form.MSO) instanceof StrongAutomaton);
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void anEmptyLanguageHasEveryForm(Form form) {
    assertEquals(
        1, roundTrip("strong A { initial q; q -> q on a }", "A - A", form).states().size());
  }

  @Test
  void largeConstantsStaySymbolicOrAreRefused() {
    String source =
        "strong A { initial q; final q; q -> q on a when x < x' <= x + 10^12; q -> q on b when x' = x - 2^32 }";
    assertEquals(1, roundTrip(source, "A", Form.STRONG).states().size());
    assertTrue(roundTrip(source, "A", Form.EOCA).states().size() < 80);
    assertThrows(LimitException.class, () -> translate(RandomSpecs.parse(source), "A", Form.DOCA));
  }
}
