package org.strobe.mso.automata;

import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Exploration;
import org.strobe.dfa.Track;
import org.strobe.mso.core.Node;
import org.strobe.mso.core.Shape;
import org.strobe.strategy.SizeLimits;

/** The automata of the core language's atoms. They count in unary. */
public final class AtomAutomata {

  /** A state holds a bit for each number that was seen, and above those a counter. */
  private static final int SEEN_BITS = SizeLimits.ATOM_TRACKS;

  private static final int SEEN = (1 << SEEN_BITS) - 1;

  /** States are numbered by ints. */
  private static final long MOST_COUNTED = Integer.MAX_VALUE;

  private static final long ACCEPTED = -1;
  private static final long REJECTED = -2;

  private AtomAutomata() {}

  /** An atom that would pass the user's limit on states says so at once, and names its constant. */
  private static void requireRoom(Node atom, Meter meter) {
    long states =
        atom.shape() instanceof Shape.Member member && member.offset() < 0
            ? 1L << Math.min(-member.offset(), Long.SIZE - 2)
            : atom.largestConstant();
    if (states > meter.budget().maxStates() || states > MOST_COUNTED) {
      throw Obstacle.tooLarge(
              "the constant "
                  + atom.largestConstant()
                  + " takes more than "
                  + Math.min(meter.budget().maxStates(), MOST_COUNTED)
                  + " states in a finite automaton, which this formula needs; keep it outside of the quantifiers and away from the sets, or raise --max-states")
          .raised();
    }
  }

  static Dfa of(Node atom, Meter meter) {
    requireRoom(atom, meter);
    if (atom.tracks().length > SizeLimits.ATOM_TRACKS) {
      throw Obstacle.tooLarge(
              "a remainder holds more than " + SizeLimits.ATOM_TRACKS + " variables; use fewer")
          .raised();
    }
    return Exploration.of(atom.tracks(), rules(atom), meter);
  }

  private static Exploration.Rules rules(Node atom) {
    int[] tracks = atom.tracks();
    if (atom.shape() instanceof Shape.Bound bound) {
      return new Distance(bound, tracks.length);
    } else if (atom.shape() instanceof Shape.Residue residue) {
      return new Congruence(residue);
    } else if (atom.shape() instanceof Shape.Member member) {
      int number = tracks.length == 1 ? 0 : Track.of(tracks[0]) == Track.NUMBER ? 1 : 2;
      int set = number == 1 ? 2 : 1;

      return member.offset() >= 0
          ? new LookAhead(number, set, member.offset())
          : new LookBack(number, set, -member.offset());
    }
    return new Containment(((Shape.Inclusion) atom.shape()).reversed() ? 2 : 1);
  }

  /** Each position before a number's own adds 1 to that number. */
  private record Distance(Shape.Bound bound, int numbers) implements Exploration.Rules {
    @Override
    public long next(long state, int letter) {
      long seen = (state | letter) & SEEN;
      long change = numbers == 1 ? 1 - seen : (seen & 1) - (seen >> 1);
      long cap = Math.abs(bound.constant()) + 1;
      return Math.max(-cap, Math.min(cap, (state >> SEEN_BITS) + change)) << SEEN_BITS | seen;
    }

    @Override
    public boolean accepts(long state) {
      long value = state >> SEEN_BITS;
      return bound.exact() ? value == bound.constant() : value >= bound.constant();
    }
  }

  /** Each position before a number's own adds that number's coefficient. */
  private record Congruence(Shape.Residue residue) implements Exploration.Rules {
    @Override
    public long next(long state, int letter) {
      long seen = (state | letter) & SEEN;
      long sum = state >> SEEN_BITS;
      for (int i = 0; i < residue.coefficients().size(); i++) {
        sum += (seen >> i & 1) == 0 ? residue.coefficients().get(i) : 0;
      }
      return Math.floorMod(sum, residue.modulus()) << SEEN_BITS | seen;
    }

    @Override
    public boolean accepts(long state) {
      return Long.bitCount(state & SEEN) == residue.coefficients().size()
          && ((state >> SEEN_BITS) + residue.constant()) % residue.modulus() < residue.width();
    }
  }

  /** Counts the positions from the number on, or from the start if its mask is 0. */
  private record LookAhead(int number, int set, long offset) implements Exploration.Rules {
    @Override
    public long next(long state, int letter) {
      if (state < 0 || (state == 0 && (letter & number) != number)) {
        return state;
      }
      return state < offset ? state + 1 : (letter & set) != 0 ? ACCEPTED : REJECTED;
    }

    @Override
    public boolean accepts(long state) {
      return state == ACCEPTED;
    }
  }

  /** Remembers the set's last bits until the number comes. */
  private record LookBack(int number, int set, long distance) implements Exploration.Rules {
    @Override
    public long next(long state, int letter) {
      if (state < 0) {
        return state;
      } else if ((letter & number) != 0) {
        return (state >> (distance - 1)) != 0 ? ACCEPTED : REJECTED;
      }
      return (2 * state + ((letter & set) != 0 ? 1 : 0)) % (1L << distance);
    }

    @Override
    public boolean accepts(long state) {
      return state == ACCEPTED;
    }
  }

  /** Rejects for good at the letter that is in the one set and not in the other. */
  private record Containment(int breach) implements Exploration.Rules {
    @Override
    public long next(long state, int letter) {
      return letter == breach ? REJECTED : state;
    }

    @Override
    public boolean accepts(long state) {
      return state != REJECTED;
    }
  }
}
