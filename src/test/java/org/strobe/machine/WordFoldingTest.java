package org.strobe.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.spec.print.SpecText;

class WordFoldingTest {
  private static String folded(String word) {
    DataWord given = RandomSpecs.parse("").word("word", word, Semantics.OBSERVABILITY);
    return SpecText.word(WordFolding.fold(given, Budget.unlimited()), Semantics.OBSERVABILITY);
  }

  @Property(seed = "1", tries = 1500)
  void keepsTheEvents(@ForAll Random random) {
    List<DataWord.Event> events = RandomWords.word(random, 2).unrolled();
    DataWord flat = new DataWord(List.copyOf(events));
    DataWord once = WordFolding.fold(flat, Budget.unlimited());
    assertEquals(events, once.unrolled());
    DataWord nested = RandomWords.word(random, 3);
    assertEquals(nested.unrolled(), WordFolding.fold(nested, Budget.unlimited()).unrolled());
  }

  @Test
  void leavesShortWordsSpelledOut() {
    assertEquals("[a(1) a(2) a(3)]", folded("[repeat 3 step 1 [a(1)]]"));
  }

  @Test
  void takesInWhatContinuesARepeat() {
    assertEquals("[repeat 102 step 1 [a(0)]]", folded("[a(0) repeat 100 step 1 [a(1)] a(101)]"));
    assertEquals(
        "[repeat 51 step 2 [b(0) a(1)]]", folded("[b(0) repeat 50 step 2 [a(1) b(2)] a(101)]"));
    assertEquals(
        "[repeat 50 step 1 [a(0)]]", folded("[repeat 20 step 1 [a(0)] repeat 30 step 1 [a(20)]]"));
    assertEquals(
        "[repeat 60 step 1 [a(0)]]", folded("[repeat 6 step 10 [repeat 10 step 1 [a(0)]]]"));
  }

  @Test
  void findsRepeatsWithinRepeats() {
    DataWord nested =
        RandomSpecs.parse("")
            .word(
                "word",
                "[repeat 9 step 7 [repeat 80 step 1 [a(0)] b(0)]]",
                Semantics.OBSERVABILITY);
    assertEquals(
        nested, WordFolding.fold(new DataWord(List.copyOf(nested.unrolled())), Budget.unlimited()));
  }
}
