package org.strobe.learn;

import java.util.Random;

/** Seeded systems of the kinds that people learn. */
final class RandomMachines {
  private RandomMachines() {}

  /** As in MinOCA's benchmarks: unit steps, and a test for zero. */
  static Machine oneCounter(Random random, int states, int letters) {
    Machine machine = new Machine();
    for (int state = 0; state < states; state++) {
      for (int letter = 0; letter < letters; letter++) {
        machine.step(state, name(letter), random.nextInt(states), 0, 0, random.nextInt(2));
        machine.step(state, name(letter), random.nextInt(states), 1, -1, random.nextInt(3) - 1);
      }
      if (random.nextBoolean()) {
        machine.unfinished(state);
      }
    }
    return machine;
  }

  /** A few states, with refusals, resets, a period, and two thresholds up to so many steps deep. */
  static Machine engineered(Random random, int depth) {
    int states = 1 + random.nextInt(4);
    int letters = 2 + random.nextInt(3);
    long unit = new long[] {1, 1, 1, 4, 1460}[random.nextInt(5)];
    long[] thresholds = {
      unit, unit * (2 + random.nextInt(depth)), unit * (2 + random.nextInt(depth))
    };
    long period = unit * (2 + random.nextInt(20));
    Machine machine = new Machine();
    for (int state = 0; state < states; state++) {
      for (int letter = 0; letter < letters; letter++) {
        long threshold = thresholds[random.nextInt(3)];
        int kind = random.nextInt(10);
        if (letter == 0 && kind < 8) {
          machine.step(state, name(letter), state, 0, kind < 5 ? thresholds[1] - 1 : -1, unit);
          if (kind < 3) {
            anyRule(machine, random, state, letter, states, thresholds[1], -1, unit);
          }
        } else if (kind < 4) {
          anyRule(machine, random, state, letter, states, 0, -1, unit);
        } else if (kind < 7) {
          anyRule(machine, random, state, letter, states, 0, threshold - 1, unit);
          anyRule(machine, random, state, letter, states, threshold, -1, unit);
        } else if (kind == 7) {
          machine.add(
              state,
              name(letter),
              random.nextInt(states),
              "x' = x and x % " + period + " = 0",
              x -> x % period == 0,
              (x, unused) -> x);
        }
      }
    }
    return machine.step(states, name(0), 0, 0);
  }

  private static void anyRule(
      Machine machine,
      Random random,
      int state,
      int letter,
      int states,
      long least,
      long most,
      long unit) {
    int target = random.nextBoolean() ? state : random.nextInt(states);
    int kind = random.nextInt(8);
    if (kind < 5) {
      machine.step(
          state, name(letter), target, least, most, unit * new long[] {0, 0, -1, -1, 1}[kind]);
    } else if (kind == 5) {
      machine.set(state, name(letter), target, least, most, unit * random.nextInt(2));
    }
  }

  private static String name(int letter) {
    return Character.toString('a' + letter);
  }
}
