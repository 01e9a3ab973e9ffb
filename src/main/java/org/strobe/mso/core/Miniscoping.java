package org.strobe.mso.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strobe.dfa.Track;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Tracks;
import org.strobe.strategy.FormulaStrategy;

/**
 * Pushes existential quantifiers as far inward as they go, and drops those that an equation fixes.
 * Each automaton then reads few tracks, and more subformulas turn out equal up to renaming.
 */
public final class Miniscoping {
  private record Key(List<Integer> bound, Core body) {}

  private record Solution(int number, Linear value) {}

  private final Cores cores;
  private final Substitution substitution;
  private final Map<Key, Core> pushed = new HashMap<>();

  public Miniscoping(Cores cores, Atoms atoms) {
    this.cores = cores;
    this.substitution = new Substitution(cores, atoms, this);
  }

  /** The substitution that pushes quantifiers with this, where it has changed their bodies. */
  public Substitution substitution() {
    return substitution;
  }

  /** The tracks must ascend; the body need not mention them. */
  public Core exists(int[] tracks, Core body) {
    int[] all = body.tracks();
    int[] bound = Tracks.local(all, Tracks.common(all, tracks));
    if (bound.length == 0) {
      return body;
    }
    Key key = new Key(Tracks.toList(bound), body.within(all));
    Core result = pushed.get(key);
    if (result == null) {
      result = push(bound, key.body());
      pushed.put(key, result);
    }
    return result.on(all);
  }

  /** Groups the formulas so that no two groups share one of the given tracks. */
  public static List<List<Core>> components(List<Core> formulas, int[] tracks) {
    int[] leader = new int[tracks.length];
    Arrays.setAll(leader, i -> i);
    int[] anchors = new int[formulas.size()];
    for (int i = 0; i < anchors.length; i++) {
      anchors[i] = -1;
      for (int track : Tracks.common(formulas.get(i).tracks(), tracks)) {
        int root = root(leader, Arrays.binarySearch(tracks, track));
        anchors[i] = anchors[i] < 0 ? root : anchors[i];
        leader[root] = anchors[i];
      }
    }
    Map<Integer, List<Core>> groups = new LinkedHashMap<>();
    for (int i = 0; i < anchors.length; i++) {
      int group = anchors[i] < 0 ? ~i : root(leader, anchors[i]);
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(formulas.get(i));
    }
    return List.copyOf(groups.values());
  }

  private static int root(int[] leader, int start) {
    int at = start;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }

  /**
   * Quantifies the tracks as far inside the body as it can. The body's tracks must be numbered from
   * 0.
   */
  private Core push(int[] bound, Core body) {
    if (body.isDisjunction()) {
      List<Core> disjuncts = new ArrayList<>();
      for (Core disjunct : body.disjuncts()) {
        disjuncts.add(exists(bound, disjunct));
      }
      return cores.or(disjuncts);
    }
    if (!body.negated() && body.shape() instanceof Shape.Exists inner) {
      int[] free = inner.free();
      List<Integer> merged = new ArrayList<>(inner.bound());
      for (int track : bound) {
        merged.add(free[Track.index(track)]);
      }
      return exists(Tracks.of(merged), inner.body()).within(free);
    }
    Core solved = withDefinitionPut(bound, withEquationsSolved(bound, body, false));
    if (!solved.equals(body)) {
      return exists(bound, solved);
    }
    List<List<Core>> components = components(body.conjuncts(), bound);
    if (components.size() == 1) {
      return pushIntoConjuncts(bound, body);
    }
    List<Core> conjuncts = new ArrayList<>();
    for (List<Core> component : components) {
      conjuncts.add(exists(bound, cores.and(component)));
    }
    return cores.and(conjuncts);
  }

  /** Gives each conjunct the tracks that it alone mentions. The rest is left to the automata. */
  private Core pushIntoConjuncts(int[] bound, Core body) {
    List<Core> conjuncts = body.conjuncts();
    if (conjuncts.size() == 1) {
      return cores.exists(bound, body);
    }
    int[] uses = new int[body.tracks().length];
    for (Core conjunct : conjuncts) {
      for (int track : conjunct.tracks()) {
        uses[Track.index(track)]++;
      }
    }
    List<Integer> unshared = Tracks.toList(bound);
    unshared.removeIf(track -> uses[Track.index(track)] > 1);
    int[] single = Tracks.of(unshared);
    List<Core> narrowed = new ArrayList<>();
    for (Core conjunct : conjuncts) {
      narrowed.add(exists(single, conjunct));
    }
    Core rest = cores.and(narrowed);
    int[] shared = Tracks.common(rest.tracks(), bound);
    return shared.length == 0 ? rest : cores.exists(shared, rest);
  }

