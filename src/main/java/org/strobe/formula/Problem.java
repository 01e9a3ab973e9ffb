package org.strobe.formula;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strobe.arith.PeriodicSet;

/**
 * A claim about numbers and finite sets, which counts only where an assumption holds. It is valid
 * if no such values refute it, and satisfiable if some bear it out. Compared by identity.
 */
public final class Problem {
  /** What a free variable stands for. */
  public enum Kind {
    /** A set, which stands for whether it holds 0. */
    TRUTH,
    NUMBER,
    FINITE_SET,
    /** A number, which stands for the set of all below it. */
    POSITIONS
  }

  /** A free variable of the formulas, and the name that the user knows it by. */
  public record Unknown(String variable, String name, Kind kind) {}

  private final Formula assumption;
  private final Formula claim;
  private final List<Unknown> unknowns;

  /** The unknowns stand in the order in which decision diagrams should test them. */
  public Problem(Formula assumption, Formula claim, List<Unknown> unknowns) {
    this.assumption = assumption;
    this.claim = claim;
    this.unknowns = List.copyOf(unknowns);
  }

  /** Holds for the values under which the claim counts, and has the given truth. */
  public Formula where(boolean truth) {
    return new Formula.And(List.of(assumption, truth ? claim : new Formula.Not(claim)));
  }

  public List<String> variables() {
    return unknowns.stream().map(Unknown::variable).toList();
  }

  public Formula assumption() {
    return assumption;
  }

  public Formula claim() {
    return claim;
  }

  /** The values of the variables, as the user knows them. */
  public Assignment named(Assignment values) {
    SortedMap<String, Long> numbers = new TreeMap<>();
    SortedMap<String, PeriodicSet> sets = new TreeMap<>();
    SortedMap<String, Boolean> truths = new TreeMap<>();
    for (Unknown unknown : unknowns) {
      long number = values.numbers().getOrDefault(unknown.variable(), 0L);
      PeriodicSet set = values.sets().getOrDefault(unknown.variable(), PeriodicSet.NONE);
      switch (unknown.kind()) {
        case TRUTH -> truths.put(unknown.name(), set.contains(0));
        case NUMBER -> numbers.put(unknown.name(), number);
        case FINITE_SET -> sets.put(unknown.name(), set);
        case POSITIONS -> sets.put(unknown.name(), PeriodicSet.atLeast(number).complement());
      }
    }
    return new Assignment(numbers, sets, truths, 0);
  }
}
