package org.strobe.mso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Relation;
import org.strobe.budget.TooComplexException;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Effort;
import org.strobe.dfa.Track;

/**
 * Finds the meaning of core formulas, and chooses between the two ways to it. Plain formulas take
 * the short cut. Quantifiers go through automata, unless large constants make it better to
 * eliminate them.
 */
final class Solver {
  /** Past this scale or this distance, automata get only {@link #STEPS_WITH_HUGE_CONSTANTS}. */
  private static final long HUGE_SCALE = 1000;

  private static final long HUGE_DISTANCE = 32;

  private static final long STEPS_WITH_HUGE_CONSTANTS = 1_500_000;

  /** What they get on top for each unit that they must count. */
  private static final long STEPS_PER_UNIT = 64;

  /** What automata get for a formula without sets, before elimination has its turn. */
  private static final long STEPS_WITHOUT_SETS = 1_000_000;

  /** The steps after which a sentence does without a projection. */
  private static final long PATIENCE = 500_000;

  /** A plain formula with more parts than this is tangled. */
  private static final long TANGLED = 100;

  private final Effort effort;
  private final Cores cores;
  private final Miniscoping miniscoping;
  private final Progressions progressions;
  private final Elimination elimination;
  private final Automata automata;
  private final Map<Node, Core> reduced = new HashMap<>();

  /** Why a quantifier was last left standing. */
  private @Nullable TooComplexException obstacle;

  Solver(Cores cores, Atoms atoms, Miniscoping miniscoping, Effort effort) {
    this.effort = effort;
    this.cores = cores;
    this.miniscoping = miniscoping;
    progressions = new Progressions(effort.budget());
    elimination =
        new Elimination(cores, atoms, miniscoping.substitution(), progressions, effort.budget());
    automata = new Automata(effort, PATIENCE);
  }

  /** Whether some values of the free variables make the formula true. */
  boolean isSatisfiable(Core formula) {
    return !set(miniscoping.exists(formula.tracks(), formula)).isEmpty();
  }

  /** The values of the formula's one free number; all or none if it has no free variable. */
  PeriodicSet set(Core formula) {
    return solve(formula, progressions::set, this::setByAutomaton);
  }

  /** The formula's free tracks are numbers with the indices 0 and 1, or some of those. */
  Relation relation(Core formula) {

    return solve(formula, this::plainRelation, this::relationByAutomata);
  }

  /** B1 and B2 for a formula as in {@link #relation}. */
  MarkerAutomata markerAutomata(Core formula) {
    long largest = formula.node().largestConstant();
    if (formula.node().isPlain() && largest > AtomAutomata.MAX_CONSTANT) {
      throw new TooComplexException(
          "B1 and B2 count in unary, and the constant "
              + largest
              + " is too large for that; the other stages do without them");
    }
    return Marking.of(automaton(formula), effort.budget())
        .orElseThrow(
            () ->
                new TooComplexException(
                    "B1 or B2 needs more than "
                        + Marking.MAX_STATES
                        + " states, with constants up to "
                        + largest
                        + "; use smaller ones"));
  }

  Dfa automaton(Core formula) {
    Node node = formula.node();
    boolean huge = node.scale() > HUGE_SCALE || node.largestDistance() > HUGE_DISTANCE;
    long units = Math.min(node.scale(), AtomAutomata.MAX_CONSTANT);
    long steps = huge ? STEPS_WITH_HUGE_CONSTANTS + STEPS_PER_UNIT * units : Long.MAX_VALUE;
    return effort
        .budget()
        .during("formula automata", () -> effort.attempt(steps, () -> automata.of(formula)))
        .orElseThrow(() -> AtomAutomata.tooLarge(node));
  }

  private <T> T solve(Core formula, Function<Core, T> shortCut, Function<Core, T> longWay) {
    Node node = formula.node();
    if (node.isPlain()) {
      return shortCut.apply(formula);
    }
    Optional<T> direct = tryAutomata(node, () -> longWay.apply(formula));
    if (direct.isPresent()) {
      return direct.get();
    }
    Core simpler = reduce(formula);
    if (simpler.node().isPlain()) {
      return shortCut.apply(simpler);
    }
    try {
      return longWay.apply(simpler);
    } catch (TooComplexException tooLarge) {
      throw obstacle == null || simpler.node().hasSets() ? tooLarge : obstacle;
    }
  }

  /** Does the work if the constants are small, but not for long if there is another way. */
  private <T> Optional<T> tryAutomata(Node node, Supplier<T> work) {
    if (node.isLarge()) {
      return Optional.empty();
    }
    return node.hasSets() ? Optional.of(work.get()) : tryBriefly(work);
  }

