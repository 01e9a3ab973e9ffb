package org.strobe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The example of docs/library.md. */
class CreditLogTest {
  @Test
  void findsBothBrokenRules() throws IOException {
    List<String> broken = new ArrayList<>();
    LogMonitor credit = Spec.load(Path.of("specs/credit.strobe")).monitor("Credit");
    LogRun run = credit.start(found -> broken.add(found.rule() + " at " + found.place().line()));
    try (Stream<String> lines = Files.lines(Path.of("specs/credit.log"))) {
      run.readLines("credit.log", lines);
    }
    assertEquals(10, run.finish().events());
    assertEquals(List.of("Covered at 8", "Attached at 10"), broken);
  }
}
