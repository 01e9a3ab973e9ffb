package org.strobe.mso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Track;
import org.strobe.mso.automata.Decomposition;
import org.strobe.mso.automata.FormulaAutomata;
import org.strobe.mso.automata.UnaryAutomata;
import org.strobe.mso.automata.UnaryEncoding;
import org.strobe.mso.core.Atoms;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Miniscoping;
import org.strobe.mso.core.Node;
import org.strobe.mso.core.Shape;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Tracks;
import org.strobe.mso.periodic.Elimination;
import org.strobe.mso.periodic.PlainFormulas;
import org.strobe.mso.reachability.Arithmetic;
import org.strobe.mso.reachability.Reachability;
import org.strobe.strategy.FormulaStrategy;
import org.strobe.strategy.SizeLimits;

/** Finds the meaning of core formulas, by the methods of {@link FormulaStrategy}. */
final class Solver {

  private final Meter meter;
  private final Cores cores;
  private final Miniscoping miniscoping;
  private final PlainFormulas progressions;
  private final Elimination elimination;
  private final FormulaAutomata automata;
  private final Reachability reachability;
  private final Map<Node, Core> reduced = new HashMap<>();

  /** Why a quantifier was last left standing. */
  private @Nullable Obstacle obstacle;

  Solver(Cores cores, Atoms atoms, Miniscoping miniscoping, Meter meter) {
    this.meter = meter;
    this.cores = cores;
    this.miniscoping = miniscoping;
    progressions = new PlainFormulas(meter.budget());
    elimination =
        new Elimination(cores, atoms, miniscoping.substitution(), progressions, meter.budget());
    reachability =
        new Reachability(
            new Arithmetic(cores, atoms, miniscoping, elimination, this::relation, this::reduce),
            meter);
    automata =
        new FormulaAutomata(
            miniscoping.substitution(), meter, FormulaStrategy.STEPS_FOR_AN_OPTIONAL_PROJECTION);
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
  PeriodicRelation relation(Core formula) {
    return solve(formula, this::plainRelation, this::relationByAutomata);
  }

  /** B1 and B2 for a formula as in {@link #relation}, to be looked at. */
  UnaryAutomata markerAutomata(Core formula) {
    long largest = formula.node().largestConstant();
    Obstacle tooLarge =
        Obstacle.tooLarge(
            "B1 and B2 count in unary, and with constants up to "
                + largest
                + " one needs more than "
                + SizeLimits.UNARY_STATES
                + " states; the other stages do without them");
    if (formula.node().isPlain() && largest > SizeLimits.LEVELS) {
      throw tooLarge.raised();
    }
    UnaryAutomata automata = UnaryEncoding.of(automaton(formula), meter);
    if (!automata.minimal()) {
      throw tooLarge.raised();
    }
    return automata;
  }

  /** Scaled comparisons never get here, so an inequality is one with a constant near 2^63. */
  private static void requirePeriodic(Core formula) {
    if (formula.node().hasInequalities()) {
      throw Checked.overflow();
    }
  }

  /**
   * Values for the free variables of a satisfiable formula, which are all sets. They are finite if
   * they can be.
   */
  Map<Integer, PeriodicSet> sets(Core given) {
    requirePeriodic(given);
    Core rewritten = reachability.rewrite(given);
    Core formula = rewritten.node().isLarge() ? reduce(rewritten) : rewritten;
    Optional<Map<Integer, PeriodicSet>> least =
        formula.node().largestConstant() > FormulaStrategy.REMEMBERED_BITS
            ? reachability.leastModel(formula)
            : Optional.empty();
    Map<Integer, PeriodicSet> sets = new HashMap<>();
    IntFunction<PeriodicSet> values =
        least.isPresent()
            ? track -> least.get().getOrDefault(track, PeriodicSet.NONE)
            : meter.budget().during("formula automata", () -> automata.model(formula)).orElseThrow()
                ::ones;
    for (int track : formula.tracks()) {
      sets.put(track, values.apply(track));
    }
    return sets;
  }

  private Dfa automaton(Core formula) {
    requirePeriodic(formula);
    return meter.budget().during("formula automata", () -> automata.of(formula));
  }

  private <T> T solve(Core given, Function<Core, T> byArithmetic, Function<Core, T> byAutomata) {
    requirePeriodic(given);
    Core formula = reachability.rewrite(given);
    for (FormulaStrategy.Method method : FormulaStrategy.Method.values()) {
      Optional<T> meaning =
          switch (method) {
            case PLAIN -> ifPlain(formula).map(byArithmetic);
            case SMALL_AUTOMATA -> tryAutomata(formula.node(), () -> byAutomata.apply(formula));
            case ELIMINATION -> ifPlain(reduce(formula)).map(byArithmetic);
            case AUTOMATA -> Optional.of(atLast(reduce(formula), byAutomata));
          };
      if (meaning.isPresent()) {
        meter.budget().credit(method);
        return meaning.get();
      }
    }
    throw new IllegalStateException("the last method applies to every formula");
  }

  private static Optional<Core> ifPlain(Core formula) {
    return formula.node().isPlain() ? Optional.of(formula) : Optional.empty();
  }

  /**
   * Without sets, elimination was the method that should have worked, so its obstacle says more.
   */
  private <T> T atLast(Core formula, Function<Core, T> byAutomata) {
    return Outcome.of(() -> byAutomata.apply(formula))
        .orElseThrow(
            own -> (obstacle == null || formula.node().hasSets() ? own : obstacle).raised());
  }

  /**
   * Nothing if a constant is large. Without sets elimination can take over, so the work is cut
   * short.
   */
  private <T> Optional<T> tryAutomata(Node node, Supplier<T> work) {
    if (node.isLarge()) {
      return Optional.empty();
    }
    return node.hasSets() ? Optional.of(work.get()) : tryBriefly(work);
  }

  private <T> Optional<T> tryBriefly(Supplier<T> work) {
    return Outcome.of(() -> meter.within(FormulaStrategy.STEPS_WITHOUT_SETS, work))
        .orElse(Optional.empty());
  }

  /**
   * A long formula with small constants tries automata first: they merge cases that blocks
   * multiply.
   */
  private PeriodicRelation plainRelation(Core formula) {
    Node node = formula.node();
    boolean tangled =
        node.tracks().length == 2
            && node.weight() > FormulaStrategy.TANGLED_PARTS
            && node.scale() <= FormulaStrategy.HUGE_SCALE;
    Optional<PeriodicRelation> byAutomata =
        tangled ? tryBriefly(() -> relationByAutomata(formula)) : Optional.empty();
    return byAutomata.orElseGet(() -> progressions.relation(formula, Track.NUMBER.at(0)));
  }

  private PeriodicSet setByAutomaton(Core formula) {
    Dfa dfa = automaton(formula);
    int[] number = formula.tracks();
    return Decomposition.lengths(
        dfa::next, state -> dfa.accepts(dfa.next(state, number)), meter.budget());
  }

  private PeriodicRelation relationByAutomata(Core formula) {
    return Decomposition.relation(UnaryEncoding.of(automaton(formula), meter), meter.budget());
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

  /**
   * Replaces a small formula about at most two numbers by a plain one, read from its automaton.
   * Large constants around it then meet no set.
   */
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
      Outcome<Core> without = eliminated(number, rest);
      if (!without.isDone()) {
        obstacle = without.obstacle().orElseThrow();
        break;
      }
      rest = without.orRaise();
      open = Tracks.common(rest.tracks(), bound);
      if (rest.isDisjunction()) {
        return reduce(miniscoping.exists(open, rest));
      }
    }
    Core narrowed = miniscoping.exists(open, rest);
    return rest.equals(body) ? narrowed : reduce(narrowed);
  }

  private Outcome<Core> eliminated(int number, Core body) {
    return Outcome.of(() -> elimination.exists(number, body));
  }

  /**
   * Of the numbers that only plain conjuncts mention, the one with the fewest neighbours, or -1.
   */
  private int loosest(int[] numbers, Core body) {
    long[] neighbours = new long[numbers.length];
    for (Core conjunct : body.conjuncts()) {
      meter.step();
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
