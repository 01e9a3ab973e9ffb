package org.strobe.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ValueWordsTest {
  @Property(seed = "1", tries = 300)
  void wordsHoldTheMembersOfASet(@ForAll Random random) {
    RandomSets.Sample sample = RandomSets.set(random, 1 + random.nextInt(90), 3);
    ValueWords copy = new ValueWords();
    for (long word = 0; word < 12; word++) {
      long bits = ValueWords.word(sample.set(), word);
      copy.append(word, bits);
      for (int bit = 0; bit < Long.SIZE; bit++) {
        assertEquals(
            sample.member().test(word * Long.SIZE + bit),
            ((bits >>> bit) & 1) == 1,
            sample.set()::toString);
      }
    }
    PeriodicSet expected = sample.set().intersect(PeriodicSet.range(0, 12L * Long.SIZE - 1));
    assertTrue(expected.containsAll(copy.build()) && copy.build().containsAll(expected));
  }
}