  /**
   * Drops a bound set that a conjunct defines member by member, without quantifiers. Its automaton
   * would have to predict the set beside all that the definition reads. A finite set would need a
   * proof that it is one.
   */
  private Core withDefinitionPut(int[] bound, Core body) {
    List<Core> conjuncts = Track.areFinite(bound) ? List.of() : body.conjuncts();
    for (Core conjunct : conjuncts) {
      if (!(conjunct.negated()
          && conjunct.shape() instanceof Shape.Exists all
          && all.bound().size() == 1
          && all.body().shape() instanceof Shape.Equivalence
          && !all.body().node().hasQuantifiers())) {
        continue;
      }
      Substitution.Opened breach = substitution.open(conjunct, Cores.unusedIndex(List.of(body)));
      List<Core> sides =
          breach.body().shape() instanceof Shape.Equivalence ? breach.body().parts() : List.of();
      for (Core member : sides) {
        Core definition = sides.get(1 - sides.indexOf(member)).notIf(!breach.body().negated());
        int element = breach.bound()[0];
        if (member.shape() instanceof Shape.Member
            && member.element().equals(Linear.variable(element))
            && Track.of(member.set()) == Track.SET
            && Tracks.contains(bound, member.set())
            && !definition.mentions(member.set())) {
          Optional<Core> put =
              substitution.define(
                  cores.and(Core.replaced(conjuncts, conjunct, List.of())),
                  member.set(),
                  element,
                  definition);
          if (put.isPresent()) {
            return put.get();
          }
        }
      }
    }
    return body;
  }

  Core withEquationsSolved(int[] bound, Core body, boolean atAnyCost) {
    Core current = body;
    for (Solution next = solution(bound, current, atAnyCost);
        next != null;
        next = solution(bound, current, atAnyCost)) {
      current = substitution.at(current, next.number(), next.value());
    }
    return current;
  }

  private static @Nullable Solution solution(int[] bound, Core body, boolean atAnyCost) {
    List<Core> conjuncts = body.conjuncts();
    for (Core conjunct : conjuncts) {
      for (Solution solution : solutions(conjunct)) {
        if (Tracks.contains(bound, solution.number()) && (atAnyCost || pays(solution, conjuncts))) {
          return solution;
        }
      }
    }
    return null;
  }

  /**
   * If the formula is an equation, its solutions for each of its numbers: y = z + c first, then z =
   * y - c.
   */
  private static List<Solution> solutions(Core formula) {
    if (!(formula.shape() instanceof Shape.Bound bound)) {
      return List.of();
    }
    int[] tracks = formula.tracks();
    long constant = bound.constant();
    if (formula.negated() || !bound.exact()) {
      boolean isZero = formula.negated() && !bound.exact() && tracks.length == 1 && constant == 1;
      return isZero ? List.of(new Solution(tracks[0], Linear.of(0))) : List.of();
    }
    if (tracks.length == 1) {
      return List.of(new Solution(tracks[0], Linear.of(constant)));
    }
    Solution second = new Solution(tracks[1], Linear.variable(tracks[0]).plus(constant));
    Solution first = new Solution(tracks[0], Linear.variable(tracks[1]).plus(-constant));
    return constant >= 0 ? List.of(second, first) : List.of(first, second);
  }

  /**
   * Formulas about sets take only small offsets that add: to test y - c in a set an automaton must
   * remember c bits, and a large c would keep the formula from having one at all.
   */
  private static boolean pays(Solution solution, List<Core> conjuncts) {
    long offset = solution.value().constant();
    if (offset >= 0 && offset <= FormulaStrategy.LARGE_CONSTANT) {
      return true;
    }
    for (Core conjunct : conjuncts) {
      if (conjunct.node().hasSets() && conjunct.mentions(solution.number())) {
        return false;
      }
    }
    return true;
  }
}
