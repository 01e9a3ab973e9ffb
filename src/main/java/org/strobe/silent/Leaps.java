package org.strobe.silent;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.arith.Stride;
import org.strobe.arith.Sumset;
import org.strobe.budget.Outcome;
import org.strobe.reach.cycle.Rotation;
import org.strobe.strategy.ClosureStrategy;

/** What the silent cycles through one state can do in any number of rounds, as blocks. */
public final class Leaps {

  private final Map<Long, PeriodicSet> guards = new LinkedHashMap<>();
  private final Set<Block> rotations = new LinkedHashSet<>();
  private final Set<Block> repetitions = new LinkedHashSet<>();

  /**
   * Pairs that one or more rounds of a cycle lead between. From each, a round leads to another of
   * them, or to its end.
   */
  public static PeriodicRelation ofOneCycle(PeriodicSet guard, long shift) {
    Leaps leaps = new Leaps();
    leaps.addCycle(guard, shift);
    Block moving = new Block(PeriodicSet.ALL, PeriodicSet.ALL, Shifts.of(0).complement());
    return PeriodicRelation.of(leaps.repetitions.stream().map(moving::intersect).toList());
  }

  /** Rotations come first, since they often cover what the single cycles do. */
  List<Block> blocks() {
    return Stream.concat(rotations.stream(), repetitions.stream()).toList();
  }

  /** Learns a cycle that can be taken from the guard, and says whether it can be repeated. */
  boolean addCycle(PeriodicSet guard, long shift) {
    if (shift == 0
        || (guards.size() == ClosureStrategy.CYCLES_A_STATE && !guards.containsKey(shift))) {
      return false;
    }
    return Outcome.of(() -> learn(guard, shift)).orElse(false);
  }

  private boolean learn(PeriodicSet guard, long shift) {
    PeriodicSet joined = guards.merge(shift, guard, PeriodicSet::union);
    boolean inRuns = addRuns(joined, shift);
    guards.forEach(
        (otherShift, other) -> {
          if (shift > 0 && otherShift < 0) {
            addRotations(joined, shift, other, -otherShift);
          } else if (shift < 0 && otherShift > 0) {
            addRotations(other, otherShift, joined, -shift);
          }
        });
    return addRepetitions(joined, shift) || inRuns;
  }

  private boolean addRepetitions(PeriodicSet guard, long shift) {
    long size = Math.abs(shift);
    Shifts rounds = Shifts.upward(PeriodicSet.progression(0, size));
    boolean repeats = false;
    for (Stride piece : few(guard)) {
      if (size % piece.step() == 0 && piece.count() > size / piece.step()) {
        PeriodicSet span = piece.toSet().union(piece.toSet().shift(shift));
        repetitions.add(new Block(span, span, shift > 0 ? rounds : rounds.negate()));
        repeats = true;
      }
    }
    return repeats;
  }

  /**
   * For a periodic guard such as x % 4096 != 0, under which a cycle goes on to the end of a run.
   */
  private boolean addRuns(PeriodicSet guard, long shift) {
    boolean added = false;
    for (PeriodicSet.Stretch stretch :
        guard.size() > ClosureStrategy.STRIDES_A_GUARD
            ? List.<PeriodicSet.Stretch>of()
            : guard.stretches()) {
      List<PeriodicSet.Stretch> runs = stretch.residues().stretches();
      for (PeriodicSet.Stretch run :
          runs.size() > ClosureStrategy.RUNS_A_PERIOD ? List.<PeriodicSet.Stretch>of() : runs) {
        if (run.period() == 1
            && (run.end() - run.first()) / Math.abs(shift) > ClosureStrategy.SMALL_CONSTANT) {
          addRun(stretch, run, shift);
          added = true;
        }
      }
    }
    return added;
  }

  /**
   * A half of a run is at most half a period long, so the difference tells that two values lie in
   * the same run.
   */
  private void addRun(PeriodicSet.Stretch stretch, PeriodicSet.Stretch run, long shift) {
    long length = run.end() - run.first();
    long half = length - length / 2;
    PeriodicSet within = PeriodicSet.atLeast(stretch.first());
    within =
        stretch.end() == Checked.UNBOUNDED
            ? within
            : within.minus(PeriodicSet.atLeast(stretch.end()));
    PeriodicSet low =
        PeriodicSet.residues(
                stretch.period(), PeriodicSet.range(run.first(), run.first() + half - 1))
            .intersect(within);
    PeriodicSet high =
        PeriodicSet.residues(stretch.period(), PeriodicSet.range(run.first() + half, run.end() - 1))
            .intersect(within);
    repetitions.add(rounds(low, low, half, shift));
    repetitions.add(rounds(high, high, half, shift));
    repetitions.add(
        shift > 0 ? rounds(low, high, length, shift) : rounds(high, low, length, shift));
  }

  /** One or more rounds, whose last starts less than {@code reach} from the first. */
  private static Block rounds(PeriodicSet first, PeriodicSet last, long reach, long shift) {
    long size = Math.abs(shift);
    Shifts distances = Shifts.upward(PeriodicSet.progression(size, size, (reach - 1) / size + 1));
    return new Block(first, last.shift(shift), shift > 0 ? distances : distances.negate());
  }

  /** Overlapping bands of one residue class are all connected. */
  private void addRotations(PeriodicSet mayRise, long up, PeriodicSet mayFall, long down) {
    long gcd = Checked.gcd(up, down);
    for (Stride feet : few(Rotation.feet(mayRise, up, mayFall, down))) {
      if (feet.count() == 1 || gcd % feet.step() == 0) {
        PeriodicSet span = Sumset.quick().walk(feet.toSet(), gcd, Checked.add(up, down) / gcd);
        rotations.add(new Block(span, span, Shifts.residues(gcd, PeriodicSet.of(0))));
      }
    }
  }

  private static List<Stride> few(PeriodicSet set) {
    return Outcome.of(() -> Stride.cover(set, ClosureStrategy.STRIDES_A_GUARD))
        .value()
        .filter(pieces -> pieces.size() <= ClosureStrategy.STRIDES_A_GUARD)
        .orElse(List.of());
  }
}
