package org.strobe.learn.log;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a skeleton runs on an excerpt: how often each state met each kind of event, and each menu.
 */
final class Census {
  final Skeleton skeleton;

  /** By state. */
  final int[][] kinds;

  final int[][] menus;

  /**
   * The state before each position; shared with the census that this one was changed from, and then
   * stale.
   */
  private final int[] states;

  private final Excerpt excerpt;

  /** The positions that counting looked at. */
  final long steps;

  Census(Skeleton skeleton, Excerpt excerpt) {
    this.skeleton = skeleton;
    this.excerpt = excerpt;
    kinds = new int[skeleton.states()][excerpt.end + 1];
    menus = new int[skeleton.states()][excerpt.offers.size()];
    states = new int[excerpt.size()];
    steps = states.length;
    for (int position = 0; position < states.length; position++) {
      states[position] =
          excerpt.starts.get(position) ? 0 : after(states[position - 1], position - 1);
      count(states[position], position, 1);
    }
  }

  /** Follows the changed skeleton only from where it leaves the old run until it meets it again. */
  private Census(Census old, Skeleton changed, int[] partings) {
    skeleton = changed;
    excerpt = old.excerpt;
    states = old.states;
    kinds = copy(old.kinds, changed.states());
    menus = copy(old.menus, changed.states());
    long looked = partings.length + (long) kinds.length * (kinds[0].length + menus[0].length);
    int done = 0;
    for (int parting : partings) {
      if (parting >= done) {
        int state = after(states[parting], parting);
        for (done = parting + 1;
            done < states.length && !excerpt.starts.get(done) && state != states[done];
            done++) {
          count(states[done], done, -1);
          count(state, done, 1);
          state = after(state, done);
        }
        looked += done - parting;
      }
    }
    steps = looked;
  }

  /**
   * The counts for a skeleton that differs from this one only at some positions, in rising order.
   * The result can only be read, and not changed further.
   */
  Census changedTo(Skeleton changed, int[] partings) {
    return new Census(this, changed, partings);
  }

  /** The positions of a kind of event, in the given state. */
  int[] positions(int[] ofKind, int state) {
    return IntStream.of(ofKind).filter(position -> states[position] == state).toArray();
  }

  int visits(int state) {
    return IntStream.of(menus[state]).sum();
  }

  private int after(int state, int position) {
    int kind = excerpt.kinds[position];
    return kind == excerpt.end ? state : skeleton.next(state, kind, excerpt.values[position]);
  }

  private void count(int state, int position, int change) {
    kinds[state][excerpt.kinds[position]] += change;
    menus[state][excerpt.menus[position]] += change;
  }

  private static int[][] copy(int[][] rows, int count) {
    int[][] copy = new int[count][];
    Arrays.setAll(copy, row -> row < rows.length ? rows[row].clone() : new int[rows[0].length]);
    return copy;
  }
}
