package org.strobe.draw.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.budget.Budget;
import org.strobe.draw.svg.Box;
import org.strobe.draw.svg.Ink;
import org.strobe.draw.svg.NumberText;
import org.strobe.draw.svg.Point;
import org.strobe.draw.svg.Svg;
import org.strobe.draw.svg.Text;
import org.strobe.draw.svg.TooLargeToReadException;
import org.strobe.formula.FormulaText;
import org.strobe.phrase.RelationFormula;

/** Draws a relation as a grid of x against x', one colour a progression. */
public final class RelationGrid {
  /** After Okabe and Ito's colours, which most colour-blind people can tell apart. */
  private static final List<String> COLOURS =
      List.of("#2b83c6", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#c9bd2b");

  private static final String OTHERS = "#8a94a0";
  private static final int MOST_PROGRESSIONS = 200;
  private static final int LEGEND_COLUMNS = 60;

  private final Svg svg = new Svg();
  private final List<Block> blocks;
  private final GridAxis axis;

  private final long lowest;

  private RelationGrid(List<Block> blocks, long lowest) {
    this.lowest = lowest;
    this.blocks = blocks;
    this.axis = GridAxis.of(blocks, -lowest);
  }

  /**
   * The grid, with a legend of the progressions.
   *
   * @throws TooLargeToReadException past 200 progressions
   */
  public static String svg(String title, PeriodicRelation relation, long lowest, Budget budget) {
    List<Block> blocks = RelationFormula.shortBlocks(relation, budget);
    if (blocks.size() > MOST_PROGRESSIONS) {
      throw new TooLargeToReadException(
          "the relation is too large to read as a picture: it has "
              + blocks.size()
              + " progressions, and the limit is "
              + MOST_PROGRESSIONS);
    }
    RelationGrid grid = new RelationGrid(blocks, lowest);
    grid.shadeFolds();
    for (GridAxis.Cell column : grid.axis.cells()) {
      grid.paint(column, budget);
    }
    grid.rules();
    grid.ticks();
    grid.legend();
    return grid.svg.document(title);
  }

  private void shadeFolds() {
    String paint = Ink.SHADE.fill() + " shape-rendering=\"crispEdges\"";
    for (GridAxis.Cell cell : axis.cells()) {
      if (cell.isFolded()) {
        svg.rectangle(new Box(cell.start(), -axis.length(), cell.size(), axis.length()), 0, paint);
        svg.rectangle(new Box(0, -cell.end(), axis.length(), cell.size()), 0, paint);
      }
    }
  }

  /** Paints each run of like cells at once. Progressions that share a cell get a stripe each. */
  private void paint(GridAxis.Cell column, Budget budget) {
    List<GridAxis.Cell> rows = axis.cells();
    List<SortedMap<Integer, Coverage>> contents = new ArrayList<>();
    rows.forEach(row -> contents.add(new TreeMap<>()));
    for (int block = 0; block < blocks.size(); block++) {
      budget.check();
      List<Coverage> coverage = Coverage.of(blocks.get(block), column, rows);
      for (int row = 0; row < rows.size(); row++) {
        if (coverage.get(row) != Coverage.NONE) {
          contents
              .get(row)
              .merge(
                  Math.min(block, COLOURS.size()),
                  coverage.get(row),
                  (one, other) -> one == Coverage.ALL ? one : other);
        }
      }
    }
    int first = 0;
    for (int row = 0; row < rows.size(); row++) {
      if (row + 1 == rows.size() || !contents.get(row + 1).equals(contents.get(row))) {
        double height = rows.get(row).end() - rows.get(first).start();
        stripes(
            new Box(column.start(), -rows.get(row).end(), column.size(), height),
            contents.get(row));
        first = row + 1;
      }
    }
  }

  private void stripes(Box box, SortedMap<Integer, Coverage> content) {
    double left = box.left();
    for (Map.Entry<Integer, Coverage> entry : content.entrySet()) {
      double width = box.width() / content.size();
      String tone = entry.getValue() == Coverage.ALL ? "" : " fill-opacity=\"0.5\"";
      svg.rectangle(
          new Box(left, box.top(), width, box.height()),
          0,
          fill(entry.getKey()) + tone + " shape-rendering=\"crispEdges\"");
      left += width;
    }
  }

  private void rules() {
    List<GridAxis.Cell> cells = axis.cells();
    for (int index = 1; index < cells.size(); index++) {
      if (!cells.get(index).isFolded() || !cells.get(index - 1).isFolded()) {
        double at = cells.get(index).start();
        svg.line(new Point(at, 0), new Point(at, -axis.length()), Ink.RULE.stroke(0.8));
        svg.line(new Point(0, -at), new Point(axis.length(), -at), Ink.RULE.stroke(0.8));
      }
    }
    svg.rectangle(new Box(0, -axis.length(), axis.length(), axis.length()), 0, Ink.MUTED.stroke(1));
  }

  private void ticks() {
    for (GridAxis.Cell cell : axis.cells()) {
      if (!cell.isFolded()) {
        double middle = cell.start() + cell.size() / 2;
        String value = NumberText.of(cell.first() + lowest);
        svg.rightAligned(new Point(-6, -middle), value, Ink.MUTED);
        if (Text.width(value) < GridAxis.UNIT) {
          svg.centred(new Point(middle, 12), value, Ink.MUTED);
        } else {
          svg.upward(new Point(middle, 6), value, Ink.MUTED);
        }
      }
    }
    svg.text(new Point(axis.length() + 8, 12), "x", Ink.PLAIN);
    svg.rightAligned(new Point(-6, -axis.length() - 12), "x'", Ink.PLAIN);
  }

  private void legend() {
    Point at = new Point(svg.bounds().left(), svg.bounds().bottom() + Text.LINE);
    for (int index = 0; index < Math.min(blocks.size(), COLOURS.size() + 1); index++) {
      int others = blocks.size() - COLOURS.size();
      String text =
          index == COLOURS.size() && others > 1
              ? others + " more progressions"
              : FormulaText.of(RelationFormula.of(blocks.get(index), lowest));
      svg.rectangle(new Box(at.x(), at.y() - 6, 12, 12), 2, fill(index));
      for (String line : Text.wrapped(Text.shortened(text, 4 * LEGEND_COLUMNS), LEGEND_COLUMNS)) {
        svg.text(at.plus(20, 0), line, Ink.PLAIN);
        at = at.plus(0, Text.LINE);
      }
      at = at.plus(0, 3);
    }
    if (blocks.isEmpty()) {
      svg.text(at, "no pair satisfies the formula", Ink.MUTED);
    } else if (axis.isFolded()) {
      svg.text(
          at,
          "grey bands are folded, the last up to " + NumberText.of(axis.last() + lowest),
          Ink.MUTED);
      svg.text(at.plus(0, Text.LINE), "pale colour: some of the pairs there, not all", Ink.MUTED);
    }
  }

  private static String fill(int progression) {
    return "fill=\"" + (progression < COLOURS.size() ? COLOURS.get(progression) : OTHERS) + "\"";
  }
}
