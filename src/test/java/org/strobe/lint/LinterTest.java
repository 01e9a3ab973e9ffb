package org.strobe.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.machine.Automaton;
import org.strobe.machine.RandomSpecs;
import org.strobe.mso.GuardCache;

class LinterTest {
  private static List<String> warnings(String text) {
    Automaton automaton = RandomSpecs.declared(RandomSpecs.parse(text), "A");
    return Linter.of(automaton, new GuardCache(0), Budget.unlimited()).stream()
        .map(warning -> warning.kind() + " " + warning.index())
        .toList();
  }

  @Test
  void aSoundAutomatonHasNone() {
    assertEquals(
        List.of(),
        warnings("oca A { initial p; final q; p -> p inc 3; p -> q dec on a when x = 9 }"));
  }

  @Test
  void findsGuardsThatNothingSatisfies() {
    assertEquals(
        List.of("UNSATISFIABLE_GUARD 1"),
        warnings(
            "strong A { initial p; final p; p -> p on a; p -> p on b when x' > x and x' < x }"));
    assertEquals(
        List.of("UNSATISFIABLE_FINAL_GUARD 0", "UNSATISFIABLE_GUARD 0"),
        warnings(
            "oca A { initial p; final p when x < 0; p -> p on a when exists y: y < x and x = 0 }"));
  }

  @Test
  void findsATransitionThatNeverFiresButNotThoseBehindIt() {
    assertEquals(
        List.of("NEVER_FIRES 1"),
        warnings(
            "oca A { initial p; final q; p -> p inc 2^32; p -> q on a when x % 2 = 1; q -> q on b }"));
    assertEquals(
        List.of("NEVER_FIRES 0"), warnings("oca A { initial p; final p; p -> p dec on a }"));
  }

  @Test
  void findsAMistypedState() {
    assertEquals(
        List.of("UNREACHABLE_STATE 2"),
        warnings("strong A { initial idle; final idle; idle -> busy on a; bsuy -> idle on b }"));
  }
}
