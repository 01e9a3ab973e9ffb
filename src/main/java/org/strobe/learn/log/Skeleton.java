package org.strobe.learn.log;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A deterministic automaton over kinds of events, which takes every event. Where a kind leads may
 * depend on one threshold on its value. Immutable; state 0 is initial.
 */
final class Skeleton {
  /** Values below the threshold lead to one state, and the others to another. */
  record Fork(long threshold, int low, int high) {
    static Fork to(int state) {
      return new Fork(Long.MIN_VALUE, state, state);
    }

    boolean splits() {
      return low != high;
    }

    Fork renaming(int from, int to) {
      return new Fork(threshold, low == from ? to : low, high == from ? to : high);
    }
  }

  private final Fork[][] forks;

  private Skeleton(Fork[][] forks) {
    this.forks = forks;
  }

  /** A start, and one state for all that follows. */
  static Skeleton plain(int kinds) {
    Fork[] row = new Fork[kinds];
    Arrays.fill(row, Fork.to(1));
    return new Skeleton(new Fork[][] {row, row});
  }

  int states() {
    return forks.length;
  }

  Fork fork(int state, int kind) {
    return forks[state][kind];
  }

  int next(int state, int kind, long value) {
    Fork fork = forks[state][kind];
    return value < fork.threshold() ? fork.low() : fork.high();
  }

  Skeleton with(int state, int kind, Fork fork) {
    Fork[][] changed = forks.clone();
    changed[state] = forks[state].clone();
    changed[state][kind] = fork;
    return new Skeleton(changed);
  }

  /**
   * Adds a last state that acts like the given one. If it is sticky, that one's loops are its own.
   */
  Skeleton withCopyOf(int state, boolean sticky) {
    Fork[][] more = Arrays.copyOf(forks, forks.length + 1);
    more[forks.length] =
        Stream.of(forks[state])
            .map(fork -> sticky ? fork.renaming(state, forks.length) : fork)
            .toArray(Fork[]::new);
    return new Skeleton(more);
  }

  /** All that led to one state leads to another. */
  Skeleton redirecting(int from, int to) {
    return new Skeleton(
        Stream.of(forks)
            .map(row -> Stream.of(row).map(fork -> fork.renaming(from, to)).toArray(Fork[]::new))
            .toArray(Fork[][]::new));
  }

  /** Without a state that nothing leads to. The last state takes its number. */
  Skeleton without(int state) {
    Fork[][] fewer = Arrays.copyOf(redirecting(forks.length - 1, state).forks, forks.length);
    fewer[state] = fewer[forks.length - 1];
    return new Skeleton(Arrays.copyOf(fewer, forks.length - 1));
  }
}