  private <T> Optional<T> tryBriefly(Supplier<T> work) {
    try {
      return effort.attempt(STEPS_WITHOUT_SETS, work);
    } catch (TooComplexException tooManyStates) {
      return Optional.empty();
    }
  }

  /**
   * Blocks overlap and multiply where automata merge, so long formulas with small numbers try
   * those.
   */
  private Relation plainRelation(Core formula) {
    Node node = formula.node();
    boolean tangled =
        node.tracks().length == 2 && node.weight() > TANGLED && node.scale() <= HUGE_SCALE;
    Optional<Relation> byAutomata =
        tangled ? tryBriefly(() -> relationByAutomata(formula)) : Optional.empty();
    return byAutomata.orElseGet(() -> progressions.relation(formula, Track.NUMBER.at(0)));
  }

  private PeriodicSet setByAutomaton(Core formula) {
    Dfa dfa = automaton(formula);
    int[] number = formula.tracks();
    return Decomposition.lengths(
        dfa::next, state -> dfa.accepts(dfa.next(state, number)), effort.budget());
  }

  private Relation relationByAutomata(Core formula) {
    return Decomposition.relation(markerAutomata(formula), effort.budget());
  }

  /** An equivalent formula without the quantifiers that can be eliminated. */
  private Core reduce(Core formula) {
    Node node = formula.node();
    if (!node.hasQuantifiers()) {
      return formula;
    }
    Core result = reduced.get(node);
    if (result == null) {
      result = reduceNode(node);
      reduced.put(node, result);
    }
    return result.on(formula.tracks()).notIf(formula.negated());
  }

  private Core reduceNode(Node node) {
    if (node.shape() instanceof Shape.Exists exists) {
      boolean small = !node.isLarge();
      Core result =
          small && node.hasSets()
              ? Core.of(node)
              : reduceQuantifier(Tracks.of(exists.bound()), exists.body()).within(exists.free());
      return small && node.isRelation() && !result.node().isPlain() ? compileApart(node) : result;
    }
    List<Core> parts = new ArrayList<>();
    for (Core part : node.shape().parts()) {
      parts.add(reduce(part));
      if (parts.get(parts.size() - 1).is(false) && node.shape() instanceof Shape.Conjunction) {
        break;
      }
    }
    return node.shape() instanceof Shape.Conjunction
        ? cores.and(parts)
        : cores.iff(parts.get(0), parts.get(1));
  }

  /** Says a small formula about at most two numbers plainly, by way of its automaton. */
  private Core compileApart(Node node) {
    Core formula = Core.of(node);
    int[] tracks = node.tracks();
    if (tracks.length == 2) {
      return elimination.formula(relationByAutomata(formula), tracks[0], tracks[1]);
    }
    Linear number = tracks.length == 0 ? Linear.of(0) : Linear.variable(tracks[0]);
    return elimination.formula(setByAutomaton(formula), number);
  }

  private Core reduceQuantifier(int[] bound, Core body) {
    Core rest = reduce(body);
    int[] open = Tracks.common(rest.tracks(), bound);
    for (int number = loosest(open, rest); number >= 0; number = loosest(open, rest)) {
      try {
        rest = elimination.exists(number, rest);
      } catch (TooComplexException leftToAutomata) {
        obstacle = leftToAutomata;
        break;
      }
      open = Tracks.common(rest.tracks(), bound);
      if (rest.isDisjunction()) {
        return reduce(miniscoping.exists(open, rest));
      }
    }
    Core narrowed = miniscoping.exists(open, rest);
    return rest.equals(body) ? narrowed : reduce(narrowed);
  }

  /**
   * Of the numbers that only plain conjuncts mention, the one with the fewest neighbours, or -1.
   */
  private int loosest(int[] numbers, Core body) {
    long[] neighbours = new long[numbers.length];
    for (Core conjunct : body.conjuncts()) {
      effort.step();
      long cost = conjunct.node().isPlain() ? conjunct.tracks().length - 1 : Checked.UNBOUNDED;
      for (int track : Tracks.common(conjunct.tracks(), numbers)) {
        int place = Arrays.binarySearch(numbers, track);
        neighbours[place] = Checked.cappedSum(neighbours[place], cost);
      }
    }
    int best = -1;
    long fewest = Checked.UNBOUNDED;
    for (int place = 0; place < numbers.length; place++) {
      if (neighbours[place] < fewest) {
        best = numbers[place];
        fewest = neighbours[place];
      }
    }
    return best;
  }
}
