package org.strobe.arith;

import static org.strobe.arith.Checked.UNBOUNDED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;

/**
 * Composes two blocks, that is, eliminates the value y between x and x'.
 *
 * <p>Three sets confine y: its own, the shifts from x, and the shifts to x'. That they meet in
 * pairs is a block. For progressions whose steps fit it also means that all three meet, as with
 * intervals (Helly); the others are cut into residue classes until they fit.
 */
public final class Composition {
  /** A progression of values or of shifts, which may be mirrored into the negatives. */
  private record Line(Stride terms, boolean negative) {
    Shifts shifts() {
      Shifts shifts = Shifts.upward(terms.toSet());
      return negative ? shifts.negate() : shifts;
    }

    long min() {
      return negative ? -terms.last() : terms.first();
    }

    long max() {
      return negative ? -terms.first() : terms.last();
    }
  }

  /** What one of the three sets says about y. */
  private record Confinement(long step, boolean boundsBelow, boolean boundsAbove) {
    boolean canPinch(Confinement other) {
      return (boundsBelow && other.boundsAbove) || (boundsAbove && other.boundsBelow);
    }
  }

  private final PeriodicSet from;
  private final PeriodicSet to;
  private final int maxCases;
  private final Budget budget;
  private final List<Block> blocks = new ArrayList<>();

  private Composition(PeriodicSet from, PeriodicSet to, int maxCases, Budget budget) {
    this.maxCases = maxCases;
    this.from = from;
    this.to = to;
    this.budget = budget;
  }

  /**
   * Blocks whose union is the composition. A single shift on either side gives at most one.
   *
   * @throws LimitException if there are more than {@code maxCases}
   */
  public static List<Block> exact(Block first, Block second, int maxCases, Budget budget) {
    budget.check();
    PeriodicSet middle = first.to().intersect(second.from());
    Shifts in = first.shifts();
    Shifts out = second.shifts();
    Composition composition = new Composition(first.from(), second.to(), maxCases, budget);
    if (middle.isEmpty()) {
      return List.of();
    } else if (in.isSingle()) {
      PeriodicSet domain = first.from().intersect(middle.shift(-in.min()));
      composition.add(new Block(domain, second.to(), in.plus(out)));
    } else if (out.isSingle()) {
      PeriodicSet range = second.to().intersect(middle.shift(out.min()));
      composition.add(new Block(first.from(), range, in.plus(out)));
    } else if (in.isAll() || first.from().isSingle()) {
      composition.add(new Block(first.from(), second.image(first.image(first.from())), Shifts.ALL));
    } else if (out.isAll() || second.to().isSingle()) {
      PeriodicSet domain = first.preimage(second.preimage(second.to()));
      composition.add(new Block(domain, second.to(), Shifts.ALL));
    } else if (absorbs(out, in)) {
      composition.add(
          new Block(first.preimage(middle), second.to(), out.plus(Shifts.of(in.any()))));
    } else if (absorbs(in, out)) {
      composition.add(new Block(first.from(), second.image(middle), in.plus(Shifts.of(out.any()))));
    } else {
      composition.addByProgressions(middle, in, out);
    }
    return composition.blocks;
  }

  /** Whether one set is all integers of some residues, and the other lies within one residue. */
  private static boolean absorbs(Shifts wide, Shifts narrow) {
    long modulus = wide.up().period();
    return wide.residues().isPresent()
        && narrow
            .minus(Shifts.residues(modulus, PeriodicSet.of(Math.floorMod(narrow.any(), modulus))))
            .isEmpty();
  }

  /** A block that holds the composition, and perhaps more: the three sets meet in pairs. */
  public static Block generous(Block first, Block second) {
    PeriodicSet middle = first.image(PeriodicSet.ALL).intersect(second.preimage(PeriodicSet.ALL));
    return new Block(
        first.preimage(middle), second.image(middle), first.shifts().plus(second.shifts()));
  }

