package org.strobe.learn.log;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;

class SpoolTest {
  @Test
  void givesBackEveryEventFromMemoryAndFromItsFile() {
    int count = 60_000;
    long[][] events = new long[count][];
    try (Spool spool = new Spool(1 << 17)) {
      Random random = new Random(1);
      for (int index = 0; index < count; index++) {
        events[index] =
            new long[] {
              random.nextInt(spool.traces() + 1),
              random.nextInt(300),
              random.nextLong() >> (3 + random.nextInt(60)),
              random.nextInt(1000)
            };
        spool.add(
            (int) events[index][0], (int) events[index][1], events[index][2], events[index][3]);
      }
      Map<Integer, Long> previous = new HashMap<>();
      Spool.Cursor cursor = spool.read(Budget.unlimited());
      for (long[] event : events) {
        assertTrue(cursor.next());
        assertArrayEquals(
            event, new long[] {cursor.trace, cursor.letter, cursor.value, cursor.line});
        assertEquals(!previous.containsKey(cursor.trace), cursor.isFirst);
        assertEquals(previous.getOrDefault(cursor.trace, 0L), cursor.x);
        previous.put(cursor.trace, cursor.value);
      }
      assertFalse(cursor.next());
    }
  }
}
