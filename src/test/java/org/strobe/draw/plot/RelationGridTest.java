package org.strobe.draw.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.RandomSets;
import org.strobe.budget.Budget;
import org.strobe.draw.Picture;
import org.strobe.draw.svg.NumberText;
import org.strobe.mso.FormulaCompiler;
import org.strobe.spec.Specification;
import org.w3c.dom.Element;

class RelationGridTest {
  private static Picture grid(String formula) {
    Budget budget = Budget.unlimited();
    PeriodicRelation relation =
        FormulaCompiler.relation(
            Specification.parse("test", "").relation("test", formula), 0, budget);
    return new Picture(RelationGrid.svg(formula, relation, 0, budget));
  }

  /** The colours of the cell over one tick of the x axis, and beside one of the x' axis. */
  private static List<String> colours(Picture picture, String value, String next) {
    List<Element> ticks =
        picture.all("text").stream().filter(text -> text.getTextContent().equals(value)).toList();
    double x = Double.parseDouble(ticks.get(1).getAttribute("x"));
    double y = picture.place(next).getCenterY();
    return picture.all("rect").stream()
        .filter(rect -> !rect.hasAttribute("class") && Picture.rectangle(rect).contains(x, y))
        .map(rect -> rect.getAttribute("fill"))
        .toList();
  }

  @Test
  void eachProgressionHasAColourOfItsOwn() {
    Picture picture = grid("x' = x + 1 or x' = 0");
    assertTrue(picture.texts().containsAll(List.of("x' = x + 1", "x' = 0")));
    assertEquals(1, colours(picture, "3", "4").size());
    assertEquals(colours(picture, "3", "4"), colours(picture, "7", "8"));
    assertEquals(1, colours(picture, "3", "0").size());
    assertNotEquals(colours(picture, "3", "4"), colours(picture, "3", "0"));
    assertEquals(List.of(), colours(picture, "4", "3"));
  }

  @Test
  void theWrapAtALargeModulusHasACellOfItsOwn() {
    Picture picture = grid("x' = (x + 1) % 2^32");
    assertEquals(1, colours(picture, "2^32 - 1", "0").size());
    assertEquals(1, colours(picture, "2^32 - 2", "2^32 - 1").size());
    assertEquals(List.of(), colours(picture, "2^32 - 1", "2^32"));
  }

  @Test
  void theFirstPairIsInView() {
    assertEquals(1, colours(grid("x > 20 and x' = x + 20"), "21", "41").size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "true",
        "false",
        "x < 25",
        "x = 27",
        "0 < (x' - x) % 2^32 < 2^31",
        "x' = x + 2^62 or x = 2^62",
        "x in {5, 50, 500, 5000, 50000, 10^6, 10^7, 10^8, 10^9, 10^12}"
      })
  void isLegible(String formula) {
    grid(formula).assertLegible();
  }

  @Property(tries = 25, seed = "3")
  void everyCellShowsWhatItsPairsDo(@ForAll long seed) {
    Random random = new Random(seed);
    List<Block> blocks = RandomSets.relation(random, 25).blocks();
    List<GridAxis.Cell> cells = GridAxis.of(blocks, 0).cells();
    for (Block block : blocks) {
      for (GridAxis.Cell column : cells) {
        assertEquals(
            cells.stream().map(row -> counted(block, column, row)).toList(),
            Coverage.of(block, column, cells));
      }
    }
  }

  private static Coverage counted(Block block, GridAxis.Cell column, GridAxis.Cell row) {
    Set<Boolean> answers = new HashSet<>();
    for (long value = column.first(); value <= column.last(); value++) {
      for (long next = row.first(); next <= row.last(); next++) {
        answers.add(block.contains(value, next));
      }
    }
    return answers.size() == 2
        ? Coverage.SOME
        : answers.contains(true) ? Coverage.ALL : Coverage.NONE;
  }

  @Test
  void largeNumbersAreWrittenByTheirNearestPower() {
    assertEquals(
        List.of("65,535", "2^32 - 1", "10^12 + 2", "2^63 - 1", "3,000,000"),
        LongStream.of(65_535, 4_294_967_295L, 1_000_000_000_002L, Long.MAX_VALUE, 3_000_000)
            .mapToObj(NumberText::of)
            .toList());
  }
}
