package org.strobe.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
    assertEquals("// Größe\nconst A = 1\n", Files.readString(loose));

    assertEquals("", shell.play("$ ./strobe fmt --check loose.strobe"));
    assertEquals("0\n", shell.play("$ echo $?"));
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
