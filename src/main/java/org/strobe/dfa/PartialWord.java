package org.strobe.dfa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.strobe.bdd.Bdd;
import org.strobe.budget.Meter;

/** Values for some tracks of numbers and finite sets, which are found a few at a time. */
public final class PartialWord {
  /** The positions of each track's 1s. A number has just one. */
  private final Map<Integer, BitSet> ones = new TreeMap<>();

  /**
   * Gives the automaton's other tracks values, such that it accepts them together with the known
   * ones.
   *
   * @throws NoSuchElementException if there are none
   */
  public void extendToSatisfy(Dfa dfa, Meter meter) {
    int[] known = Arrays.stream(dfa.tracks()).filter(ones::containsKey).toArray();
    Lasso word =
        Lasso.acceptedBy(Product.and(dfa, exactly(known, meter), meter), meter).orElseThrow();
    for (int track : dfa.tracks()) {
      BitSet positions = new BitSet();
      for (int position = 0; position < word.loopStart(); position++) {
        positions.set(position, word.letters().get(position).contains(track));
      }
      if (Track.of(track) == Track.NUMBER) {
        int value = Math.max(0, positions.nextSetBit(0));
        positions.clear();
        positions.set(value);
      }
      ones.putIfAbsent(track, positions);
    }
  }

  public Lasso word() {
    List<Set<Integer>> letters = new ArrayList<>();
    for (int left = length(); left >= 0; left--) {
      letters.add(new TreeSet<>());
    }
    ones.forEach(
        (track, positions) ->
            positions.stream().forEach(position -> letters.get(position).add(track)));
    return new Lasso(letters, letters.size() - 1);
  }

  private int length() {
    return ones.values().stream().mapToInt(BitSet::length).max().orElse(0);
  }

  /** A state for each position, one for all behind them, and one that rejects. */
  private Dfa exactly(int[] tracks, Meter meter) {
    int end = length();
    int dead = end + 1;
    Bdd diagram = new Bdd(16);
    IntUnaryOperator root =
        position -> {
          int reference = position == dead ? ~dead : ~Math.min(position + 1, end);
          for (int i = tracks.length - 1; i >= 0; i--) {
            BitSet positions = Objects.requireNonNull(ones.get(tracks[i]));
            if (Track.of(tracks[i]) != Track.NUMBER || position < positions.length()) {
              boolean one = positions.get(position);
              reference =
                  diagram.shared(tracks[i], one ? ~dead : reference, one ? reference : ~dead);
            }
          }
          return reference;
        };
    return Dfa.reachable(diagram, 0, root, position -> position == end, meter);
  }
}
