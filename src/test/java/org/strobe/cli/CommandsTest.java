package org.strobe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.strobe.Golden;
import picocli.CommandLine.Model.OptionSpec;

class CommandsTest {
  @TempDir Path folder;

  /** In a case, the lines that are no commands are the file a.strobe. */
  @TestFactory
  Stream<DynamicTest> outputIsAsPinned() throws IOException {
    return Golden.cases("commands.txt", this::play);
  }

  private String play(String input) {
    Map<Boolean, List<String>> lines =
        input.lines().collect(Collectors.partitioningBy(Transcript::canPlay));
    try {
      Files.write(folder.resolve("a.strobe"), lines.get(false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Transcript session = new Transcript(folder);
    return lines.get(true).stream()
        .map(line -> session.play(line) + "[exit " + session.play("$ echo $?").strip() + "]\n")
        .collect(Collectors.joining());
  }

  @Test
  void everyHelpHasAnExample() {
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      String help = new Transcript(folder).play("$ ./strobe " + command + " --help");
      assertTrue(help.contains("Example:") && help.contains("  strobe " + command), help);
    }
  }

  @Test
  void everyFlagThatIsGivenAsFalseIsOff() {
    Map<String, String> calls =
        Map.of(
            "check",
            "specs/production.strobe -e 'empty Machine'",
            "sample",
            "specs/production.strobe Spec",
            "explain",
            "true",
            "translate",
            "specs/production.strobe Spec --to strong",
            "draw",
            "--grid true",
            "monitor",
            "specs/production.strobe Spec specs/orders.csv --key order");
    calls.forEach(
        (command, arguments) -> {
          String call = "$ ./strobe " + command + " " + arguments;
          String plain = new Transcript(folder).play(call);
          for (OptionSpec option :
              Main.commandLine().getSubcommands().get(command).getCommandSpec().options()) {
            if (option.type() == boolean.class) {
              assertEquals(
                  plain,
                  new Transcript(folder).play(call + " " + option.longestName() + "=false"),
                  option.longestName());
              assertEquals(
                  new Transcript(folder).play(call + " " + option.longestName()),
                  new Transcript(folder).play(call + " " + option.longestName() + "=true"));
            }
          }
        });
  }

  @Test
  void aLongWitnessIsCutOnAScreenOnly() throws IOException {
    String letters =
        IntStream.range(0, 200).mapToObj(i -> "a" + i).collect(Collectors.joining(" "));
    String file =
        Files.writeString(folder.resolve("long.strobe"), "pattern P { " + letters + " }")
            .toString();
    for (boolean screen : new boolean[] {true, false}) {
      StringWriter out = new StringWriter();
      Main.run(List.of("check", file, "-e", "empty P"), Transcript.terminal(out, out, screen));
      assertEquals(!screen, out.toString().contains("a100(0)"));
      assertTrue(out.toString().contains("a199(0)]"));
    }
  }

  @Test
  void aFailedTranslationLeavesTheOldFile() throws IOException {
    Files.writeString(folder.resolve("out.strobe"), "old");
    new Transcript(folder)
        .play(
            "$ ./strobe translate specs/production.strobe Spec --to doca --max-states 1 -o out.strobe");
    assertEquals("old", Files.readString(folder.resolve("out.strobe")));
    assertEquals(1, folder.toFile().list().length);
  }
}
