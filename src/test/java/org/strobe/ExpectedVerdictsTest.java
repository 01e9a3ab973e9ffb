package org.strobe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs every spec of test-data/ and specs/ against its {@code // expect} comments. */
class ExpectedVerdictsTest {
  private static final Pattern EXPECTATION =
      Pattern.compile("// expect (holds|fails)(?:, shortest (\\d+))?");
  private static final Options PATIENT = Options.defaults().withTimeout(Duration.ofMinutes(1));

  @TestFactory
  Stream<DynamicTest> testData() throws IOException {
    return specsIn("test-data").stream().flatMap(ExpectedVerdictsTest::checksOf);
  }

  @TestFactory
  Stream<DynamicTest> gallery() throws IOException {
    return specsIn("specs").stream().flatMap(ExpectedVerdictsTest::checksOf);
  }

  @Test
  void theGalleryHasNoWarnings() throws IOException {
    for (Path file : specsIn("specs")) {
      assertEquals(List.of(), Spec.load(file).warnings());
    }
  }

  private static List<Path> specsIn(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      List<Path> specs =
          files.filter(file -> file.toString().endsWith(".strobe")).sorted().toList();
      assertFalse(specs.isEmpty(), folder);
      return specs;
    }
  }

  private static Stream<DynamicTest> checksOf(Path file) {
    List<Check> checks = Spec.load(file).with(PATIENT).checks();
    List<MatchResult> expected;
    try {
      expected = EXPECTATION.matcher(Files.readString(file)).results().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertEquals(checks.size(), expected.size(), "one expectation a check in " + file);
    return IntStream.range(0, checks.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    file + ":" + checks.get(i).line(),
                    () -> meets(checks.get(i), expected.get(i))));
  }

  private static void meets(Check check, MatchResult expected) {
    Verdict verdict = check.run();
    String place = check.file() + ":" + check.line() + " " + verdict;
    boolean holds = expected.group(1).equals("holds");
    assertEquals(holds ? Verdict.Holds.class : Verdict.Fails.class, verdict.getClass(), place);
    if (expected.group(2) != null) {
      BigInteger length = verdict.witness().orElseThrow().word().length();
      assertEquals(new BigInteger(expected.group(2)), length, place);
    }
  }
}
