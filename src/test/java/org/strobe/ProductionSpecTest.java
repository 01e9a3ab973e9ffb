package org.strobe;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The example of docs/library.md: each check of a file is a test. */
class ProductionSpecTest {
  @TestFactory
  Stream<DynamicTest> everyCheckHolds() {
    return Spec.load(Path.of("specs/production.strobe")).checks().stream()
        .map(check -> dynamicTest(check.text(), () -> assertHolds(check.run())));
  }

  private static void assertHolds(Verdict verdict) {
    assertTrue(verdict.holds(), verdict::toString);
  }
}
