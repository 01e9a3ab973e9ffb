package org.strobe.mona;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.strobe.Golden;
import org.strobe.Spec;
import org.strobe.SpecException;
import org.strobe.Verdict;

class MonaFileTest {
  @TempDir Path folder;

  private Spec load(String text) {
    try {
      return Spec.load(Files.writeString(folder.resolve("a.mona"), text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> verdicts(String text) {
    return load(text).checks().stream().map(check -> check.text() + " " + check.run()).toList();
  }

  @TestFactory
  Stream<DynamicTest> errorsReadAsPinned() throws IOException {
    return Golden.cases(
        "mona-errors.txt",
        text ->
            assertThrows(SpecException.class, () -> load(text))
                .getMessage()
                .replace(folder + File.separator, ""));
  }

  @Test
  void assignmentsUseTheFilesNames() {
    assertEquals(
        List.of(
            "valid fails\n  false for $ = {0}, X = 0, b = false, lower = {}",
            "satisfiable holds\n  true for $ = {0..2}, X = 2, b = true, lower = {1}"),
        verdicts("m2l-str; var1 X; var0 b; var2 lower; X = 2 & b & lower = {X - 1};"));
    Verdict.Assignment values =
        load("var0 b, c; b & ~c;").check("satisfiable").run().assignment().orElseThrow();
    assertEquals(Map.of("b", 1L, "c", 0L), values.numbers());
  }

  @Test
  void aLetOfOrderZeroKeepsItsBody() {
    assertEquals(
        List.of("valid fails", "satisfiable fails"),
        verdicts("let0 a = true, b = (1 < 2) in a & ~b;"));
  }

  @Test
  void nothingRefutesAFormulaWhoseAssertionsCannotHold() {
    assertEquals(
        List.of("valid holds", "satisfiable fails"), verdicts("var1 x; assert x < x; false;"));
  }

  @Test
  void largeConstantsNeedNoAutomaton() {
    assertEquals(
        "satisfiable holds\n  true for x = 2000000001",
        verdicts("var1 x; ex1 y: y > 1000000000 & x = y + 1000000000;").get(1));
  }

  @Test
  void includedFilesStandInTheirPlaceAndConstantsCanBeReplaced() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("lib")).resolve("small.mona"),
        "const k = 3; pred small(var1 x) = x < k;");
    Spec spec = load("include \"lib/small.mona\";\nsmall(4);");
    assertEquals(List.of(folder.resolve("lib/small.mona"), folder.resolve("a.mona")), spec.files());
    assertEquals(2, spec.checks().get(0).line());
    assertFalse(spec.checks().get(0).run().holds());
    assertTrue(Spec.load(folder.resolve("a.mona"), Map.of("k", 5L)).checks().get(0).run().holds());
  }

  @Test
  void deepBracketsAndLongChainsAreRead() {
    String deep = "(".repeat(5000) + "x < 3" + ")".repeat(5000) + " & x > 1".repeat(20_000);
    assertEquals("satisfiable holds\n  true for x = 2", verdicts("var1 x; " + deep + ";").get(1));
  }
}
