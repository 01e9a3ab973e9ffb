package org.strobe.learn.hypothesis;

import java.util.Arrays;
import java.util.Collection;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sites of an atlas at which a hypothesis is most likely wrong. */
public final class Landmarks {
  private Landmarks() {}

  /**
   * For each state, the sites of least and greatest value between each two marks. A mark starts its
   * interval.
   */
  public static SortedSet<Integer> beside(
      Collection<Long> marks, Atlas atlas, int states, int depth) {
    return inPhase(1, 0, marks, atlas, states, depth);
  }

  /** Like {@link #beside}, among the sites whose values leave one remainder. */
  public static SortedSet<Integer> inPhase(
      long period, long remainder, Collection<Long> marks, Atlas atlas, int states, int depth) {
    long[] sorted = marks.stream().mapToLong(Long::longValue).sorted().toArray();
    int[] found = new int[2 * states * (sorted.length + 1)];
    Arrays.fill(found, Atlas.ABSENT);
    for (int site = 0; site < atlas.size(); site++) {
      long value = atlas.value(site);
      if (atlas.depth(site) <= depth && Math.floorMod(value, period) == remainder) {
        int interval = Arrays.binarySearch(sorted, value);
        int least =
            2 * ((interval < 0 ? -interval - 1 : interval + 1) * states + atlas.state(site));
        found[least] =
            found[least] == Atlas.ABSENT || value < atlas.value(found[least]) ? site : found[least];
        found[least + 1] =
            found[least + 1] == Atlas.ABSENT || value > atlas.value(found[least + 1])
                ? site
                : found[least + 1];
      }
    }
    return IntStream.of(found)
        .filter(site -> site != Atlas.ABSENT)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
