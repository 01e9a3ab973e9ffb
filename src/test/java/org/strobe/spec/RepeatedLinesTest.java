package org.strobe.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.strobe.machine.Oca;
import org.strobe.machine.RandomSpecs;
import org.strobe.spec.resolve.Declaration;

class RepeatedLinesTest {
  private static final List<String> STATES =
      List.of("q0", "q1", "_2", "17", "007", "final", "p", "q1'");
  private static final List<String> ENDINGS =
      List.of(
          "on a",
          "on a, b",
          "on *",
          "on !a when x > 2",
          "inc",
          "dec on b",
          "inc 3",
          "skip when x in {1, 2}",
          "on a when x > 1\n  and x < 5",
          "on a; q0 -> q1 on b",
          "on b /* q5 -> q6 on a */",
          "on b when x > 1");

  /** With tabs round the arrows every line is left to the parser, and all places stay. */
  @Property(seed = "1", tries = 200)
  void linesThatRepeatAreReadAsTheParserReadsThem(@ForAll Random random) {
    String end = random.nextBoolean() ? "\n" : "\r\n";
    StringBuilder text = new StringBuilder("oca A { initial q0; final q1" + end);
    for (int line = 0; line < 60; line++) {
      int names = random.nextInt(4) == 0 ? STATES.size() : 4;
      text.append(
          "  "
              + STATES.get(random.nextInt(names))
              + " -> "
              + STATES.get(random.nextInt(names))
              + " "
              + ENDINGS.get(random.nextInt(ENDINGS.size()))
              + end);
    }
    Declaration quick = RandomSpecs.parse(text + "}").automata().get(0);
    Declaration parsed =
        RandomSpecs.parse(text.toString().replace(" -> ", "\t->\t") + "}").automata().get(0);
    assertEquals(parsed.automaton().states(), quick.automaton().states());
    assertEquals(((Oca) parsed.automaton()).transitions(), ((Oca) quick.automaton()).transitions());
    assertEquals(places(parsed), places(quick));
  }

  private static List<List<Integer>> places(Declaration declaration) {
    return Stream.of(
            declaration.states(),
            declaration.transitions(),
            declaration.guards(),
            declaration.amounts())
        .flatMap(List::stream)
        .map(span -> List.of(span.start(), span.end()))
        .toList();
  }
}
