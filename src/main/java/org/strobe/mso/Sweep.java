package org.strobe.mso;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;

/**
 * Intersects many relations that each restrict only a few values of x, as the rows of a table do.
 * It halves the range of x until the rows that matter begin together, and so costs n log n and not
 * n².
 */
final class Sweep {
  private static final int FEW = 8;

  /** A relation that holds of all pairs whose x is not among the restricted values. */
  private record Row(Relation relation, PeriodicSet restricted) {}

  private final Budget budget;
  private final List<Relation> slices = new ArrayList<>();

  private Sweep(Budget budget) {
    this.budget = budget;
  }

  static Relation intersection(List<Relation> relations, Budget budget) {
    if (relations.size() <= FEW) {
      return Relation.intersectionOf(relations, budget);
    }
    List<Row> rows = rows(relations);
    List<Row> columns = rows(relations.stream().map(Relation::inverse).toList());
    return finite(columns) > finite(rows)
        ? new Sweep(budget).run(columns).inverse()
        : new Sweep(budget).run(rows);
  }

  private static List<Row> rows(List<Relation> relations) {
    List<Row> rows = new ArrayList<>();
    for (Relation relation : relations) {
      PeriodicSet restricted = PeriodicSet.ALL;
      for (Block block : relation.blocks()) {
        if (block.to().isAll() && block.shifts().isAll()) {
          restricted = block.from().complement();
        }
      }
      rows.add(new Row(relation, restricted));
    }
    return rows;
  }

  private static long finite(List<Row> rows) {
    return rows.stream().filter(row -> row.restricted().isFinite()).count();
  }

  /** Rows that restrict infinitely many values would be in most slices, so they stay apart. */
  private Relation run(List<Row> rows) {
    List<Row> local = new ArrayList<>();
    List<Relation> global = new ArrayList<>();
    for (Row row : rows) {
      if (row.restricted().isFinite()) {
        local.add(row);
      } else {
        global.add(row.relation());
      }
    }
    slice(local, PeriodicSet.ALL);
    return Relation.unionOf(slices).intersect(Relation.intersectionOf(global, budget), budget);
  }

  private void slice(List<Row> candidates, PeriodicSet range) {
    List<Row> rows = new ArrayList<>();
    for (Row row : candidates) {
      budget.tick();
      PeriodicSet restricted = row.restricted().intersect(range);
      if (!restricted.isEmpty()) {
        rows.add(new Row(row.relation(), restricted));
      }
    }
    long[] starts =
        rows.stream().mapToLong(row -> row.restricted().min()).sorted().distinct().toArray();
    if (starts.length > 1) {
      PeriodicSet upper = PeriodicSet.atLeast(starts[starts.length / 2]);
      slice(rows, range.minus(upper));
      slice(rows, range.intersect(upper));
      return;
    }
    Relation within = Relation.from(range);
    List<Relation> factors = new ArrayList<>(List.of(within));
    rows.forEach(row -> factors.add(row.relation().intersect(within, budget)));
    slices.add(Relation.intersectionOf(factors, budget));
  }
}
