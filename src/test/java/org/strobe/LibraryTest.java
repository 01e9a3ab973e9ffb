package org.strobe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class LibraryTest {
  /** Far more work than any test waits for: a set that must be told apart 40 steps ahead. */
  public static final String ENDLESS =
      "valid forall finite X: exists finite Y: forall y: (y in Y <=> y + 40 in X)"
          + " or (y + 37 in Y <=> y + 29 not in X) and y + 51 in Y";

  private final Spec spec = Spec.load(Path.of("specs/production.strobe"));
  private final Language machine = spec.language("Machine");
  private final Language sloppy = spec.language("Sloppy");

  @Test
  void aFailedInclusionHasItsWitness() {
    Verdict.Witness witness = sloppy.isSubsetOf(machine).witness().orElseThrow();
    Word expected = Word.of(List.of(new Word.Event("req", 2), new Word.Event("prod", 1)));
    assertEquals(new Verdict.Witness(expected, true, Optional.of(Verdict.Side.LEFT)), witness);
    assertTrue(sloppy.accepts(witness.word()).holds());
    assertEquals(Verdict.Fails.class, machine.accepts(witness.word()).getClass());
  }

  @Test
  void languagesCombine() {
    assertTrue(machine.minus(sloppy).isEmpty().holds());
    assertTrue(machine.or(machine.complement()).isUniversal().holds());
    assertTrue(sloppy.and(machine).isEquivalentTo(machine).holds());
    assertEquals("!(Sloppy - Machine)", sloppy.minus(machine).complement().toString());
  }

  @Test
  void languagesOfTwoSpecsShareTheirLetters() {
    Language as = Spec.parse("pattern A { a* }").language("A");
    Language bs = Spec.parse("pattern B { b* }").language("B");
    assertTrue(as.isUniversal().holds());
    assertEquals(BigInteger.TWO, as.or(bs).isUniversal().witness().orElseThrow().word().length());
    assertEquals("[b(0)]", bs.isSubsetOf(as).witness().orElseThrow().word().toString());
  }

  @Test
  void everyFormReadsBackAloneAndAppended() throws IOException {
    String original = Files.readString(Path.of("specs/production.strobe"));
    for (Language.Form form : Language.Form.values()) {
      String text = machine.translate(form, "Again");
      assertTrue(Spec.parse(text).language("Again").isEquivalentTo(machine).holds(), text);
      assertTrue(Spec.parse(original + text).check("Again == Spec").run().holds(), text);
    }
    assertThrows(IllegalArgumentException.class, () -> machine.translate(Language.Form.OCA, "a b"));
  }

  @Test
  void aWordKeepsItsRepetitions() {
    Word word = spec.word("[req(10^12) repeat 10^12 step -1 [prod(10^12 - 1)]]");
    assertEquals(BigInteger.TEN.pow(12).add(BigInteger.ONE), word.length());
    assertEquals(-1, ((Word.Repeat) word.items().get(1)).step());
    assertTrue(machine.accepts(word).holds());
    assertThrows(IllegalArgumentException.class, () -> Word.of(List.of(new Word.Event("a", -1))));
  }

  @Test
  void aVisibleWitnessShowsItsMoves() {
    Word word = spec.check("empty Machine under visibly").run().witness().orElseThrow().word();
    assertEquals("[+ req - prod]", word.toString());
    assertEquals(new Word.Move(true, 1), word.items().get(0));
  }

  @Test
  void aFormulaCompilesToItsPairs() {
    Relation newer = spec.relation("0 < (x' - x) % 2^32 < 2^31");
    assertTrue(newer.contains((1L << 32) - 1, 5));
    assertFalse(newer.contains(5, 5));
    assertFalse(newer.contains(-1, 0));
  }

  @Test
  void aFormulaCheckHasItsAssignment() {
    Verdict verdict = spec.check("satisfiable y = 7 and forall z: z in X <=> 2 <= z < y").run();
    assertEquals(Map.of("y", 7L), verdict.assignment().orElseThrow().numbers());
    assertEquals(Map.of("X", "{2..6}"), verdict.assignment().orElseThrow().sets());
  }

  @Test
  void errorsHaveTheirPlaces() {
    List<Diagnostic> errors =
        assertThrows(SpecException.class, () -> Spec.parse("\ncheck A ==\n  B")).errors();
    assertEquals(
        List.of("2:7", "3:3"), errors.stream().map(e -> e.line() + ":" + e.column()).toList());
  }

  @Test
  void aLimitLeavesAQuestionOpenAndStopsOtherWork() {
    Spec hurried = spec.with(Options.defaults().withTimeout(Duration.ofMillis(20)));
    Verdict.Unknown unknown = (Verdict.Unknown) hurried.check(ENDLESS).run();
    assertEquals("timed out after 0.02 s; --timeout raises the limit", unknown.reason());
    Language cramped = spec.with(Options.defaults().withMaxStates(1)).language("Machine");
    assertThrows(LimitExceededException.class, () -> cramped.translate(Language.Form.DOCA, "D"));
  }

  @Test
  void interruptionStopsTheWorkAndIsKept() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    Check endless =
        spec.with(Options.defaults().withObserver(job -> started.countDown())).check(ENDLESS);
    FutureTask<String> outcome =
        new FutureTask<>(() -> endless.run().explanation() + " " + Thread.interrupted());
    Thread caller = new Thread(outcome);
    caller.start();
    started.await();
    caller.interrupt();
    assertEquals("[cancelled] true", outcome.get(1, TimeUnit.MINUTES));
  }

  @Test
  void threadsShareOneSpec() {
    Set<String> answers =
        IntStream.range(0, 16)
            .parallel()
            .mapToObj(i -> spec.check("Sloppy <= Machine").run().toString())
            .collect(Collectors.toSet());
    assertEquals(Set.of(sloppy.isSubsetOf(machine).toString()), answers);
  }

  @Test
  void noPublicMethodShowsAnInternalType() throws Exception {
    List<Class<?>> types = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/org/strobe"))) {
      for (Path file : files.toList()) {
        if (file.getFileName().toString().matches("[A-Z]\\w+\\.java")) {
          types.add(Class.forName("org.strobe." + file.getFileName().toString().split("\\.")[0]));
        }
      }
    }
    assertTrue(types.contains(Spec.class));
    for (int i = 0; i < types.size(); i++) {
      if (Modifier.isPublic(types.get(i).getModifiers())) {
        types.addAll(List.of(types.get(i).getDeclaredClasses()));
        for (Method method : types.get(i).getMethods()) {
          assertFalse(
              method.toGenericString().matches(".*org\\.strobe\\.[a-z].*"), method::toString);
        }
      }
    }
  }
}
