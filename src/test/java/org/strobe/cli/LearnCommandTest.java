package org.strobe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.strobe.Spec;
import org.strobe.learn.process.CommandWords;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs are shell scripts")
class LearnCommandTest {
  /** Counts the letters since the last empty line, and runs its own text after the third. */
  private static final String COUNTER =
      "n=0; while read l; do if [ -z \"$l\" ]; then n=0; else n=$((n+1)); fi; if [ $n = 3 ]; then %s; else echo $n; fi; done";

  @TempDir Path folder;

  private record Ran(int exit, String out, String err) {}

  private static Ran strobe(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.run(List.of(arguments), Transcript.terminal(out, err, false));
    return new Ran(exit, out.toString(), err.toString());
  }

  private Ran learn(String script, String patience) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a program.sh"), "echo $$ >'" + folder.resolve("pid") + "'\n" + script);
    Ran ran =
        strobe(
            "learn",
            "--run",
            "sh '" + file + "'",
            "--letters",
            "tick",
            "--patience",
            patience,
            "--depth",
            "20");
    assertEnds("pid");
    return ran;
  }

  /** A killed orphan stays listed until something reaps it, but has no command any more. */
  private void assertEnds(String pidFile) throws IOException {
    long pid = Long.parseLong(Files.readString(folder.resolve(pidFile)).strip());
    assertTimeoutPreemptively(
        Duration.ofSeconds(20),
        () -> {
          while (ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent()) {
            Thread.sleep(10);
          }
        });
  }

  private static void assertError(Ran ran, String message) {
    assertEquals(2, ran.exit(), ran.err());
    assertTrue(ran.err().contains(message), ran.err());
    assertEquals("", ran.out());
  }

  @Test
  void replaysEveryValueThatItCouldLearn() {
    String low = "-" + (1L << 50);
    assertEquals(
        new Ran(0, "the program does this word: 1 event, and it may end there\n", ""),
        strobe(
            "replay",
            "--run",
            "sh -c 'while read l; do if [ -z \"$l\" ]; then echo 0; else echo "
                + low
                + "; fi; done'",
            "[a(" + low + ")]"));
  }

  @Test
  void learnsAProgramThatEndsItsLinesAsWindowsDoes() throws IOException {
    Ran ran = learn(COUNTER.formatted("n=0; printf ' 0  more\\r\\n'"), "30");
    assertEquals(0, ran.exit(), ran.err());
    assertTrue(
        Spec.parse(ran.out()).check("Learnt rejects [tick(1) tick(2) tick(0)]").run().holds(),
        ran.out());
    assertTrue(
        Spec.parse(ran.out())
            .check("Learnt accepts [tick(1) tick(2) tick(0) tick(1)]")
            .run()
            .holds(),
        ran.out());
  }

  @Test
  void aProgramThatHangsIsEndedWithItsChildren() throws IOException {
    Ran ran =
        learn(
            COUNTER.formatted("sleep 600 & echo $! >'" + folder.resolve("child") + "'; wait"), "1");
    assertError(ran, "did not answer within 1 s\n  at the last letter of: tick{3}");
    assertEnds("child");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aProgramThatDiesLeavesNoOrphan() throws IOException {
    assertError(
        learn(
            COUNTER.formatted("sleep 600 & echo $! >'" + folder.resolve("child") + "'; exit 7"),
            "60"),
        "ended with exit code 7");
    assertEnds("child");
  }

  @Test
  void aProgramThatDiesOrTalksNonsenseIsReportedWithTheWord() throws IOException {
    assertError(
        learn(COUNTER.formatted("exit 7"), "30"),
        "ended with exit code 7\n  at the last letter of: tick{3}");
    assertError(
        learn(COUNTER.formatted("printf 'size\\033=3\\n'"), "30"),
        "answered 'size?=3'\n  at the last letter of: tick{3}");
    assertError(
        learn(COUNTER.formatted("echo 99999999999999999999"), "30"), "values must lie between");
    assertError(
        learn("while read l; do echo 5; done", "30"), "answered '5'\n  when told to start afresh");
    assertError(learn("exec yes 0", "30"), "wrote more lines than it was given");
    assertError(learn("exec cat /dev/zero", "30"), "an answer is a number");
  }

  @Test
  void splitsTheCommandAsAShellWouldAndRunsNone() {
    assertEquals(
        List.of("a", "b c", "", "d\"e\\f$", "g h", "*~", "it's"),
        CommandWords.of(" a 'b c' \"\" \"d\\\"e\\f\\$\" g\\ h\t*~ it\\'s"));
    Path marker = folder.resolve("marker");
    assertError(
        strobe("learn", "--run", "true; touch " + marker, "--letters", "a"),
        "no shell runs the command, so the ; at its character 5");
    assertFalse(Files.exists(marker));
    assertError(strobe("learn", "--run", "sh 'x", "--letters", "a"), "lacks a closing '");
    assertError(strobe("learn", "--run", " ", "--letters", "a"), "the command is empty");
    assertError(
        strobe("learn", "--run", folder.resolve("absent").toString(), "--letters", "a"),
        "cannot be started: No such file");
  }

  @Test
  void refusesOptionsThatDoNotGoTogether() throws IOException {
    String log = Files.writeString(folder.resolve("log.csv"), "letter,value\na,1\n").toString();
    assertError(strobe("learn", "--run", "cat"), "needs the program's letters");
    assertError(strobe("learn", "--run", "cat", "--letters", "a,,b"), "a letter is empty");
    assertError(strobe("learn", "--run", "cat", "--letters", "a,a"), "stands twice");
    assertError(
        strobe("learn", "--run", "cat", "--letters", "a", "--open"), "--open is about logs");
    assertError(
        strobe("learn", "--run", "python3", log, "--letters", "a"),
        "the whole command goes in quotes");
    assertError(strobe("learn", log, "--letters", "a"), "needs --run");
    assertError(strobe("learn", log, "--tolerate", "5"), "a share below 1");
    assertError(strobe("learn", log, "--as", "a b"), "a name such as");
    assertError(strobe("learn", log, "-o", log), "it is one of the logs");
    assertError(
        strobe("learn", Files.writeString(folder.resolve("empty.csv"), "").toString()),
        "nothing to learn from");
  }

  @Test
  void aFieldOfIdsIsNoLetter() throws IOException {
    Path log =
        Files.write(
            folder.resolve("ids.csv"),
            Stream.concat(
                    Stream.of("letter,value"),
                    IntStream.range(0, 2000).mapToObj(id -> "id" + id + ",1"))
                .toList());
    assertError(
        strobe("learn", log.toString()),
        "ids.csv:1002:1: error: the log has more than 1,000 different letters");
  }

  @Test
  void theExamplesAreWhatIsLearnt() throws IOException {
    for (String name : List.of("Jdk", "Fast")) {
      Ran ran =
          strobe(
              "learn",
              "--run",
              "java specs/learning/QueueDriver.java" + (name.equals("Fast") ? " fast" : ""),
              "--letters",
              "offer,poll,clear",
              "--as",
              name,
              "--patience",
              "60");
      assertEquals(
          Files.readString(Path.of("specs/learning", name.toLowerCase(Locale.ROOT) + ".strobe")),
          ran.out(),
          ran.err());
    }
  }
}
