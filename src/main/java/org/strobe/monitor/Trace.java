package org.strobe.monitor;

import java.util.List;
import java.util.stream.Stream;

/**
 * One word's way through a {@link Program}: its live states and its last value. An event costs a
 * membership test for each move that leaves those states, whatever its value.
 */
public final class Trace {
  private final Program program;
  private ActiveStates live;
  private final ActiveStates[] followers;
  private long events;

  /** The distance of x from the lowest value. */
  private long previous;

  Trace(Program program, ActiveStates live, ActiveStates[] followers, long events, long previous) {
    this.live = live;
    this.followers = followers;
    this.events = events;
    this.program = program;
    this.previous = previous - program.domain().lowest();
  }

  /**
   * Reads an event, unless no continuation of the trace could then be accepted: in that case it
   * returns false and stays as it is.
   */
  public boolean read(int letter, long value) {
    long distance = value - program.domain().lowest();
    long kept = program.isTransient(letter) ? previous : distance;
    ActiveStates next = live.after(letter, previous, distance, kept);
    if (next.isEmpty()) {
      return false;
    }
    live = next;
    for (int part = 0; part < followers.length; part++) {
      followers[part] = followers[part].after(letter, previous, distance, kept);
    }
    previous = kept;
    events++;
    return true;
  }

  /** Whether the language holds the events so far. */
  public boolean isAccepted() {
    return live.accepts(previous);
  }

  /** How many events it has read. */
  public long events() {
    return events;
  }

  /** The last value that it read with a letter that is not transient, or 0. */
  public long previous() {
    return previous + program.domain().lowest();
  }

  /** The runs that can still be accepted. */
  public ActiveStates runs() {
    return live;
  }

  /** A trace that goes its own way from here. */
  public Trace copy() {
    return new Trace(
        program, live, followers.length == 0 ? followers : followers.clone(), events, previous());
  }

  /** For each of the user's automata, the states that it may be in just after the last letter. */
  List<List<String>> states() {
    return followers.length == 0
        ? List.of(live.names())
        : Stream.of(followers).map(ActiveStates::names).toList();
  }
}
