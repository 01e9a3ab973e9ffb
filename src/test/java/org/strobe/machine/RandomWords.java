package org.strobe.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random words with nested repeats, over the letters a and b. */
public final class RandomWords {
  private RandomWords() {}

  public static DataWord word(Random random, int depth) {
    while (true) {
      DataWord word = items(random, depth, random.nextInt(30));
      if (word.unrolled().stream().allMatch(event -> event.value() >= 0)) {
        return word;
      }
    }
  }

  private static DataWord items(Random random, int depth, int base) {
    List<DataWord.Item> items = new ArrayList<>();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      items.add(
          depth > 0 && random.nextInt(4) > 0
              ? new DataWord.Repeat(
                  random.nextInt(12), random.nextInt(5) - 1, items(random, depth - 1, base))
              : new DataWord.Event(random.nextInt(4) == 0 ? "b" : "a", base + random.nextInt(3)));
    }
    return new DataWord(items);
  }
}
