package org.strobe.spec.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A statement, a member or a clause, ready to be set.
 *
 * @param before what stands between it and the entry before
 * @param cells the parts that line up with those of its block's other entries; some may be empty
 * @param guard from {@code when} on, or empty. It lines up too, or else goes to the next line
 */
record LayoutEntry(Gaps.Gap before, List<Doc> cells, Doc guard) {
  /** A wider cell does not push the other rows to the right. */
  private static final int WIDEST_CELL = 32;

  /** Each entry as one doc. A column starts where the rows that have it have all come to. */
  static List<Doc> aligned(List<LayoutEntry> entries) {
    int columns = entries.stream().mapToInt(entry -> entry.cells.size()).max().orElse(0);
    List<List<Doc>> rows =
        entries.stream()
            .<List<Doc>>map(entry -> new ArrayList<>(List.of(entry.cells.get(0))))
            .toList();
    int[] ends = entries.stream().mapToInt(entry -> entry.cells.get(0).width()).toArray();
    BitSet unruly = new BitSet();
    for (int column = 1; column <= columns; column++) {
      int start = 0;
      for (int row = 0; row < ends.length; row++) {
        Doc last = rows.get(row).get(rows.get(row).size() - 1);
        unruly.set(row, unruly.get(row) || last.width() > WIDEST_CELL || last.isForced());
        start =
            unruly.get(row) || entries.get(row).cell(column, columns).width() == 0
                ? start
                : Math.max(start, ends[row]);
      }
      for (int row = 0; row < ends.length; row++) {
        Doc cell = entries.get(row).cell(column, columns);
        if (cell.width() > 0) {
          String padding = " ".repeat(1 + Math.max(0, start - ends[row]));
          rows.get(row)
              .addAll(
                  column < columns
                      ? List.of(Doc.text(padding), cell)
                      : List.of(Doc.group(new Doc.Break(padding), cell)));
          ends[row] += padding.length() + cell.width();
        }
      }
    }
    return rows.stream()
        .map(
            row -> row.size() == 1 ? row.get(0) : Doc.indented(TreeDocs.CONTINUATION, Doc.row(row)))
        .toList();
  }

  /** The guard is the column after all others. */
  private Doc cell(int column, int columns) {
    return column == columns ? guard : column < cells.size() ? cells.get(column) : Doc.empty();
  }
}
