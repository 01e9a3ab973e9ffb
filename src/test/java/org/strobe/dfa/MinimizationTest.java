package org.strobe.dfa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.bdd.Bdd;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;

class MinimizationTest {
  private static final int TRACK = Track.SET.at(0);

  private final Meter meter = Meter.of(Budget.unlimited());

  /** Mostly chains with few accepting states, so that the rounds with few moves have work to do. */
  @Property(tries = 200, seed = "7")
  void agreesWithMooresAlgorithm(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int period = 1 + random.nextInt(100);
    int size = period * (1 + random.nextInt(3));
    int[] jumps = random.ints(period, 0, 20 * period).toArray();
    int[][] next = new int[size][];
    BitSet accepting = new BitSet();
    for (int state = 0; state < size; state++) {
      int jump = jumps[state % period];
      next[state] = new int[] {(state + 1) % size, jump < size ? jump : state};
      accepting.set(state, state % period == 0 || random.nextInt(200) == 0);
    }
    Dfa minimal = Minimization.of(automaton(next, accepting), meter);
    assertEquals(classes(next, accepting), minimal.states());
    // Fingerprints of two bits clash all the time.
    assertEquals(minimal.states(), Minimization.of(automaton(next, accepting), 3, meter).states());
    for (int step = 0, before = 0, after = 0; step < 1000; step++) {
      assertEquals(accepting.get(before), minimal.accepts(after));
      int bit = random.nextInt(2);
      before = next[before][bit];
      after = bit == 0 ? minimal.next(after) : minimal.next(after, TRACK);
    }
  }

  @Test
  void keepsEveryStateOfALongChain() {
    int size = 100_000;
    int[][] next = new int[size][];
    Arrays.setAll(next, state -> new int[] {Math.min(state + 1, size - 1), state});
    BitSet accepting = new BitSet();
    accepting.set(size - 1);
    assertEquals(size, Minimization.of(automaton(next, accepting), meter).states());
  }

  private static Dfa automaton(int[][] next, BitSet accepting) {
    Bdd diagram = new Bdd(next.length);
    int[] roots = new int[next.length];
    Arrays.setAll(roots, state -> diagram.node(TRACK, ~next[state][0], ~next[state][1]));
    return new Dfa(diagram, roots, accepting);
  }

  private static int classes(int[][] next, BitSet accepting) {
    int[] classOf = IntStream.range(0, next.length).map(q -> accepting.get(q) ? 1 : 0).toArray();
    for (int count = 0; ; ) {
      Map<List<Integer>, Integer> numbers = new HashMap<>();
      int[] old = classOf.clone();
      for (int state = 0; state < next.length; state++) {
        List<Integer> key = List.of(old[state], old[next[state][0]], old[next[state][1]]);
        classOf[state] = numbers.computeIfAbsent(key, unused -> numbers.size());
      }
      if (numbers.size() == count) {
        return count;
      }
      count = numbers.size();
    }
  }
}
