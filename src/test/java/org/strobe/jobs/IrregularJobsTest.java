package org.strobe.jobs;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.strobe.Monitor;
import org.strobe.Spec;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.decide.Decision;
import org.strobe.strategy.Engine;

class IrregularJobsTest {
  private static final String WATERMARKS =
      """
      oca W { initial f final f
        f -> f inc 1500 when x < 10^9         f -> d skip when x >= 10^9
        d -> d dec 4096 when x > 250_000_000  d -> f skip when x <= 250_000_000
        f -> f on a }
      """;

  private static Outcome<Answer> decide(String spec, String check, long maxStates) {
    Workspace workspace = Workspace.parse("spec", spec);
    return workspace.decide(
        workspace.query(check), new Job(Budget.of(Optional.empty(), maxStates), Engine.AUTO));
  }

  private static String reason(String spec, String check) {
    return decide(spec, check, 3_000).obstacle().orElseThrow().reason();
  }

  @Test
  void anUnknownNamesTheTransitionWhoseValuesFollowNoPattern() {
    String spec =
        """
        strong A { initial q; final q
          q -> q on a when x' = x + 1 and x < 5
          q -> q on b when x' = (1103515245 * x + 12345) % 2^31 }
        pattern Hit { .* .[x' = 77] }
        """;
    String reason = reason(spec, "empty A & Hit");
    assertTrue(reason.endsWith("The likely cause is the transition at spec:3:3"), reason);
  }

  @Test
  void anUnknownNamesTheGuardThatWasNotCompiled() {
    String spec =
        """
        strong A { initial q; final q; q -> q on a
          q -> q on b when exists X: x in X and x' not in X and forall y: y in X and y + 50 in X => y + 77 in X }
        """;
    String reason = reason(spec, "empty A");
    assertTrue(reason.endsWith("The cause is the guard at spec:2:20"), reason);
  }

  /**
   * The verdict takes a handful of states, and a shortest word would take a layer for each event.
   */
  @Test
  void aLimitThatIsMetWhileShorteningKeepsTheVerdict() {
    String spec =
        """
        strong A { initial q; final f; q -> q on a when x' = x + 1; q -> f on b when x = 9000 }
        strong B { initial q; final q; q -> q on a, b; q -> p on a; p -> q on b }
        """;
    Workspace workspace = Workspace.parse("spec", spec);
    Budget budget = Budget.unlimited().narrowedTo(500);
    Decision decision =
        workspace
            .decide(workspace.query("empty A & B"), new Job(budget, Engine.AUTO))
            .orRaise()
            .decision();
    assertFalse(decision.witness().orElseThrow().shortest());
    assertTrue(budget.states() > 500);
  }

  @Test
  void aMonitorSearchesSilentMovesThatHaveNoClosure() {
    Monitor monitor = Spec.parse(WATERMARKS).language("W").monitor();
    long afterADrain = 1_000_000_500L - 4096L * 183_106;
    assertTrue(monitor.observe("a", 3_000).isEmpty());
    assertTrue(monitor.observe("a", afterADrain + 1500).isEmpty());
    assertFalse(monitor.copy().observe("a", afterADrain + 1501).isEmpty());
    assertTrue(monitor.observe("a", 999_999_000).isEmpty());
  }

  @Test
  void aLongUnionOfIntersectionsIsNotMultipliedOut() {
    StringBuilder spec = new StringBuilder("pattern All { . a* b .[x' > 30]* }\n");
    StringJoiner union = new StringJoiner(" | ");
    for (int each = 0; each < 30; each++) {
      spec.append(
          "pattern P%d { .[x' %% 30 = %1$d] .* } pattern Q%1$d { . a* b .[x' > %1$d]* }\n"
              .formatted(each));
      union.add("P%d & Q%1$d".formatted(each));
    }
    assertTrue(decide(spec.toString(), "All <= " + union, 10_000).orRaise().decision().holds());
    assertFalse(
        decide(spec.toString(), "All <= " + union.toString().replace("P7 &", "P8 &"), 10_000)
            .orRaise()
            .decision()
            .holds());
  }
}
