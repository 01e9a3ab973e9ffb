package org.strobe.draw.plot;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;

/** How many of the pairs in a cell of the grid a progression holds. Exact, whatever its size. */
enum Coverage {
  NONE,
  SOME,
  ALL;

  /** For one column of the grid, row by row. */
  static List<Coverage> of(Block block, GridAxis.Cell column, List<GridAxis.Cell> rows) {
    PeriodicSet values = PeriodicSet.range(column.first(), column.last());
    // Shifts that leave the grid could also leave the range of a long.
    Shifts inView = Shifts.range(-column.last(), rows.get(rows.size() - 1).last() - column.first());
    PeriodicSet image =
        new Block(block.from(), block.to(), block.shifts().intersect(inView)).image(values);
    boolean wholeColumn = block.from().containsAll(values);
    PeriodicSet missingTargets = block.to().complement();
    Shifts missingShifts = block.shifts().complement();
    List<Coverage> coverage = new ArrayList<>();
    for (GridAxis.Cell row : rows) {
      long least = row.first() - column.last();
      long most = row.last() - column.first();
      boolean whole =
          wholeColumn
              && !meets(missingTargets, row.first(), row.last())
              && !meets(missingShifts.up(), least, most)
              && !meets(missingShifts.down(), -most, -least);
      coverage.add(whole ? ALL : meets(image, row.first(), row.last()) ? SOME : NONE);
    }
    return coverage;
  }

  private static boolean meets(PeriodicSet set, long first, long last) {
    long next = set.next(Math.max(0, first));
    return next >= 0 && next <= last;
  }
}
