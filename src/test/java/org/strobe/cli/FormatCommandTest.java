package org.strobe.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strobe.cli.io.Terminal;

class FormatCommandTest {
  @TempDir Path folder;

  @Test
  void rewritesWhatItCanAndLeavesTheRestAlone() throws IOException {
    Path loose =
        Files.writeString(
            folder.resolve("loose.strobe"), "// Größe\nconst A=1", StandardCharsets.UTF_16);
    Path broken = Files.writeString(folder.resolve("broken.strobe"), "const  A = (");
    Transcript shell = new Transcript(folder);
    byte[] before = Files.readAllBytes(loose);
    assertEquals("loose.strobe\n", shell.play("$ ./strobe fmt --check loose.strobe"));
    assertEquals("1\n", shell.play("$ echo $?"));
    assertArrayEquals(before, Files.readAllBytes(loose));

    assertTrue(
        shell
            .play("$ ./strobe fmt broken.strobe absent.strobe loose.strobe")
            .matches("(?s)broken.strobe:1:13: error.*absent.strobe: error: .*no such file\n"));
    assertEquals("2\n", shell.play("$ echo $?"));
    assertEquals("const  A = (", Files.readString(broken));
    assertEquals("// Größe\nconst A = 1\n", Files.readString(loose, StandardCharsets.UTF_16));

    assertEquals("", shell.play("$ ./strobe fmt --check loose.strobe"));
    assertEquals("0\n", shell.play("$ echo $?"));
  }

  @Test
  void aCommentKeepsItsBytes() throws IOException {
    Transcript shell = new Transcript(folder);
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = Files.writeString(folder.resolve("a.strobe"), "// Окно\nconst A=1", cyrillic);
    assertEquals("", shell.play("$ ./strobe fmt a.strobe"));
    assertEquals("// Окно\nconst A = 1\n", Files.readString(file, cyrillic));

    Files.writeString(file, "const A=1 // größer ");
    Files.writeString(file, "Окно", cyrillic, StandardOpenOption.APPEND);
    byte[] mixed = Files.readAllBytes(file);
    assertTrue(shell.play("$ ./strobe fmt a.strobe").contains("save it as UTF-8"));
    assertArrayEquals(mixed, Files.readAllBytes(file));
  }

  @Test
  void filtersStandardInput() {
    StringWriter out = new StringWriter();
    InputStream in = new ByteArrayInputStream("const A=1".getBytes(StandardCharsets.UTF_8));
    assertEquals(
        0,
        Main.run(
            List.of("fmt", "-"),
            new Terminal(
                in, new PrintWriter(out), new PrintWriter(out), false, false, false, false)));
    assertEquals("const A = 1\n", out.toString());
  }
}
