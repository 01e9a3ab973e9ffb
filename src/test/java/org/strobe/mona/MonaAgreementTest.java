package org.strobe.mona;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strobe.Check;
import org.strobe.Spec;
import org.strobe.Verdict;
import org.strobe.mso.Mona;

/** Holds the reading of MONA's files to MONA itself. */
class MonaAgreementTest {
  private static final int FILES = Integer.getInteger("mona.files", 400);

  /** Whether there is a counterexample, and whether there is a satisfying example. */
  private record Examples(boolean against, boolean satisfying) {}

  @TempDir Path folder;

  @Test
  void randomFilesGetMonasVerdictsAndItConfirmsTheirAssignments() throws IOException {
    assumeTrue(Mona.isInstalled() || System.getenv("CI") != null, "mona is not installed");
    Map<Examples, Integer> seen = new HashMap<>();
    int confirmed = 0;
    for (long seed = 0; seed < FILES; seed++) {
      String text = RandomMonaFiles.of(seed);
      Examples expected = byMona(text).orElse(null);
      if (expected == null) {
        continue;
      }
      List<Check> checks = Spec.load(Files.writeString(folder.resolve("a.mona"), text)).checks();
      Verdict valid = checks.get(0).run();
      Verdict satisfiable = checks.get(1).run();

      assertEquals(
          expected, new Examples(valid instanceof Verdict.Fails, satisfiable.holds()), text);
      assertEquals(
          expected, new Examples(!valid.holds(), !(satisfiable instanceof Verdict.Fails)), text);
      seen.merge(expected, 1, Integer::sum);
      for (Verdict verdict : List.of(valid, satisfiable)) {
        if (verdict.assignment().isPresent()) {
          String fixed = text + asserted(verdict.assignment().get(), text);
          byMona(fixed)
              .ifPresent(
                  examples ->
                      assertEquals(
                          new Examples(!verdict.holds(), verdict.holds()), examples, fixed));
          confirmed++;
        }
      }
    }
    assertEquals(4, seen.size(), seen.toString());
    assertTrue(confirmed > FILES, "assignments: " + confirmed);
  }

  private static String asserted(Verdict.Assignment values, String file) {
    StringBuilder text = new StringBuilder();
    values
        .numbers()
        .forEach(
            (name, value) ->
                text.append("assert ")
                    .append(
                        file.contains("\nvar0 " + name)
                            ? (value == 1 ? "" : "~") + name
                            : name + " = " + value)
                    .append(";\n"));
    values
        .sets()
        .forEach(
            (name, set) ->
                text.append("assert ")
                    .append(name)
                    .append(" = ")
                    .append(set.replace("..", ",...,"))
                    .append(";\n"));
    return text.toString();
  }

  /** MONA crashes on one file in some thousands. */
  private static Optional<Examples> byMona(String text) throws IOException {
    String output = Mona.run(text, "-o0");
    assertFalse(output.contains("aborted"), text + output);
    return output.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Examples(
                output.contains("A counter-example"), output.contains("A satisfying example")));
  }
}
