package org.strobe.learn.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.strobe.learn.ask.Letters;
import org.strobe.learn.ask.Observations;
import org.strobe.strategy.ProgramLearningStrategy;

/** The continuations that are asked after a word, to see which state it leads to. */
final class Probes {
  private final Observations tree;
  private final int letters;
  private final List<int[]> everywhere = new ArrayList<>();
  private final Map<Long, List<int[]>> byValue = new HashMap<>();

  /** The first few start with every letter. */
  Probes(Observations tree, int letters, RandomGenerator random) {
    this.tree = tree;
    this.letters = letters;
    for (int shift = 0;
        shift < (letters <= ProgramLearningStrategy.LETTERS_PROBED_IN_PAIRS ? letters : 2);
        shift++) {
      for (int letter = 0; letter < letters; letter++) {
        everywhere.add(
            Letters.of(letter, (letter + shift) % letters)
                .add(random.ints(3, 0, letters).toArray())
                .toArray());
      }
    }
  }

  /** Keeps a continuation that told two nodes of this value apart. */
  void addWitness(long value, int[] word) {
    byValue.computeIfAbsent(value, first -> new ArrayList<>()).add(word);
    if (word.length <= ProgramLearningStrategy.LONGEST_PROBE
        && everywhere.stream().noneMatch(probe -> Arrays.equals(probe, word))) {
      everywhere.add(word);
    }
  }

  void askAfter(int node) {
    everywhere.subList(0, affordable(node)).forEach(probe -> tree.ask(node, probe));
    byValue.getOrDefault(tree.value(node), List.of()).forEach(witness -> tree.ask(node, witness));
  }

  /** Whatever it costs. */
  void askEveryLetterAfter(int node) {
    everywhere.subList(0, letters).forEach(probe -> tree.ask(node, probe));
  }

  private int affordable(int node) {
    int count = ProgramLearningStrategy.PROBING_LETTERS / (tree.depth(node) + 1);
    return count < letters ? 0 : Math.min(count, everywhere.size());
  }
}
