package org.strobe.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.strobe.Check;
import org.strobe.Proof;
import org.strobe.Spec;
import org.strobe.SpecException;
import org.strobe.Verification;
import org.strobe.budget.Budget;
import org.strobe.formula.Formula;
import org.strobe.machine.RandomSpecs;
import org.strobe.proof.CaseProof;
import org.strobe.proof.Verifier;
import org.strobe.spec.Specification;

/** Proofs are confirmed, and no edit of a spec or of a proof gets a false claim confirmed. */
class ProofsTest {
  private static final Pattern NUMBER = Pattern.compile("\\b\\d+\\b");

  private static Verification.Status status(String spec, String proof) {
    Spec read = Spec.parse(spec);
    return read.checks().get(0).verify(read.parseProofs(proof)).status();
  }

  private static String proof(String spec) {
    return Spec.parse(spec).checks().get(0).prove().toString();
  }

  private static boolean isConfirmed(String spec, String proof) {
    try {
      return status(spec, proof).compareTo(Verification.Status.ASSUMED) <= 0;
    } catch (SpecException notInTheFormat) {
      return false;
    }
  }

  private static String randomSpec(Random random) {
    RandomSpecs specs = new RandomSpecs(random, 1 + random.nextInt(3));
    String own = specs.automaton("A");
    String other =
        random.nextBoolean() ? specs.automaton("B") : edited(own.replaceFirst("A", "B"), random);
    String check =
        List.of("A <= B", "A == B", "empty A & B", "A <= B | C", "universal A | !B")
            .get(random.nextInt(5));
    return "alphabet a, b\n"
        + own
        + "\n"
        + other
        + "\n"
        + specs.automaton("C")
        + "\ncheck "
        + check;
  }

  /** Changes a number, a letter, a state or a comparison, or drops a line. */
  private static String edited(String text, Random random) {
    List<MatchResult> places =
        Pattern.compile("\\b\\d+\\b|(?<=on )[ab]\\b|\\bq\\d\\b|<=|>=|(?m)^ +(at|reach|route) .*\\n")
            .matcher(text)
            .results()
            .toList();
    if (places.isEmpty()) {
      return text;
    }
    MatchResult place = places.get(random.nextInt(places.size()));
    String old = place.group();
    String changed =
        NUMBER.matcher(old).matches()
            ? String.valueOf(Math.max(1, Long.parseLong(old) + (random.nextBoolean() ? 1 : -1)))
            : old.startsWith(" ")
                ? ""
                : old.startsWith("q")
                    ? "q" + random.nextInt(3)
                    : Map.of("a", "b", "b", "a", "<=", ">=", ">=", "<=").getOrDefault(old, old);
    return text.substring(0, place.start()) + changed + text.substring(place.end());
  }

  private static Optional<Boolean> holds(String spec) {
    try {
      return Optional.of(Spec.parse(spec).checks().get(0).run().holds());
    } catch (SpecException invalid) {
      return Optional.empty();
    }
  }

  @Test
  void noEditGetsAFalseClaimConfirmed() {
    Random random = new Random(1);
    int confirmed = 0;
    int refused = 0;
    int withRoutes = 0;
    while (confirmed < Integer.getInteger("proofs", 60)) {
      String spec = randomSpec(random);
      if (!holds(spec).orElse(false)) {
        continue;
      }
      String proof = proof(spec);
      assertTrue(isConfirmed(spec, proof), spec + proof);
      confirmed++;
      withRoutes += proof.contains("rank") ? 1 : 0;
      String check = spec.substring(spec.lastIndexOf("\ncheck"));
      String broken = spec;
      for (int edits = 0; edits < 8 && holds(broken).orElse(false); edits++) {
        broken = edited(broken.substring(0, broken.lastIndexOf("\ncheck")), random) + check;
      }
      for (int damage = 0; damage < 6 && !holds(broken).orElse(true); damage++) {
        assertFalse(isConfirmed(broken, proof), broken + proof);
        proof = edited(proof, random);
        refused++;
      }
    }
    assertTrue(refused > 60 && withRoutes > 3, refused + " refused, " + withRoutes + " with ranks");
  }

  private static final String CLIMB =
      """
      strong A { initial p; final q; p -> q on a when x' %s 0 }
      oca B { initial s; final t; s -> s inc 2; s -> u skip; u -> u skip; u -> t on a }
      check A <= B
      """;

  private static String forged(String lines) {
    return "strobe proof 1\ncheck A <= B\ncase A, not B\nat A in p, B in s: x = 0\nat A in q, B in t: true\n"
        + lines;
  }

