package org.strobe.silent;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Meter;
import org.strobe.graph.Levels;
import org.strobe.graph.Numbering;
import org.strobe.graph.StateSet;
import org.strobe.passage.Passage;
import org.strobe.strategy.ClosureStrategy;

/**
 * The paper's guards φ: from which states silent moves can return to the same value in which.
 *
 * <p>Up(x) holds the returns that never dip below x, a least fixed point over the lasso of levels.
 * Full(0) = Up(0), and Full(x) closes Up(x) ∪ dec · Full(x - 1) · inc; that sequence repeats, and
 * φ(p, q) holds at x when Full(x) has (p, q). Every silent run is then a straight walk with an
 * oscillation at each level, and the lassos of those walks give the relations. Costs about levels²
 * × states², where a move by k counts as k states.
 */
final class Oscillation {

  private record Unit(int source, PeriodicSet guard, long amount, int target) {}

  private record Moment(int level, Object what) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Moment that && level == that.level && what.equals(that.what);
    }

    @Override
    public int hashCode() {
      return 31 * what.hashCode() + level;
    }
  }

  /** The sets of states along a straight walk, which repeat from {@code prefix} on. */
  private record Lasso(List<BitSet> states, int prefix) {
    PeriodicSet distancesTo(int state) {
      return PeriodicSet.fromLasso(
          prefix, states.size() - prefix, distance -> states.get(distance).get(state));
    }
  }

  private final Numbering<Integer> states = new Numbering<>();
  private final List<Unit> units = new ArrayList<>();
  private final int size;
  private final Levels levels;
  private final List<StateMatrix> full = new ArrayList<>();
  private final List<StateMatrix> fullBackward = new ArrayList<>();
  private final List<StateMatrix> climb = new ArrayList<>();
  private final List<StateMatrix> descendBackward = new ArrayList<>();
  private final Map<Integer, List<Lasso>> descentsTo = new HashMap<>();

  Oscillation(StateSet region, IntFunction<List<SilentMove>> moves, Meter meter) {
    IntStream.range(0, region.size()).forEach(index -> states.of(region.get(index)));
    int count = region.size();
    Levels guarded = Levels.ONE;
    for (int source = 0; source < region.size(); source++) {
      for (SilentMove move : moves.apply(region.get(source))) {
        long largest = Math.max(move.guard().threshold(), move.guard().period());
        if (Math.abs(move.amount()) > ClosureStrategy.OSCILLATION_STATES - count
            || largest > ClosureStrategy.OSCILLATION_LEVELS) {
          throw Passage.IRREGULAR.raised();
        }
        guarded = guarded.fitting(move.guard());
        if (guarded.count() > ClosureStrategy.OSCILLATION_LEVELS) {
          throw Passage.IRREGULAR.raised();
        }
        count = addUnits(source, move, count);
      }
    }
    size = count;
    levels = findFull(guarded, findUp(guarded, meter), meter);
    for (int level = 0; level < levels.count(); level++) {
      int above = levels.above(level);
      fullBackward.add(full.get(level).transposed());
      climb.add(step(1, level).then(full.get(above)));
      descendBackward.add(full.get(above).then(step(-1, above)).transposed());
    }
  }

  /** The relations to the wanted states of the region. */
  Map<Integer, PeriodicRelation> relationsFrom(int source, IntPredicate wanted, Meter meter) {
    int from = states.of(source);
    List<Lasso> climbs = walks(from, full, climb, meter);
    Map<Integer, PeriodicRelation> relations = new LinkedHashMap<>();
    for (int to = 0; to < states.size(); to++) {
      if (!wanted.test(states.get(to))) {
        continue;
      }
      List<Lasso> descents =
          descentsTo.computeIfAbsent(to, end -> walks(end, fullBackward, descendBackward, meter));
      List<Block> blocks = new ArrayList<>();
      for (int level = 0; level < levels.count(); level++) {
        meter.spend(climbs.get(level).states().size() + (long) descents.get(level).states().size());
        PeriodicSet lower = levels.values(level);
        PeriodicSet drops = descents.get(level).distancesTo(from).minus(PeriodicSet.of(0));
        blocks.add(
            new Block(lower, PeriodicSet.ALL, Shifts.upward(climbs.get(level).distancesTo(to))));
        blocks.add(new Block(PeriodicSet.ALL, lower, Shifts.upward(drops).negate()));
      }
      relations.put(states.get(to), PeriodicRelation.of(blocks));
    }
    return relations;
  }

  /** Cuts a move into unit moves through new states, and returns the new number of states. */
  private int addUnits(int source, SilentMove move, int count) {
    int between = (int) Math.max(Math.abs(move.amount()) - 1, 0);
    for (int index = 0; index <= between; index++) {
      units.add(
          new Unit(
              index == 0 ? source : count + index - 1,
              index == 0 ? move.guard() : PeriodicSet.ALL,
              Long.signum(move.amount()),
              index == between ? states.of(move.target()) : count + index));
    }
    return count + between;
  }

  private StateMatrix step(int amount, int level) {
    StateMatrix step = StateMatrix.empty(size);
    for (Unit unit : units) {
      if (unit.amount() == amount && unit.guard().contains(level)) {
        step.rows().get(unit.source()).set(unit.target());
      }
    }
    return step;
  }

  private List<StateMatrix> findUp(Levels guarded, Meter meter) {
    meter.spend((long) guarded.count() * size * (size + 64));
    List<StateMatrix> up =
        new ArrayList<>(Collections.nCopies(guarded.count(), StateMatrix.empty(size)));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int level = guarded.count() - 1; level >= 0; level--) {
        int above = guarded.above(level);
        StateMatrix over = step(1, level).then(up.get(above)).then(step(-1, above));
        StateMatrix closed = step(0, level).closedWith(over, meter);
        changed |= !closed.equals(up.set(level, closed));
      }
    }
    return up;
  }

  private Levels findFull(Levels guarded, List<StateMatrix> up, Meter meter) {
    Numbering<Moment> seen = new Numbering<>();
    StateMatrix current = up.get(0);
    int level = 0;
    while (seen.of(new Moment(level, current)) == full.size()) {
      full.add(current);
      if (full.size() > ClosureStrategy.OSCILLATION_LEVELS) {
        throw Passage.IRREGULAR.raised();
      }
      int above = guarded.above(level);
      StateMatrix under = step(-1, above).then(current).then(step(1, level));
      current = up.get(above).closedWith(under, meter);
      level = above;
    }
    int prefix = seen.of(new Moment(level, current));
    return new Levels(prefix, full.size() - prefix);
  }

  /** For each level, the walk upward from one state there. */
  private List<Lasso> walks(
      int state, List<StateMatrix> first, List<StateMatrix> next, Meter meter) {
    List<Lasso> walks = new ArrayList<>();
    for (int start = 0; start < levels.count(); start++) {
      Numbering<Moment> seen = new Numbering<>();
      List<BitSet> sets = new ArrayList<>();
      BitSet current = first.get(start).rows().get(state);
      int level = start;
      while (seen.of(new Moment(current.isEmpty() ? 0 : level, current)) == sets.size()) {
        // Each round keeps a set of states, so it is charged enough to bound the memory too.
        meter.spend(100L + size);
        sets.add(current);
        current = next.get(level).after(current);
        level = levels.above(level);
      }
      walks.add(new Lasso(sets, seen.of(new Moment(current.isEmpty() ? 0 : level, current))));
    }
    return walks;
  }
}
