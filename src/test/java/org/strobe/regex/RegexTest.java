package org.strobe.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
  private static final List<String> ATOMS =
      List.of(
          "a",
          "b",
          "1",
          " ",
          "-",
          "é",
          ".",
          "\\d",
          "\\w",
          "\\W",
          "\\s",
          "\\S",
          "\\.",
          "[ab]",
          "[^a]",
          "[]a]",
          "[a-]",
          "[\\w-.]",
          "[\\s-a]",
          "[a&&b]",
          "[[a]",
          "[[:alpha:]]",
          "[ -a]",
          "\\pL",
          "{",
          "}",
          "]",
          "\\t",
          "^",
          "$",
          "\\b",
          "\\B",
          "(?i)");
  private static final List<String> REPETITIONS =
      List.of(
          "", "", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,}", "{1,2}?",
          "{,2}");
  private static final List<String> CHARACTERS =
      List.of(
          "a", "a", "b", "A", "1", " ", "-", ".", "é", "\t", "\n", "\u000B", "\u2028", "&", "[",
          "]", "😀");

  private static String pattern(Random random, int depth) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(4); count > 0; count--) {
      text.append(
              depth > 0 && random.nextInt(3) == 0
                  ? (random.nextBoolean() ? "(" : "(?:") + pattern(random, depth - 1) + ")"
                  : ATOMS.get(random.nextInt(random.nextBoolean() ? 3 : ATOMS.size())))
          .append(REPETITIONS.get(random.nextInt(REPETITIONS.size())))
          .append(random.nextInt(8) == 0 ? "|" : "");
    }
    return text.toString();
  }

  @Test
  void theShortCutFindsTheGroupsThatRe2Does() {
    Random random = new Random(5);
    int compared = 0;
    for (int round = 0; round < 20_000; round++) {
      String pattern = pattern(random, 2);
      Regex regex;
      try {
        regex = Regex.compile(pattern);
      } catch (IllegalArgumentException invalid) {
        assertInstanceOf(com.google.re2j.PatternSyntaxException.class, invalid.getCause(), pattern);
        continue;
      }
      RegexSearch search = regex.search();
      com.google.re2j.Pattern reference = com.google.re2j.Pattern.compile(pattern);
      for (int trial = 0; trial < 10 && regex.hasShortCut(); trial++) {
        String text =
            random
                .ints(random.nextInt(7), 0, random.nextBoolean() ? 3 : CHARACTERS.size())
                .mapToObj(CHARACTERS::get)
                .collect(Collectors.joining());
        com.google.re2j.Matcher expected = reference.matcher(text);
        boolean found = expected.find();
        assertEquals(
            found,
            search.find(("<" + text + ">").toCharArray(), 1, text.length()),
            pattern + " in " + text);
        for (int group = 0; found && group <= regex.groupCount(); group++) {
          assertEquals(
              List.of(expected.start(group), expected.end(group)),
              List.of(search.start(group), search.end(group)),
              pattern + " in " + text);
          compared += group > 0 && expected.start(group) >= 0 ? 1 : 0;
        }
      }
    }
    assertTrue(compared > 2000, compared + " groups were compared");
  }

  /** Unbounded backtracking would not end on these, or would overflow the stack. */
  @ParameterizedTest
  @ValueSource(strings = {"a*a*a*a*a*a*a*a*(b)", "(?:a+)+(b)", "(?:a|aa)*(b)", ".*.*.*c.*(b)"})
  void noLineMakesItHang(String pattern) {
    RegexSearch search = Regex.compile(pattern).search();
    char[] line = ("a".repeat(50_000) + "-acab").toCharArray();
    assertTrue(search.find(line, 0, line.length));
    assertEquals(line.length - 1, search.start(1));
  }

  @Test
  void everydayExpressionsTakeTheShortCut() {
    for (String pattern :
        List.of(
            "icmp_seq=(\\d+)",
            "^(?P<the_key>\\S+) (GET|PUT) \\[([^]]+)\\]",
            "\\b(\\d+(?:\\.\\d+){3})(:\\d+)?$")) {
      assertTrue(Regex.compile(pattern).hasShortCut(), pattern);
    }
  }
}