  @Test
  void forgedProofsAreRefuted() {
    String all = CLIMB.formatted(">=");
    for (String lines :
        List.of(
            "",
            "route 1 B in s, by 0 to u, on a to t: x' >= x",
            "route 1 B in u, by 0 to u, on a to t, rank x' - x: x' >= x\nroute 2 B in s, by 0 to u, route 1: x' >= x",
            "route 1 B in s, by 0 to u, on a to t: x' = x\nroute 2 B in s, by 2 to s, route 1, rank 0 - x: true",
            "route 1 B in s, by 0 to u, on a to t: x' = x\nroute 1 B in s, by 2 to s, route 1: true")) {
      assertEquals(Verification.Status.REFUTED, status(all, forged(lines)), lines);
    }
    assertEquals(Verification.Status.REFUTED, status(all, "strobe proof 1\ncheck A <= B"));
    assertEquals(Verification.Status.UNKNOWN, status(all, "strobe proof 1"));
    assertThrows(SpecException.class, () -> status(all, ""));
    assertThrows(SpecException.class, () -> status(all, forged("at A in p, not B in s: true")));
    assertThrows(SpecException.class, () -> status(all, forged("at A in p: exists y: y = x")));
    String even = CLIMB.formatted("% 2 =");
    String right =
        "route 1 B in s, by 0 to u, on a to t: x' = x\nroute 2 B in s, by 2 to s, route 1, rank x' - x: x' in x + 2 + 2N";
    assertEquals(Verification.Status.CONFIRMED, status(even, forged(right)));
  }

  @Test
  void aSilentRelationMayLeaveNothingOut() {
    String spec =
        "oca A { initial p; final q; p -> p inc; p -> q on a }\npattern B { a[x' <= 5] }\ncheck A <= B";
    String proof =
        "strobe proof 1\ncheck A <= B\ncase A, not B\nat A in p, B in q0: x = 0\nat A in q, B in q1: true\n";
    for (String reach :
        List.of("", "reach A in p to p: x' = x", "reach A in p to p: x' = x or x' <= 5")) {
      assertEquals(Verification.Status.REFUTED, status(spec, proof + reach), reach);
    }
  }

  /**
   * The invariants that an accelerating search would give if it stopped a round early, and a
   * simulation that ignored a guard.
   */
  @Test
  void whatABuggyEngineWouldWriteIsRefuted() {
    String overflow =
        "strong A { initial p; final p; p -> p on a when x' = x + 1460 and x < 10^9 }\npattern B { a[x' <= 10^9]* }\ncheck A <= B";
    assertEquals(
        Verification.Status.REFUTED,
        status(
            overflow,
            "strobe proof 1\ncheck A <= B\ncase A, not B\nat A in p, B in q0: x % 1460 = 0 and x <= 10^9"));
    String wider =
        "strong A { initial p; final p; p -> p on a when x' > x }\nstrong B { initial s; final s; s -> s on a when x' > x + 1 }\ncheck A <= B";
    assertEquals(
        Verification.Status.REFUTED,
        status(wider, "strobe proof 1\ncheck A <= B\ncase A, not B\nat A in p, B in s: true"));
  }

  @Test
  void aProofOutlivesAHarmlessEdit() {
    String spec =
        "const MAX = 1000\nstrong A { initial p; final p; p -> p on a when x' = x + 4 and x' <= MAX; p -> p on b when x' = 0 }\npattern B { .[x' % 2 = 0]* }\ncheck A <= B";
    String edited =
        spec.replace("MAX", "TOP")
            .replace("1000", "2000")
            .replace("x' = x + 4", "x' - x = 8")
            .replace("initial p;", "idle -> p on a; initial p;");
    assertEquals(Verification.Status.CONFIRMED, status(edited, proof(spec)));
  }

  @Test
  void guardsWithQuantifiersAreProvedOrAssumed() {
    String spec =
        "strong A { initial p; final p; p -> p on a when %s }\npattern B { a[x' > x + 1]* }\ncheck A <= B";
    for (String guard :
        List.of(
            "exists y: x < y < x'",
            "exists y, z: x < y < z < x' and z % 3 = 0",
            "x < x' and forall y: y = x + 1 => y != x'",
            "exists y, z, w: x < y < z < w <= x'",
            "exists y: max(y, x) = x' and y > x + 2",
            "x' > x + 1 and exists y: y >> 3 = x' >> 3 and y & 7 = 0",
            "x' > x + 5 and (x' & 12) = 4 and abs(x' - x) < max(x, 90) / 2")) {
      assertEquals(
          Verification.Status.CONFIRMED,
          status(spec.formatted(guard), proof(spec.formatted(guard))),
          guard);
    }
    String sets =
        spec.formatted(
            "x < x' and forall X: x in X and (forall y: y in X => y + 2 in X) => x' in X");
    assertEquals(Verification.Status.ASSUMED, status(sets, proof(sets)));
  }

