package org.strobe.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.strobe.machine.StrongAutomaton;

class PatternTest {
  private static StrongAutomaton compile(String pattern) {
    String text = "alphabet a, b pattern P { " + pattern + " }";
    return (StrongAutomaton) Specification.parse("test", text).automata().get(0).automaton();
  }

  @Test
  void randomPatternsMatchLikeJavasOwn() {
    Random random = new Random(7);
    for (int round = 0; round < 400; round++) {
      String pattern = randomPattern(random, 3);
      StrongAutomaton automaton = compile(pattern);
      Pattern oracle = Pattern.compile(pattern.replace(" ", ""));
      for (int bits = 1; bits < 1 << 6; bits++) {
        String word = Integer.toBinaryString(bits).substring(1).replace('0', 'a').replace('1', 'b');
        assertEquals(
            oracle.matcher(word).matches(), accepts(automaton, word), pattern + " on " + word);
      }
    }
  }

  @Test
  void equalFuturesAreMergedAndNothingIsDeterminised() {
    assertEquals(1, compile("(a | b)*").states().size());
    assertEquals(202, compile(".* a .{200}").states().size());
    assertEquals(20_001, compile("a{0,20000}").states().size());
    assertEquals(1, compile("(){10^18}").states().size());
  }

  private static String randomPattern(Random random, int depth) {
    if (depth == 0) {
      return List.of("a", "b", ".", "()").get(random.nextInt(4));
    }
    String left = randomPattern(random, depth - 1);
    List<String> counts = List.of("*", "+", "?", "{2}", "{0}", "{0,2}", "{2,3}", "{2,}");
    return switch (random.nextInt(3)) {
      case 0 -> "(" + left + " | " + randomPattern(random, depth - 1) + ")";
      case 1 -> left + " " + randomPattern(random, depth - 1);
      default -> "(" + left + ")" + counts.get(random.nextInt(counts.size()));
    };
  }

  private static boolean accepts(StrongAutomaton automaton, String word) {
    Set<Integer> states = new HashSet<>(automaton.initial());
    for (char letter : word.toCharArray()) {
      Set<Integer> before = states;
      states =
          automaton.transitions().stream()
              .filter(
                  each -> before.contains(each.source()) && each.letters().contains("" + letter))
              .map(StrongAutomaton.Transition::target)
              .collect(Collectors.toSet());
    }
    return !Collections.disjoint(states, automaton.accepting());
  }
}
