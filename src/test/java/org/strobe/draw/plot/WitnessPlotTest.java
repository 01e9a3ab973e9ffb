package org.strobe.draw.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.decide.Decider;
import org.strobe.decide.Decision;
import org.strobe.draw.Picture;
import org.strobe.graph.Domain;
import org.strobe.machine.DataWord;
import org.strobe.machine.Question;
import org.strobe.machine.RandomWords;
import org.strobe.machine.Semantics;
import org.strobe.mso.GuardCache;
import org.strobe.spec.Specification;
import org.strobe.strategy.Engine;

class WitnessPlotTest {
  private static final Specification SPEC =
      Specification.parse(
          "test",
          """
          strong Bounded { initial q; final q; q -> q on a, "<b>" when x' < 2^32 }
          oca Two { initial p; final q; p -> p inc; p -> q on a when x = 2 }
          pattern Longer { a a }
          """);

  private static Optional<Picture> plot(String check) {
    Question question = SPEC.query("test", check).question();
    Decision decision =
        Decider.decide(question, Engine.AUTO, new GuardCache(0), Budget.unlimited());
    return WitnessPlot.svg(check, question, decision, Domain.PLAIN).map(Picture::new);
  }

  @Test
  void theStuckEventIsShownDeepInsideARepeat() {
    Picture picture = plot("Bounded accepts [repeat 10^12 step 1 [a(0)]]").orElseThrow();
    assertEquals(List.of("a(4294967296)"), picture.tips("event stuck"));
    assertEquals(
        List.of("a(0)", "a(4294967295)", "a(4294967297)", "a(999999999999)"),
        picture.tips("event"));
    assertTrue(
        picture
            .texts()
            .containsAll(
                List.of(
                    "Bounded gets stuck at event 4,294,967,297", "4,294,967,294 more", "step 1")));
    assertTrue(picture.place("2^32").getY() < picture.place("2^32 - 1").getY());
    picture.assertLegible();
  }

  @Test
  void aWordThatIsReadToItsEndHasNoStuckEvent() {
    Picture picture = plot("Two <= Longer").orElseThrow();
    assertEquals(List.of("a(2)"), picture.tips("event"));
    assertEquals(List.of(), picture.tips("event stuck"));
    assertTrue(picture.texts().contains("Longer reads it all but cannot end there"));
  }

  @Test
  void visibleMovesAreEvents() {
    Picture picture = plot("empty Two under visibly").orElseThrow();
    assertEquals(List.of("+", "+", "a(2)"), picture.tips("event"));
  }

  @Test
  void lettersStayText() {
    assertTrue(plot("Bounded accepts [\"<b>\"(1)]").orElseThrow().texts().contains("\"<b>\""));
  }

  @Test
  void theEmptyWordSaysSo() {
    assertTrue(plot("empty Bounded").orElseThrow().texts().contains("the empty word"));
  }

  @Test
  void withoutAWordWithValuesThereIsNoPlot() {
    assertEquals(Optional.empty(), plot("Two <= Bounded"));
    assertEquals(Optional.empty(), plot("Two accepts [a] under classical"));
  }

  @Test
  void deeplyNestedRepeatsStayFolded() {
    String word = "[repeat 3 step 1 ".repeat(60) + "[a(0)]" + "]".repeat(60);
    List<Timeline.Stop> stops =
        Timeline.of(SPEC.word("test", word, Semantics.OBSERVABILITY), List.of());
    assertTrue(stops.size() < 60, stops.size() + " columns");
    assertEquals(
        new DataWord.Event("a", 120), ((Timeline.Shown) stops.get(stops.size() - 1)).event());
  }

  @Property(tries = 100, seed = "5")
  void theColumnsAddUpToTheWord(@ForAll long seed) {
    Random random = new Random(seed);
    DataWord word = RandomWords.word(random, 2);
    List<DataWord.Event> events = word.unrolled();
    int next = 0;
    for (Timeline.Stop stop :
        Timeline.of(word, List.of(BigInteger.valueOf(random.nextInt(events.size() + 1))))) {
      if (stop instanceof Timeline.Folded folded) {
        next += folded.events().intValueExact();
      } else {
        assertEquals(new Timeline.Shown(BigInteger.valueOf(next), events.get(next++)), stop);
      }
    }
    assertEquals(events.size(), next);
    new Picture(WitnessPlot.svg("word", word, List.of(), Domain.PLAIN)).assertLegible();
  }
}
