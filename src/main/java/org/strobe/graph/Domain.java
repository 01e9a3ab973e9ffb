package org.strobe.graph;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the events of a spec may be.
 *
 * <p>Words and formulas hold values as the user sees them. Sets, relations and counter graphs hold
 * their distances from the lowest value, which are naturals.
 *
 * @param lowest the least value, at most 0
 * @param transients the letters whose values are compared with x, but do not become x
 * @param open present if words may hold letters that the spec does not name
 */
public record Domain(long lowest, Set<String> transients, Optional<OpenAlphabet> open) {
  /** The paper's: naturals, and letters that are all named and all remembered. */
  public static final Domain PLAIN = new Domain(0, Set.of(), Optional.empty());

  /**
   * Automata cannot tell unnamed letters apart, so they read one more letter that stands in for
   * them all.
   */
  public record OpenAlphabet(Set<String> named, String standIn) {}

  /** Where the value 0, at which every word starts, lies in a counter graph. */
  public long start() {
    return -lowest;
  }

  /** The greatest value whose distance from the lowest fits in a long. */
  public long highest() {
    return Long.MAX_VALUE + lowest;
  }

  public boolean isTransient(String letter) {
    return !transients.isEmpty() && transients.contains(letter);
  }

  /** The letter that automata read for a letter of a word. */
  public String readAs(String letter) {
    return open.isEmpty() || open.get().named().contains(letter) || letter.startsWith(Edge.SILENT)
        ? letter
        : open.get().standIn();
  }

  public boolean isStandIn(String letter) {
    return open.isPresent() && open.get().standIn().equals(letter);
  }

  /** The letters without the stand-in. */
  public List<String> named(List<String> letters) {
    return open.isEmpty()
        ? letters
        : letters.stream().filter(letter -> !isStandIn(letter)).toList();
  }

  public Domain withoutTransients() {
    return new Domain(lowest, Set.of(), open);
  }
}
