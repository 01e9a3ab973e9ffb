package org.strobe.mso.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.strobe.dfa.Track;

/** Sets of tracks as ascending arrays. A track's local number has its place there as its index. */
public final class Tracks {
  public static final int[] NONE = {};

  private Tracks() {}

  /** The given tracks, which must be distinct. */
  public static int[] of(Collection<Integer> tracks) {
    int[] sorted = new int[tracks.size()];
    int size = 0;
    for (int track : tracks) {
      sorted[size++] = track;
    }
    Arrays.sort(sorted);
    return sorted;
  }

  public static List<Integer> toList(int[] tracks) {
    List<Integer> list = new ArrayList<>(tracks.length);
    for (int track : tracks) {
      list.add(track);
    }
    return list;
  }

  public static boolean contains(int[] tracks, int track) {
    return Arrays.binarySearch(tracks, track) >= 0;
  }

  public static int[] common(int[] tracks, int[] others) {
    return filter(tracks, others, true);
  }

  public static int[] minus(int[] tracks, int... others) {
    return filter(tracks, others, false);
  }

  public static int local(int[] all, int track) {
    return Track.of(track).at(Arrays.binarySearch(all, track));
  }

  public static int[] local(int[] all, int[] tracks) {
    int[] locals = new int[tracks.length];
    for (int i = 0; i < tracks.length; i++) {
      locals[i] = local(all, tracks[i]);
    }
    return locals;
  }

  private static int[] filter(int[] tracks, int[] others, boolean shared) {
    int[] kept = new int[tracks.length];
    int size = 0;
    for (int track : tracks) {
      if (contains(others, track) == shared) {
        kept[size++] = track;
      }
    }
    return Arrays.copyOf(kept, size);
  }
}