  private void addByProgressions(PeriodicSet middle, Shifts in, Shifts out) {
    PeriodicSet candidates = in.applyTo(from).intersect(out.negate().applyTo(to));
    if (!middle.meets(candidates)) {
      return;
    }
    boolean redundant = middle.containsAll(candidates);
    if (redundant && (in.down().isEmpty() || out.up().isEmpty())) {
      add(new Block(from, to, in.plus(out)));
      return;
    }
    List<Line> ins = lines(in);
    List<Line> outs = lines(out);
    for (Line values : lines(Shifts.upward(redundant ? PeriodicSet.ALL : middle))) {
      for (Line entering : ins) {
        for (Line leaving : outs) {
          addFitted(List.of(values, entering, leaving));
        }
      }
    }
  }

  private static List<Line> lines(Shifts shifts) {
    List<Line> lines = new ArrayList<>();
    Stride.cover(shifts.up()).forEach(terms -> lines.add(new Line(terms, false)));
    Stride.cover(shifts.down()).forEach(terms -> lines.add(new Line(terms, true)));
    return lines;
  }

  /** The lines are those of y, of y - x, and of x' - y. */
  private void addFitted(List<Line> lines) {
    budget.check();
    PeriodicSet middle = lines.get(0).terms().toSet();
    Shifts in = lines.get(1).shifts();
    Shifts out = lines.get(2).shifts();
    Block ends =
        new Block(
            from.intersect(in.negate().applyTo(middle)),
            to.intersect(out.applyTo(middle)),
            Shifts.ALL);
    if (ends.hasEmptyPart()) {
      return;
    }
    long joint = 1;
    for (Line line : lines) {
      joint = Checked.cappedLcm(joint, line.terms().step());
    }
    if (meetIfPairsDo(lines, joint, ends)) {
      checkRoom(1, joint);
      add(new Block(ends.from(), ends.to(), in.plus(out)));
      return;
    }
    long step = joint;
    Line cheapest =
        lines.stream()
            .filter(line -> line.terms().step() != step)
            .min(Comparator.comparingLong(line -> line.terms().partsAt(step)))
            .orElseThrow();
    checkRoom(cheapest.terms().partsAt(step), step);
    for (Stride part : cheapest.terms().refined(step)) {
      List<Line> refined = new ArrayList<>(lines);
      refined.set(lines.indexOf(cheapest), new Line(part, cheapest.negative()));
      addFitted(refined);
    }
  }

  private static boolean meetIfPairsDo(List<Line> lines, long joint, Block ends) {
    if (lines.stream().anyMatch(line -> line.terms().count() == 1)) {
      return true;
    }
    List<Confinement> three = confinements(lines.get(0), lines.get(1), lines.get(2), ends);
    if (three.stream().noneMatch(Confinement::boundsAbove)) {
      return true;
    }
    for (int index = 0; index < 3; index++) {
      Confinement one = three.get((index + 1) % 3);
      Confinement other = three.get((index + 2) % 3);
      if (three.get(index).step() == joint && (one.step() == joint || !one.canPinch(other))) {
        return true;
      }
    }
    return false;
  }

  /** A bound on y's own set does not count where the shifts imply it. */
  private static List<Confinement> confinements(Line values, Line in, Line out, Block ends) {
    PeriodicSet from = ends.from();
    PeriodicSet to = ends.to();
    boolean impliedBelow =
        (in.min() != -UNBOUNDED && values.min() - from.min() <= in.min())
            || (out.max() != UNBOUNDED && to.min() - values.min() >= out.max());
    boolean impliedAbove =
        values.max() == UNBOUNDED
            || (from.isFinite() && in.max() <= values.max() - from.max())
            || (to.isFinite() && out.min() >= to.max() - values.max());
    return List.of(
        new Confinement(values.terms().step(), !impliedBelow, !impliedAbove),
        new Confinement(in.terms().step(), in.min() != -UNBOUNDED, in.max() != UNBOUNDED),
        new Confinement(out.terms().step(), out.max() != UNBOUNDED, out.min() != -UNBOUNDED));
  }

  private void checkRoom(long more, long step) {
    if (more > maxCases - blocks.size()) {
      throw Stride.tooManyCases(step, maxCases);
    }
  }

  private void add(Block block) {
    if (block.mayHavePairs()) {
      blocks.add(block);
    }
  }
}
