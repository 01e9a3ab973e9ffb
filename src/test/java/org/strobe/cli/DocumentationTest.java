package org.strobe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.strobe.Spec;

/**
 * Runs the examples of the README and of docs/. With {@code -Dgolden=update} it writes their
 * output.
 *
 * <p>A block whose fence names a file, as in <code>```strobe queue.strobe</code>, is added to that
 * file. A {@code console} block is played and compared. A {@code java} block whose fence names a
 * source file must be part of it.
 */
class DocumentationTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)(?: (\\S+))?\n(.*?)^```$");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> examplesDoWhatTheySay() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList()
          .stream()
          .map(page -> DynamicTest.dynamicTest(page.toString(), () -> check(page)));
    }
  }

  private void check(Path page) throws IOException {
    Path files = Files.createDirectory(folder.resolve(page.getFileName()));
    Transcript session = new Transcript(files);
    String text = Files.readString(page).replace("\r\n", "\n");
    StringBuilder played = new StringBuilder();
    int done = 0;
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      String name = block.group(2);
      String body = block.group(3);
      if (block.group(1).equals("console")) {
        played.append(text, done, block.start(3)).append(play(body, session));
        done = block.end(3);
      } else if (name != null && block.group(1).equals("java")) {
        String source = Files.readString(Path.of(name)).replaceAll("\\s+", " ");
        assertTrue(source.contains(body.replaceAll("\\s+", " ").strip()), name + " lacks\n" + body);
      } else if (name != null) {
        Path file = files.resolve(name);
        Files.writeString(file, (Files.exists(file) ? Files.readString(file) : "") + body);
      } else if (block.group(1).equals("strobe")) {
        Spec.parse(body);
      }
    }
    played.append(text.substring(done));
    if ("update".equals(System.getProperty("golden"))) {
      Files.writeString(page, played);
    } else {
      assertEquals(Transcript.masked(text), Transcript.masked(played.toString()));
    }
  }

  /** A command that cannot be played here, such as mvn, keeps the output that the page gives it. */
  private static String play(String block, Transcript session) {
    StringBuilder played = new StringBuilder();
    for (String step : block.split("(?m)^(?=\\$ )")) {
      String line = step.lines().findFirst().orElse("");
      played.append(Transcript.canPlay(line) ? line + "\n" + session.play(line) : step);
    }
    return played.toString();
  }
}
