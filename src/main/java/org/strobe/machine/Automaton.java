package org.strobe.machine;

import java.util.List;
import java.util.Set;
import org.strobe.graph.Domain;

/** An automaton as a user writes it. A state is its index in {@link #states}. */
public sealed interface Automaton permits StrongAutomaton, Oca {
  String name();

  Domain domain();

  List<String> states();

  List<Integer> initial();

  /** The letters on its transitions, in the order of their first use. */
  Set<String> letters();
}
