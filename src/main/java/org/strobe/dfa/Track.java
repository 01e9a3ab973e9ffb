package org.strobe.dfa;

import org.strobe.bdd.Ints;

/**
 * The sorts of tracks. A track is an {@code int} that holds an index and a sort, and diagrams test
 * tracks in ascending order.
 */
public enum Track {
  /** The position of the track's first 1. Any further 1s, finitely many, mean nothing. */
  NUMBER,
  /** The positions of the track's 1s, of which there are finitely many. */
  FINITE_SET,
  /** The positions of the track's 1s. */
  SET;

  private static final int SORT_BITS = 2;

  /** The track of this sort with the given index. */
  public int at(int index) {
    int sort = this == NUMBER ? 0 : this == FINITE_SET ? 1 : 2;
    return index << SORT_BITS | sort;
  }

  public static Track of(int track) {
    int sort = track & ((1 << SORT_BITS) - 1);
    return sort == 0 ? NUMBER : sort == 1 ? FINITE_SET : SET;
  }

  /** Whether a well-formed word has finitely many 1s on the track. */
  public static boolean isFinite(int track) {
    return of(track) != SET;
  }

  public static boolean areFinite(int[] tracks) {
    for (int track : tracks) {
      if (!isFinite(track)) {
        return false;
      }
    }
    return true;
  }

  /** Those of the tracks that are of this sort. */
  public int[] among(int[] tracks) {
    Ints chosen = new Ints();
    for (int track : tracks) {
      if (of(track) == this) {
        chosen.add(track);
      }
    }
    return chosen.toArray();
  }

  public static int index(int track) {
    return track >> SORT_BITS;
  }
}
