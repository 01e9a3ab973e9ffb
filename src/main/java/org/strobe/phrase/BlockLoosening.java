package org.strobe.phrase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.strobe.arith.Block;
import org.strobe.arith.BlockMerging;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.PeriodicSet.Stretch;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;

/** Widens a block's three sets to ones that are shorter to say, without adding a forbidden pair. */
final class BlockLoosening {
  private enum Part {
    FROM,
    SHIFTS,
    TO
  }

  /** What is loosened first gains most, so several orders are tried. */
  private static final List<List<Part>> ORDERS =
      List.of(
          List.of(Part.FROM, Part.TO, Part.SHIFTS),
          List.of(Part.TO, Part.FROM, Part.SHIFTS),
          List.of(Part.FROM, Part.SHIFTS, Part.TO),
          List.of(Part.SHIFTS, Part.FROM, Part.TO));

  private BlockLoosening() {}

  static Block of(Block block, PeriodicRelation forbidden, Budget budget) {
    List<Block> results = new ArrayList<>();
    for (List<Part> order : ORDERS) {
      Block loose = block;
      for (Part part : order) {
        List<Block> candidates = new ArrayList<>(wider(loose, part, forbidden, budget));
        candidates.removeIf(candidate -> !BlockMerging.avoids(candidate, forbidden, budget));
        candidates.add(loose);
        loose = shortest(candidates);
      }
      results.add(loose);
    }
    return shortest(results);
  }

  private static Block shortest(List<Block> blocks) {
    return Collections.min(blocks, Comparator.comparingInt(RelationFormula::length));
  }

  private static List<Block> wider(
      Block block, Part part, PeriodicRelation forbidden, Budget budget) {
    Function<Block, PeriodicRelation> clashes =
        open -> PeriodicRelation.of(open).intersect(forbidden, budget);
    return switch (part) {
      case FROM -> {
        PeriodicRelation clash =
            clashes.apply(new Block(PeriodicSet.ALL, block.to(), block.shifts()));
        yield wider(block.from(), clash.domain().complement()).stream()
            .map(from -> new Block(from, block.to(), block.shifts()))
            .toList();
      }
      case TO -> {
        PeriodicRelation clash =
            clashes.apply(new Block(block.from(), PeriodicSet.ALL, block.shifts()));
        yield wider(block.to(), clash.range().complement()).stream()
            .map(to -> new Block(block.from(), to, block.shifts()))
            .toList();
      }
      case SHIFTS ->
          wider(block.shifts()).stream()
              .map(shifts -> new Block(block.from(), block.to(), shifts))
              .toList();
    };
  }

  /** Supersets: the widest allowed, and the set's pattern or span with either end left open. */
  private static List<PeriodicSet> wider(PeriodicSet set, PeriodicSet widest) {
    List<PeriodicSet> candidates = new ArrayList<>();
    PeriodicSet fromLeast = PeriodicSet.atLeast(set.min());
    PeriodicSet toGreatest = set.isFinite() ? PeriodicSet.range(0, set.max()) : PeriodicSet.ALL;
    PeriodicSet open = set.union(fromLeast.intersect(toGreatest).complement());
    for (PeriodicSet pattern : List.of(PeriodicSet.ALL, patternOf(set), open, widest)) {
      candidates.add(pattern);
      candidates.add(pattern.intersect(fromLeast));
      candidates.add(pattern.intersect(toGreatest));
      candidates.add(pattern.intersect(fromLeast).intersect(toGreatest));
    }
    return candidates.stream().distinct().filter(wider -> wider.containsAll(set)).toList();
  }

  private static List<Shifts> wider(Shifts shifts) {
    List<Shifts> candidates = new ArrayList<>();
    Shifts fromLeast = ShiftFormula.atLeast(shifts.min());
    Shifts toGreatest = ShiftFormula.atLeast(-shifts.max()).negate();
    Shifts rising = Shifts.atLeast(1);
    Shifts steady = Shifts.atLeast(0);
    List<Shifts> patterns = new ArrayList<>(List.of(Shifts.ALL));
    periodicStretch(shifts.up())
        .ifPresent(up -> patterns.add(Shifts.residues(up.period(), up.residues())));
    periodicStretch(shifts.down())
        .ifPresent(down -> patterns.add(Shifts.residues(down.period(), down.residues()).negate()));
    patterns.add(shifts.union(ShiftFormula.span(shifts).complement()));
    for (Shifts pattern : patterns) {
      candidates.add(pattern);
      for (Shifts bound :
          List.of(rising, rising.negate(), steady, steady.negate(), fromLeast, toGreatest)) {
        candidates.add(pattern.intersect(bound));
      }
    }
    return candidates.stream().distinct().filter(wider -> shifts.minus(wider).isEmpty()).toList();
  }

  private static PeriodicSet patternOf(PeriodicSet set) {
    return periodicStretch(set)
        .map(stretch -> PeriodicSet.residues(stretch.period(), stretch.residues()))
        .orElse(PeriodicSet.ALL);
  }

  private static Optional<Stretch> periodicStretch(PeriodicSet set) {
    return set.stretches().stream().filter(each -> each.period() > 1).reduce((one, later) -> later);
  }
}
