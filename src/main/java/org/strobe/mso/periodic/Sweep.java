package org.strobe.mso.periodic;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.strategy.FormulaStrategy;

/**
 * Intersects many relations that each restrict only a few values of x, as the rows of a table do.
 * It halves the range of x until the rows that matter begin together, and so costs n log n and not
 * n².
 */
final class Sweep {

  /** A relation that holds of all pairs whose x is not among the restricted values. */
  private record Row(PeriodicRelation relation, PeriodicSet restricted) {}

  private final Budget budget;
  private final List<PeriodicRelation> slices = new ArrayList<>();

  private Sweep(Budget budget) {
    this.budget = budget;
  }

  static PeriodicRelation intersection(List<PeriodicRelation> relations, Budget budget) {
    if (relations.size() <= FormulaStrategy.FEW_RELATIONS) {
      return PeriodicRelation.intersectionOf(relations, budget);
    }
    List<Row> rows = rows(relations);
    List<Row> columns = rows(relations.stream().map(PeriodicRelation::inverse).toList());
    return finite(columns) > finite(rows)
        ? new Sweep(budget).run(columns).inverse()
        : new Sweep(budget).run(rows);
  }

  private static List<Row> rows(List<PeriodicRelation> relations) {
    List<Row> rows = new ArrayList<>();
    for (PeriodicRelation relation : relations) {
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
  private PeriodicRelation run(List<Row> rows) {
    List<Row> local = new ArrayList<>();
    List<PeriodicRelation> global = new ArrayList<>();
    for (Row row : rows) {
      if (row.restricted().isFinite()) {
        local.add(row);
      } else {
        global.add(row.relation());
      }
    }
    slice(local, PeriodicSet.ALL);
    return PeriodicRelation.unionOf(slices)
        .intersect(PeriodicRelation.intersectionOf(global, budget), budget);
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
    PeriodicRelation within = PeriodicRelation.from(range);
    List<PeriodicRelation> factors = new ArrayList<>(List.of(within));
    rows.forEach(row -> factors.add(row.relation().intersect(within, budget)));
    slices.add(PeriodicRelation.intersectionOf(factors, budget));
  }
}
