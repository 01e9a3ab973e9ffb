package org.strobe.arith;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.strobe.budget.Budget;

/** Cuts a set into the cells within which some other sets make no difference. */
public final class Partition {
  private Partition() {}

  /** Maps the indices of the sets that hold a cell to that cell, in a fixed order. */
  public static Map<BitSet, PeriodicSet> of(
      PeriodicSet universe, List<PeriodicSet> sets, Budget budget) {
    if (universe.isEmpty()) {
      return Map.of();
    }
    boolean single = universe.isSingle();
    long least = universe.min();
    BitSet everywhere = new BitSet();
    List<Integer> flat = new ArrayList<>();
    List<Integer> periodic = new ArrayList<>();
    for (int index = 0; index < sets.size(); index++) {
      PeriodicSet set = sets.get(index);
      if (single || set.isAll() || set.isEmpty()) {
        everywhere.set(index, set.contains(least));
      } else {
        (set.isFlat() ? flat : periodic).add(index);
      }
    }
    Map<BitSet, PeriodicSet> cells =
        flat.isEmpty() ? Map.of(everywhere, universe) : swept(universe, sets, flat, everywhere);
    for (int index : periodic) {
      Map<BitSet, PeriodicSet> finer = new LinkedHashMap<>();
      for (Map.Entry<BitSet, PeriodicSet> cell : cells.entrySet()) {
        budget.addState(finer.size());
        BitSet inside = (BitSet) cell.getKey().clone();
        inside.set(index);
        finer.put(inside, cell.getValue().intersect(sets.get(index)));
        finer.put(cell.getKey(), cell.getValue().minus(sets.get(index)));
      }
      finer.values().removeIf(PeriodicSet::isEmpty);
      cells = finer;
    }
    return cells;
  }

  /** One pass over the edges of the sets that are plain unions of ranges. */
  private static Map<BitSet, PeriodicSet> swept(
      PeriodicSet universe, List<PeriodicSet> sets, List<Integer> flat, BitSet everywhere) {
    record Border(long value, int set) {}
    List<Border> borders = new ArrayList<>();
    BitSet inside = (BitSet) everywhere.clone();
    long first = universe.min();
    long last = universe.max();
    for (int index : flat) {
      PeriodicSet set = sets.get(index);
      inside.set(index, set.contains(first));
      for (int piece = set.pieceOf(first); set.endOf(piece) <= Math.min(last, set.threshold()); ) {
        borders.add(new Border(set.endOf(piece++), index));
      }
    }
    borders.sort(Comparator.comparingLong(Border::value));
    Map<BitSet, SetBuilder> builders = new LinkedHashMap<>();
    for (int at = 0; at <= borders.size(); at++) {
      long end = at < borders.size() ? borders.get(at).value() : Checked.UNBOUNDED;
      if (end > first && universe.next(first) < end) {
        SetBuilder cell = builders.computeIfAbsent((BitSet) inside.clone(), k -> new SetBuilder());
        cell.append(first, ResidueSet.NONE);
        universe.copy(first, end, 0, cell);
      }
      first = end;
      if (at < borders.size()) {
        inside.flip(borders.get(at).set());
      }
    }
    Map<BitSet, PeriodicSet> cells = new LinkedHashMap<>();
    builders.forEach((members, cell) -> cells.put(members, cell.build()));
    return cells;
  }
}
