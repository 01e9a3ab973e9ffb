package org.strobe.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.NaiveEvaluator;
import org.strobe.machine.RandomSpecs;
import org.strobe.mso.GuardCache;
import org.strobe.spec.Specification;

class SamplerTest {
  private static List<DataWord> sample(
      Specification spec, String expression, int count, long seed) {
    return Sampler.sample(
        spec.expression("test", expression), count, seed, new GuardCache(0), Budget.unlimited());
  }

  @Property(seed = "1", tries = 100)
  void listsDifferentWordsOfTheLanguageShortOnesFirst(@ForAll Random random) {
    RandomSpecs specs = new RandomSpecs(random, 2);
    Specification spec = specs.spec();
    String text = specs.expression();
    Expression language = spec.expression("test", text);
    List<List<DataWord.Event>> words =
        sample(spec, text, 8, 1).stream().map(DataWord::unrolled).toList();
    NaiveEvaluator naive = new NaiveEvaluator();
    assertTrue(words.stream().allMatch(word -> naive.accepts(language, word)));
    assertEquals(words.size(), Set.copyOf(words).size());
    assertEquals(words.stream().sorted(Comparator.comparingInt(List::size)).toList(), words);
    long small =
        NaiveEvaluator.words(2, 4).stream().filter(word -> naive.accepts(language, word)).count();
    assertTrue(words.size() >= Math.min(small, 8));
  }

  @Test
  void theSeedFixesTheWordsAndTheyVary() {
    Specification spec =
        RandomSpecs.parse("strong A { initial q; final q; q -> q on * when x' > x }");
    assertEquals(sample(spec, "A", 10, 7), sample(spec, "A", 10, 7));
    assertNotEquals(sample(spec, "A", 10, 7), sample(spec, "A", 10, 8));
    assertTrue(sample(spec, "A", 10, 7).stream().map(DataWord::length).distinct().count() >= 4);
  }

  @Test
  void listsASmallLanguageWhole() {
    Specification spec = RandomSpecs.parse("pattern A { a[x' < 30] b[x' = x]? }");
    assertEquals(60, sample(spec, "A", 100, 0).size());
  }

  @Test
  void manyRunsOfOneWordCostNoMore() {
    StringBuilder ladder = new StringBuilder("strong A { initial p0; final p40;");
    for (int edge = 0; edge < 160; edge++) {
      String arrow =
          "pq".charAt(edge % 2)
              + ""
              + edge / 4
              + " -> "
              + "pq".charAt(edge / 2 % 2)
              + (edge / 4 + 1);
      ladder.append(arrow).append(" on a when x' = 0;");
    }
    assertEquals(1, sample(RandomSpecs.parse(ladder + "}"), "A", 2, 0).size());
  }

  @Test
  void leavesOutWordsWhoseValuesAreOutOfRange() {
    Specification spec = RandomSpecs.parse("pattern A { a[x' >= 2^62] a[x' = x + 2^62]* }");
    assertEquals(8, sample(spec, "A", 8, 0).size());
  }

  @Test
  void keepsLongWordsFolded() {
    Specification spec =
        RandomSpecs.parse(
            "oca A { initial q; final q when x >= 10^12; q -> q inc on a; q -> q dec on b }");
    List<DataWord> words = sample(spec, "A", 5, 0);
    assertEquals(5, words.size());
    assertEquals(BigInteger.TEN.pow(12), words.get(0).length());
  }

  @Test
  void showsEveryLetterAndTheEdgesOfARange() {
    Specification spec = RandomSpecs.parse("pattern A { .[5 <= x' <= 10^12]{3} }");
    List<DataWord.Event> events =
        sample(spec, "A", 60, 0).stream().flatMap(word -> word.unrolled().stream()).toList();
    assertEquals(180, events.size());
    assertEquals(
        Set.of("a", "b"), events.stream().map(DataWord.Event::letter).collect(Collectors.toSet()));
    Set<Long> values = events.stream().map(DataWord.Event::value).collect(Collectors.toSet());
    assertTrue(values.containsAll(Set.of(5L, 1_000_000_000_000L)));
    assertTrue(events.stream().filter(event -> event.letter().equals("b")).count() > 40);
  }
}
