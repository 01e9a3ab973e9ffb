package org.strobe.mso;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strobe.arith.PeriodicSet;
import org.strobe.dfa.Track;
import org.strobe.formula.Assignment;
import org.strobe.formula.Formula;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Miniscoping;
import org.strobe.mso.linear.Bindings;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Tracks;

/**
 * Finds small values that satisfy a formula. Each number in turn takes the value nearest to 0 that
 * leaves it satisfiable; the sets are then read from a shortest word of what remains.
 */
final class Satisfaction {
  private final Cores cores;
  private final Miniscoping miniscoping;
  private final Solver solver;

  private final Map<Integer, Long> numbers = new HashMap<>();
  private final Map<Integer, PeriodicSet> sets = new HashMap<>();

  Satisfaction(Cores cores, Miniscoping miniscoping, Solver solver) {
    this.cores = cores;
    this.miniscoping = miniscoping;
    this.solver = solver;
  }

  /** Values for the names, which the scope binds. Those that do not matter are 0 or empty. */
  Optional<Assignment> find(Core formula, Set<String> names, Bindings scope) {
    if (!solver.isSatisfiable(formula)) {
      return Optional.empty();
    }
    Deque<Core> open = new ArrayDeque<>(List.of(formula));
    while (!open.isEmpty()) {
      Core next = open.remove();
      for (List<Core> component : Miniscoping.components(next.conjuncts(), next.tracks())) {
        assignSome(cores.and(component), -scope.lowest()).ifPresent(open::add);
      }
    }
    SortedMap<String, Long> numberValues = new TreeMap<>();
    SortedMap<String, PeriodicSet> setValues = new TreeMap<>();
    for (String name : names) {
      if (Formula.isSetName(name)) {
        setValues.put(name, sets.getOrDefault(scope.track(name), PeriodicSet.NONE));
      } else {
        numberValues.put(
            name, numbers.getOrDefault(scope.track(name), -scope.lowest()) + scope.lowest());
      }
    }
    return Optional.of(new Assignment(numberValues, setValues, scope.lowest()));
  }

  /**
   * Makes one choice for a satisfiable formula, and returns what is left to satisfy. A track holds
   * {@code zero} for the value 0.
   */
  private Optional<Core> assignSome(Core formula, long zero) {
    int[] tracks = formula.tracks();
    if (tracks.length == 0) {
      return Optional.empty();
    }
    if (formula.isDisjunction() && formula.node().hasSets()) {
      List<Core> disjuncts = formula.disjuncts();
      disjuncts.sort(Comparator.comparingLong(disjunct -> disjunct.node().weight()));
      return Optional.of(
          disjuncts.stream().filter(solver::isSatisfiable).findFirst().orElseThrow());
    }
    for (int track : tracks) {
      if (Track.of(track) == Track.NUMBER) {
        long chosen =
            solver.set(miniscoping.exists(Tracks.minus(tracks, track), formula)).nearest(zero);
        if (chosen < 0) {
          throw new IllegalStateException("a satisfiable formula leaves a number no value");
        }
        numbers.put(track, chosen);
        return Optional.of(miniscoping.substitution().at(formula, track, Linear.of(chosen)));
      }
    }
    sets.putAll(solver.sets(formula));
    return Optional.empty();
  }
}
