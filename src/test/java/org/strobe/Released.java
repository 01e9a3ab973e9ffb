package org.strobe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * What the first release offered, as lines that must all stay true. Never take a line out of these
 * files.
 */
public final class Released {
  private Released() {}

  public static void assertKept(String file, Collection<String> offered) throws IOException {
    List<String> missing =
        new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/released", file)));
    assertFalse(missing.isEmpty());
    missing.removeAll(offered);
    assertEquals(List.of(), missing, "released, and no longer offered");
  }
}
