package org.strobe.draw.plot;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;

/**
 * The values along a side of a relation's grid. Those near 0 and near the relation's constants get
 * a cell each, and the long stretches between are folded into a few thin slices.
 */
record GridAxis(List<Cell> cells) {
  static final double UNIT = 20;

  private static final int LEAST_VALUES = 12;
  private static final int UNFOLDED_UP_TO = 26;
  private static final int MOST_LANDMARKS = 8;
  private static final int STRETCHES_READ = 8;
  private static final int SLICES = 16;
  private static final double SLICE = 3;

  /** The values from {@code first} to {@code last}, and the room that they take. */
  record Cell(long first, long last, boolean isFolded, double start, double size) {
    double end() {
      return start + size;
    }
  }

  /** Its cells hold distances from the lowest value, and the value 0 lies at {@code zero}. */
  static GridAxis of(List<Block> blocks, long zero) {
    Set<Long> found =
        new LinkedHashSet<>(
            zero == 0 ? List.of() : List.of(zero, zero - Math.min(zero, 2), zero + 2));
    for (Block block : blocks) {
      for (PeriodicSet set :
          List.of(block.from(), block.to(), block.shifts().up(), block.shifts().down())) {
        addLandmarks(set, found);
      }
      addFirstPair(block, found);
    }
    long largest = found.stream().mapToLong(Long::longValue).max().orElse(0);
    List<Cell> cells = new ArrayList<>();
    if (largest <= UNFOLDED_UP_TO) {
      addUnits(cells, Math.max(LEAST_VALUES - 1, largest + 3));
      return new GridAxis(cells);
    }
    addUnits(cells, 4);
    NavigableSet<Long> landmarks = new TreeSet<>(List.of(largest));
    found.stream().filter(value -> value > 3).limit(MOST_LANDMARKS).forEach(landmarks::add);
    for (long landmark : landmarks) {
      addFolded(cells, landmark - 2);
      addUnits(cells, landmark + Math.min(1, Long.MAX_VALUE - landmark));
    }
    addFolded(cells, largest + Math.min(largest / 4, Long.MAX_VALUE - largest));
    return new GridAxis(cells);
  }

  double length() {
    return cells.get(cells.size() - 1).end();
  }

  long last() {
    return cells.get(cells.size() - 1).last();
  }

  boolean isFolded() {
    return cells.stream().anyMatch(Cell::isFolded);
  }

  /** Constants add up: x > 20 and x' = x + 20 has no pair below 41. */
  private static void addFirstPair(Block block, Set<Long> landmarks) {
    long next = block.image(PeriodicSet.ALL).min();
    if (next >= 0) {
      landmarks.add(next);
      landmarks.add(block.preimage(PeriodicSet.of(next)).min());
    }
  }

  /** The values at which the set changes its ways, and those at which its patterns do. */
  private static void addLandmarks(PeriodicSet set, Set<Long> landmarks) {
    for (PeriodicSet.Stretch stretch : set.stretches().stream().limit(STRETCHES_READ).toList()) {
      addEnds(stretch, landmarks);
      if (stretch.period() > 1) {
        landmarks.add(stretch.period());
        stretch.residues().stretches().stream()
            .limit(2)
            .forEach(inner -> addEnds(inner, landmarks));
      }
    }
  }

  private static void addEnds(PeriodicSet.Stretch stretch, Set<Long> landmarks) {
    landmarks.add(stretch.first());
    if (stretch.end() != Checked.UNBOUNDED) {
      landmarks.add(stretch.end() - 1);
    }
  }

  private static void addUnits(List<Cell> cells, long upTo) {
    while (covered(cells) < upTo) {
      add(cells, covered(cells) + 1, false);
    }
  }

  private static void addFolded(List<Cell> cells, long upTo) {
    if (upTo - covered(cells) <= 3) {
      addUnits(cells, upTo);
    }
    for (int left = SLICES; covered(cells) < upTo; left--) {
      add(cells, covered(cells) + Math.max(1, (upTo - covered(cells)) / left), true);
    }
  }

  private static void add(List<Cell> cells, long last, boolean folded) {
    double start = cells.isEmpty() ? 0 : cells.get(cells.size() - 1).end();
    cells.add(new Cell(covered(cells) + 1, last, folded, start, folded ? SLICE : UNIT));
  }

  private static long covered(List<Cell> cells) {
    return cells.isEmpty() ? -1 : cells.get(cells.size() - 1).last();
  }
}
