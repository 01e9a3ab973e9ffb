package org.strobe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  @TempDir Path folder;
  private Transcript shell;

  @BeforeEach
  void copyASpec() throws IOException {
    shell = new Transcript(folder);
    Files.copy(Path.of("specs/production.strobe"), folder.resolve("a.strobe"));
    Files.writeString(folder.resolve("a.proof"), "strobe proof 1\ncheck Machine == Spec\n");
  }

  @Test
  void confirmsWhatCheckWrote() throws IOException {
    shell.play("$ ./strobe check a.strobe --proof a.proof");
    assertTrue(shell.play("$ ./strobe verify a.strobe a.proof").contains("  confirmed\n"));
    assertEquals("0\n", shell.play("$ echo $?"));
  }

  @Test
  void eachReasonHasALineOfItsOwn() throws IOException {
    String said = shell.play("$ ./strobe verify a.strobe a.proof");
    assertFalse(said.contains("u000a"), said);
    assertTrue(said.lines().filter(line -> line.startsWith("  refuted: ")).count() >= 2, said);
    assertEquals("1\n", shell.play("$ echo $?"));
  }

  @Test
  void saysWhichInputAnOutputWouldReplace() throws IOException {
    Files.writeString(folder.resolve("b.strobe"), "check valid true");
    assertTrue(
        shell.play("$ ./strobe verify a.strobe a.proof --smt2 a.proof").contains("is the proof"));
    assertTrue(
        shell.play("$ ./strobe verify a.strobe a.proof --smt2 a.strobe").contains("spec itself"));
    assertTrue(
        shell.play("$ ./strobe check a.strobe b.strobe --proof a.strobe").contains("spec itself"));
  }
}
