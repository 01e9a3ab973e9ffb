package org.strobe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A file of cases, each with its expected output. Run the tests with {@code -Dgolden=update} to
 * write the present output into it, and review the difference.
 *
 * <p>A case is a line {@code === title}, its input, a line {@code ---}, and its output.
 */
public final class Golden {
  private Golden() {}

  public static Stream<DynamicTest> cases(String name, UnaryOperator<String> run)
      throws IOException {
    Path file = Path.of("src/test/resources/golden", name);
    String[] cases = Files.readString(file).replace("\r\n", "\n").split("(?m)^(?==== )");
    if ("update".equals(System.getProperty("golden"))) {
      for (int i = 0; i < cases.length; i++) {
        String head = cases[i].split("(?m)^---\n", -1)[0];
        cases[i] = head + "---\n" + run.apply(input(head)).stripTrailing() + "\n\n";
      }
      Files.writeString(file, String.join("", cases).stripTrailing() + "\n");
    }
    return Stream.of(cases)
        .map(each -> each.split("(?m)^---\n", -1))
        .map(
            parts ->
                DynamicTest.dynamicTest(
                    parts[0].lines().findFirst().orElseThrow().substring("=== ".length()),
                    () ->
                        assertEquals(
                            parts[1].stripTrailing(), run.apply(input(parts[0])).stripTrailing())));
  }

  private static String input(String head) {
    return head.substring(head.indexOf('\n') + 1);
  }
}
