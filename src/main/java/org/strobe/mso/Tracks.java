package org.strobe.mso;

import java.util.Arrays;
import java.util.Collection;
import org.strobe.dfa.Track;

/** Sets of tracks as ascending arrays. A track's local number has its place there as its index. */
final class Tracks {
  static final int[] NONE = {};

  private Tracks() {}

  /** The given tracks, which must be distinct. */
  static int[] of(Collection<Integer> tracks) {
    int[] sorted = new int[tracks.size()];
    int size = 0;
    for (int track : tracks) {
      sorted[size++] = track;
    }
    Arrays.sort(sorted);
    return sorted;
  }

  static int local(int[] tracks, int track) {
    return Track.of(track).at(Arrays.binarySearch(tracks, track));
  }
}
