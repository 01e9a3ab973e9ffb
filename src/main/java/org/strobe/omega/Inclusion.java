package org.strobe.omega;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.strobe.bdd.Ints;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Lasso;
import org.strobe.dfa.Track;

/**
 * The words that lie in each of some languages and in none of some others. No complement is made:
 * it follows one run for the first, and the least that the others can do beside it.
 */
public final class Inclusion {
  private final Buchi left;
  private final Buchi right;
  private final int[] free;
  private final Meter meter;

  /** {@code free} are ascending tracks of numbers and finite sets. All others are existential. */
  public Inclusion(
      List<OmegaLanguage> within, List<OmegaLanguage> outside, int[] free, Meter meter) {
    this.free = free;
    this.meter = meter;
    Buchi all = Connectives.and(OmegaLanguage.automata(within, meter), meter);
    right =
        Reduction.saturated(Connectives.or(OmegaLanguage.automata(outside, meter), meter), meter);
    Ints numbers = new Ints();
    for (Buchi side : List.of(all, right)) {
      Arrays.stream(Track.NUMBER.among(side.diagram.tracks()))
          .filter(track -> !isFree(track))
          .forEach(numbers::add);
    }
    left =
        numbers.size() == 0
            ? all
            : Reduction.of(Connectives.wellFormed(all, numbers.toSortedSet(), meter), meter);
  }

  /** A short such word, if there is any. No track may be free. */
  public Optional<Lasso> word() {
    return search(Track::isFinite).counterexample();
  }

  /** The same among the words that end in 0s, and so have finite sets only. */
  public Optional<Lasso> finiteWord() {
    return search(track -> true).counterexample();
  }

  /** Accepts the values of the free tracks that some such word has. */
  public Dfa projection() {
    if (free.length == 0) {
      boolean nothingOutside = right.root(0) == ~Buchi.NO_EDGES;
      return Dfa.constant(nothingOutside ? left.root(0) != ~Buchi.NO_EDGES : word().isPresent());
    }
    LassoSearch tails = search(Track::isFinite);
    tails.complete();
    return new PrefixAutomaton(left, right, tails, track -> !isFree(track), meter).build();
  }

  private LassoSearch search(IntPredicate zeroInLoops) {
    return new LassoSearch(new JointMoves(left, right, meter), zeroInLoops, this::isFree, meter);
  }

  private boolean isFree(int track) {
    return Arrays.binarySearch(free, track) >= 0;
  }
}
