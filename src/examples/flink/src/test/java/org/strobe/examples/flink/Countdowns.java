package org.strobe.examples.flink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A seeded log in which every key counts down from the first line to the last. */
final class Countdowns {
  static final String SPEC =
      """
      alphabet req, prod
      strong Countdown {
        initial idle
        final done
        idle -> busy on req  when x' >= 1
        busy -> busy on prod when x' = x - 1
        busy -> done on prod when x' = x - 1 and x' = 0
      }
      """;
  static final MonitoredLanguage LANGUAGE = new MonitoredLanguage(SPEC, "Countdown");

  private static final int KEYS = 1000;
  private static final int ROUNDS = 30;
  static final int EVENTS = KEYS * ROUNDS;
  static final int VIOLATIONS = KEYS / 2;

  private Countdowns() {}

  /**
   * Half the keys are good, though a monitor that lost its state would refuse their next prod. A
   * quarter have a wrong value. A quarter have a second req, which a new monitor would accept.
   */
  static List<String> lines() {
    Random random = new Random(1);
    int[] starts = random.ints(KEYS, ROUNDS, 1_000_000).toArray();
    int[] faultyRounds = random.ints(KEYS, 1, ROUNDS).toArray();
    List<Integer> keys = new ArrayList<>(IntStream.range(0, KEYS).boxed().toList());
    List<String> lines = new ArrayList<>(List.of("key,letter,value"));
    for (int round = 0; round < ROUNDS; round++) {
      Collections.shuffle(keys, random);
      for (int key : keys) {
        boolean faulty = round == faultyRounds[key];
        String letter = round == 0 || (faulty && key % 4 == 0) ? "req" : "prod";
        int value = starts[key] - round + (faulty && key % 4 == 1 ? 7 : 0);
        lines.add("k" + key + "," + letter + "," + value);
      }
    }
    return lines;
  }
}