  @Test
  void aWrongCompilerIsCaughtOnAGuardWithoutSets() {
    Specification spec =
        RandomSpecs.parse(
            "strong A { initial p; final q; p -> q on a when exists y: x < y < x' }\ncheck empty A");
    CaseProof proof =
        new CaseProof(
            List.of("A"),
            List.of(),
            List.of(
                new CaseProof.Line(List.of(List.of(new CaseProof.Place("A", "p"))), Formula.TRUE)),
            List.of(),
            List.of());
    Verifier.Judgement judgement =
        Verifier.judge(
            spec.queries().get(0).question(),
            List.of(proof),
            guard -> Formula.FALSE,
            Budget.unlimited());
    assertEquals(Verifier.Status.UNKNOWN, judgement.status());
    assertTrue(
        judgement.obligations().orElseThrow().stream()
            .anyMatch(obligation -> obligation.script().contains("(exists")));
  }

  @Test
  void oddNamesDeadMovesAndOtherArgumentsDoNoHarm() {
    String named =
        "pattern not { a }\noca B { initial p; final p; p -> p on a; p -> p inc when x < 0 }\npattern C { a* }\ncheck B & not <= C - (C - B)";
    assertEquals(Verification.Status.CONFIRMED, status(named, proof(named)));
    String ring =
        "pattern Ring(n) { a[x' < n and x' % 2 = 0]* }\npattern Even { a[x' % 2 = 0]* }\nconst SIZE = 8\ncheck Ring(SIZE) <= Even";
    assertEquals(
        Verification.Status.CONFIRMED,
        status(ring.replace("= 8", "= 90"), proof(ring).replace("\n", "\r")));
  }

  @Test
  void everyProofWithTheChecksTextIsTried() {
    String spec = "pattern A { a[x' = 1] }\npattern B { a }\ncheck A <= B";
    assertEquals(
        Verification.Status.CONFIRMED,
        status(spec, proof(spec).replace("check A <= B", "check A <= B\ncheck A<=B")));
    Spec read = Spec.parse(spec);
    assertTrue(
        read.checks()
            .get(0)
            .verify(read.parseProofs("strobe proof 1\ncheck A <= B"))
            .reasons()
            .contains("the proof has no case A, not B"));
    assertTrue(read.checks().get(0).verify(List.of()).smtLib().startsWith("; NOT PROVED"));
  }

  @Test
  void theInvariantSpeaksOfTheSpecsConstants() {
    String spec =
        "const FRAME = 16384\nstrong A { initial p; final p; p -> p on a when x' = x + FRAME }\nstrong B { initial s; final s; s -> s on a when x' % 4096 = 0 }\ncheck A <= B";
    assertEquals(
        List.of("A in p, B in s: x % FRAME = 0"),
        Spec.parse(spec).checks().get(0).prove().invariant());
  }

  @TestFactory
  Stream<DynamicTest> theGalleryAndTheLargeSpecsAreConfirmed() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder : List.of("specs", "test-data/large", "test-data/algebra")) {
      try (Stream<Path> listed = Files.list(Path.of(folder))) {
        listed.filter(file -> file.toString().endsWith(".strobe")).sorted().forEach(files::add);
      }
    }
    return files.stream()
        .map(file -> DynamicTest.dynamicTest(file.toString(), () -> confirm(Spec.load(file))));
  }

  private static void confirm(Spec spec) {
    for (Check check : spec.checks()) {
      if (check.isProvable() && check.run().holds()) {
        Verification verification = check.verify(spec.parseProofs(check.prove().toString()));
        assertTrue(
            verification.status().compareTo(Verification.Status.ASSUMED) <= 0,
            check + ": " + verification.reasons());
      }
    }
  }

  @Test
  void storedProofsOfTheFirstVersionAreStillConfirmed() {
    Spec spec = Spec.load(Path.of("test-data/proofs/version-1.strobe"));
    List<Proof> proofs = spec.loadProofs(Path.of("test-data/proofs/version-1.proof"));
    assertEquals(4, spec.checks().size());
    spec.checks()
        .forEach(
            check ->
                assertEquals(
                    Verification.Status.CONFIRMED, check.verify(proofs).status(), check.text()));
  }
}
