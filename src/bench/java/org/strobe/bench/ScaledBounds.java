package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The specs of test-data/large with their bounds about 1,000 times larger. Steps stay as they are,
 * and each bound keeps its common divisor with them, on which the verdicts depend.
 */
final class ScaledBounds {
  /**
   * Powers of two grow by 2^10. Powers of ten grow by an odd factor, since 1,000 would make LOW a
   * multiple of CHUNK, and {@code Store <= Aligned} would hold.
   */
  private static final Map<String, List<String>> DEFINITIONS =
      Map.of(
          "flow-control", List.of("MAX = 2^41 - 1"),
          "quota", List.of("LOW = 1001 * 10^9", "HIGH = 1001 * 10^12"),
          "refcount", List.of("WORD = 2^42"),
          "serial-numbers", List.of("SPACE = 2^42", "HALF = 2^41"));

  private ScaledBounds() {}

  /** The scaled text, or nothing for a spec whose numbers are not bounds. */
  static Optional<String> of(Path spec) throws IOException {
    List<String> definitions = DEFINITIONS.get(Inputs.stem(spec));
    if (definitions == null) {
      return Optional.empty();
    }
    String text = Files.readString(spec);
    for (String definition : definitions) {
      String name = definition.substring(0, definition.indexOf(' '));
      Matcher declaration = Pattern.compile("(?m)^const " + name + " = .*$").matcher(text);
      if (!declaration.find()) {
        throw new IOException(spec + " has no constant " + name + " to scale");
      }
      text = declaration.replaceFirst("const " + definition);
    }
    return Optional.of(text);
  }
}
