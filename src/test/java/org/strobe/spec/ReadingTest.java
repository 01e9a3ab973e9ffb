package org.strobe.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.machine.Automaton;
import org.strobe.machine.Question;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Lexicon;
import org.strobe.spec.print.SpecText;
import org.strobe.spec.resolve.Query;

/** What well-formed text means. */
class ReadingTest {
  private static final Specification CONSTANTS = Specification.parse("test", "const K = 4");

  private static String body(String declaration) {
    Automaton automaton = Specification.parse("test", declaration).automata().get(0).automaton();
    List<String> lines =
        SpecText.automaton(automaton, List.of()).lines().map(String::strip).toList();
    return String.join("; ", lines.subList(1, lines.size() - 1)).replaceAll(" +", " ");
  }

  private static void assertReadsAs(String expected, String written) {
    assertEquals(expected, FormulaText.of(CONSTANTS.formula("test", written)));
  }

  @Test
  void connectivesBindAsDocumented() {
    assertReadsAs(
        "a = 0 or b = 0 and not c = 0 => d = 0 <=> e = 0",
        "((a = 0 or (b = 0 and (not (c = 0)))) => d = 0) <=> e = 0");
    assertReadsAs("(a = 0 or b = 0) and c = 0", "(a = 0 or b = 0) and c = 0");
    assertReadsAs("a = 0 and b = 0 => c = 0", "a = 0 => b = 0 => c = 0");
    assertReadsAs("a = 0 and exists y: y = 0 or b = 0", "a = 0 and (exists y: (y = 0 or b = 0))");
    assertReadsAs("(exists y: y = 0) or b = 0", "(exists y: y = 0) or b = 0");
    assertReadsAs("x = -2^3^2 + 4 * 5 - (1 - 2)", "x = (-(2^(3^2))) + (4 * 5) - (1 - 2)");
  }

  @Test
  void progressionsHaveManySpellings() {
    assertReadsAs("x in 3 + 4N", "x in 4N + 3");
    assertReadsAs("x' in x + 2 + K * N", "x' in x + 2 + N * K");
    assertReadsAs("x in (2 * 3) * N", "x in 2 * 3N");
    assertReadsAs("x in N and x in 0N", "x in (ℕ) and x in 0 * N");
    assertReadsAs("x in x' + 2N", "x' in x - 2N");
    assertReadsAs("x in 0 - 1 + 2N", "x in 2N - 1");
  }

  @Test
  void symbolsMeanTheirWords() {
    assertReadsAs(
        "forall X: exists y: y not in X => X subset Y and x' - x != 1 or x' <= 2 <=> y not in X",
        "∀X: ∃y: ¬y ∈ X → X ⊆ Y ∧ x′ − x ≠ 1 ∨ x’ ≤ 2 ↔ y ∉ X");
    assertReadsAs(
        "not x = 1 and x % 2 = 0 or x = 3 => true", "!x == 1 && x mod 2 == 0 || x = 3 -> true");
  }

  @Test
  void aWordBeforeAnArrowStartsATransition() {
    assertEquals(
        "initial p; p -> q inc; q -> 3 dec; 3 -> inc inc 2; inc -> and on on when x = 0;"
            + " and -> final skip; final -> N on inc, final; N -> true dec; true -> p inc",
        body(
            "oca A { initial p p -> q inc q -> 3 dec 3 -> inc inc 2 inc -> and on on when x = 0"
                + " and -> final skip final -> N on inc, final N -> true dec true -> p inc }"));
  }

  @Test
  void anAmountEndsWhereTheNextPartBegins() {
    assertEquals(
        "initial p; final q; p -> q inc 5 on a; q -> p dec 3 when x > 0 => x > 1; p -> p inc",
        body(
            "const initial = 5 const step = 4 oca A { p -> q inc initial on a"
                + " q -> p dec step - 1 when x > 0 -> x > 1 p -> p inc final q initial p }"));
  }

  @Test
  void aStarOfStatesMayFollowAMoveWithoutAnAmount() {
    for (String rest : List.of("", "p -> p dec", "when x = 0", "initial p", "* -> p dec")) {
      assertEquals(
          body("oca A { initial p; p -> p inc; final * " + rest + " }"),
          body("oca A { initial p  p -> p inc  final * " + rest + " }"));
    }
    assertEquals(
        "initial p; p -> p inc 6",
        body("const final = 3 oca A { initial p p -> p inc final * 2 }"));
  }

  @Test
  void finalMayListNothing() {
    assertEquals("initial p; p -> p on a", body("strong A { initial p final p -> p on a final }"));
  }

  @Test
  void keywordsCanNameAutomataAndLetters() {
    Specification spec =
        Specification.parse(
            "test",
            """
            pattern empty { repeat step }  pattern N { check* }  pattern not { a }
            check empty == N
            check not empty empty
            check not <= not
            check empty accepts [repeat(1) repeat (1 + 1) [step(2)]]
            check empty accepts [repeat step repeat 2 [repeat]] under classical
            """);
    assertEquals(
        List.of(List.of("empty", "N"), List.of("empty"), List.of("not", "not")),
        spec.queries().stream().limit(3).map(Query::operands).toList());
    for (int i = 3; i < 5; i++) {
      assertEquals(
          i, ((Question.Accepts) spec.queries().get(i).question()).word().length().intValue());
    }
  }

  @Test
  void theAlphabetIsDeclaredOrUsed() {
    String automaton = "strong A { initial q; q -> q on * } ";
    assertEquals(
        "initial q; q -> q on b, \"x y\"", body(automaton + "alphabet b alphabet \"x y\", b"));
    assertEquals(
        "initial q; q -> q on c, d", body(automaton + "pattern P { c } check A accepts [d(0)]"));
    assertEquals("initial q", body("oca A { initial q; q -> q inc on * }"));
  }

  @Test
  void equalGuardsAreOneObject() {
    List<Formula> guards =
        Specification.parse("test", "pattern A { a[x'=1] } pattern B { b[ (x' == 1) ] }")
            .automata()
            .stream()
            .map(each -> ((StrongAutomaton) each.automaton()).transitions().get(0).guard())
            .toList();
    assertSame(guards.get(0), guards.get(1));
  }

  @Test
  void aCheckHasItsLineAndItsTextOnOneLine() {
    Query query =
        Specification.parse("test", "\r\n\rcheck valid /* all */ x >= 0 // yes\n  and true;")
            .queries()
            .get(0);
    assertEquals(3, query.span().line());
    assertEquals("valid x >= 0 and true", query.text());
  }

  @Test
  void anyLabelReadsBack() {
    for (String label :
        List.of("", "a b", "\"\\", "\n\u001b", "é'", "x′", "007", "1a", "ℕ", "ﬁ", "on", "名")) {
      String text = "alphabet " + Lexicon.label(label);
      assertEquals(List.of(label), Specification.parse("test", text).alphabet(), text);
    }
  }

  @Test
  void whatTheFuzzersFoundStaysMended() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("test-data/fuzz"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        SpecFuzzer.fuzzerTestOneInput(Files.readAllBytes(file));
        WordFuzzer.fuzzerTestOneInput(Files.readAllBytes(file));
      }
    }
    InvalidSpecException refusal =
        assertThrows(InvalidSpecException.class, () -> CONSTANTS.formula("test", "x = 2Þ3"));
    assertEquals("2Þ3 is neither a number nor a name", refusal.errors().get(0).text());
  }
}
