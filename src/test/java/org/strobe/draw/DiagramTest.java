package org.strobe.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.draw.diagram.Diagram;
import org.strobe.draw.svg.Text;
import org.strobe.draw.svg.TooLargeToReadException;
import org.strobe.jobs.Settings;
import org.strobe.jobs.Workspace;
import org.strobe.spec.Specification;
import org.strobe.spec.parse.SpecFiles;

class DiagramTest {
  private static final String HOSTILE =
      """
      strong A {
        initial "</text><script>"; final "\\"]; x [\\\\N"
        "</text><script>" -> "\\"]; x [\\\\N" on "&lt;", "\uFFFF"
      }
      """;

  private static Diagram diagram(Specification spec, String expression) {
    return new Pictures(Workspace.parse("test", spec.source().text()), Settings.DEFAULT.start())
        .diagram(expression);
  }

  private static Picture picture(Specification spec, String expression) {
    return new Picture(diagram(spec, expression).svg(Budget.unlimited()));
  }

  private static Specification parse(String text) {
    return Specification.parse("test", text);
  }

  @Test
  void anAutomatonIsDrawnAsItWasWritten() {
    Picture picture =
        picture(
            parse(
                """
                const MAX = 2^31 - 1
                alphabet a, b, c, d
                oca M {
                  initial p; final r when x = 0
                  p -> p inc MAX - 1
                  p -> q dec on a, b when x < MAX
                  q -> r skip
                  r -> r on *
                }
                """),
            "M");
    assertEquals(
        List.of(
            "dec on a, b",
            "when x < MAX",
            "skip",
            "p",
            "inc MAX - 1",
            "r",
            "final when x = 0",
            "on *",
            "q"),
        picture.texts());
    assertEquals(List.of("r"), picture.tips("state final"));
    assertEquals(1, picture.tips("initial").size());
    assertTrue(picture.place("p").getMaxX() < picture.place("q").getX());
    assertTrue(picture.place("q").getMaxX() < picture.place("r").getX());
  }

  @Test
  void aCombinationIsDrawnAsAStrongAutomaton() {
    Specification spec = parse("pattern A { a[x' > 2] } pattern B { a[x' < 4] }");
    assertTrue(picture(spec, "A & B").texts().contains("when x' = 3"));
    picture(spec, "A - A").assertLegible();
  }

  @TestFactory
  Stream<DynamicTest> everyExampleIsLegible() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("specs"))) {
      return files.filter(file -> file.toString().endsWith(".strobe")).sorted().toList().stream()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      file.toString(),
                      () -> {
                        Specification spec = Specification.load(file, new SpecFiles(), Map.of());
                        assertFalse(spec.automata().isEmpty());
                        spec.automata()
                            .forEach(each -> assertLegible(spec, each.automaton().name()));
                      }));
    }
  }

  @Property(tries = 60, seed = "7")
  void noLabelLiesOverAnythingElse(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> states =
        List.of("q", "wait", "2", "established", "待機中", "\"a very long name\"", "r", "s");
    List<String> guards =
        List.of(
            "",
            "",
            " when x = 0",
            " when x % 2 = 1 and x > 1000000 or x = 123456789 or x = 987654321");
    int size = 1 + random.nextInt(states.size());
    Supplier<String> state = () -> states.get(random.nextInt(size));
    Supplier<String> guard = () -> guards.get(random.nextInt(guards.size()));
    StringBuilder text =
        new StringBuilder(
            "oca A { initial q, " + state.get() + "; final " + state.get() + guard.get());
    for (int left = random.nextInt(3 * size); left >= 0; left--) {
      text.append("; ").append(state.get()).append(" -> ").append(state.get());
      text.append(random.nextBoolean() ? " inc" : " dec 20 on letter").append(guard.get());
    }
    assertLegible(parse(text + "}"), "A");
  }

  @Test
  void aTangleOfManyArrowsIsLegibleToo() {
    StringBuilder text = new StringBuilder("strong A { initial 0; final 1");
    for (int arrow = 0; arrow < 36; arrow++) {
      text.append("; ").append(arrow / 3).append(" -> ").append(arrow * 5 % 12);
      text.append(" on a when x' = x + ").append(arrow);
    }
    assertLegible(parse(text + "}"), "A");
  }

  private static void assertLegible(Specification spec, String name) {
    Picture picture = picture(spec, name);
    picture.assertLegible();
    picture.assertLabelsAreClear();
  }

  @Test
  void namesStayTextInSvg() {
    Picture picture = picture(parse(HOSTILE), "A");
    assertEquals(List.of(), picture.all("script"));
    assertTrue(picture.texts().contains("\"</text><script>\""));
    assertTrue(picture.texts().contains("\"&lt;\", \"\\uffff\""));
  }

  @Test
  void namesStayTextInDot() {
    assertEquals(
        """
        digraph "A" {
          rankdir=LR;
          node [shape=circle, fontname=monospace];
          edge [fontname=monospace];
          s0 [label="\\"</text><script>\\""];
          start0 [shape=none, label="", width=0, height=0];
          start0 -> s0;
          s1 [label="\\"\\\\\\"]; x [\\\\\\\\N\\"", shape=doublecircle];
          s0 -> s1 [label="\\"&amp;lt;\\", \\"\\\\uffff\\""];
        }
        """,
        diagram(parse(HOSTILE), "A").dot());
  }

  @Test
  void tooManyStatesAreRefusedAsSvgButNotAsDot() {
    Diagram chain = diagram(parse("pattern A { a{80} }"), "A");
    assertEquals(
        "A is too large to read as a picture: it has 81 states, and the limit is 80",
        assertThrows(TooLargeToReadException.class, () -> chain.svg(Budget.unlimited()))
            .getMessage());
    assertEquals(80, chain.dot().lines().filter(line -> line.endsWith("[label=\"a\"];")).count());
  }

  @Test
  void aPictureThatComesOutTooWideIsRefused() {
    Diagram wide = diagram(parse("pattern A { a[x' = x + 1000000000000000]{50} }"), "A");
    String message =
        assertThrows(TooLargeToReadException.class, () -> wide.svg(Budget.unlimited()))
            .getMessage();
    assertTrue(message.endsWith("pixels from end to end, and the limit is 10,000"), message);
  }

  @Test
  void deadStatesCanBeLeftOut() {
    Diagram diagram =
        diagram(parse("oca A { initial p; p -> sink inc; p -> q dec; q -> r skip; final r }"), "A");
    assertEquals(
        List.of("p -> q", "q -> r"),
        new Picture(diagram.withoutDeadStates().svg(Budget.unlimited())).tips("arrow"));
  }

  @Test
  void theLayoutCanBeCancelled() {
    Budget budget = Budget.unlimited();
    Diagram diagram = diagram(parse("pattern A { a b }"), "A");
    budget.cancel();
    assertThrows(LimitException.class, () -> diagram.svg(budget));
  }

  @Test
  void longGuardsBreakAtTheirConnectives() {
    assertEquals(
        List.of("x = 1 and x' = 2", "or x = 3"), Text.wrapped("x = 1 and x' = 2 or x = 3", 22));
    assertEquals(List.of("ab😀", "😀"), Text.wrapped("ab😀😀", 5));
  }
}
