package org.strobe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int translate(Object target) throws IOException {
    Files.writeString(folder.resolve("common.strobe"), "pattern A { a* }");
    Path spec = Files.writeString(folder.resolve("main.strobe"), "import \"common.strobe\"");
    return Main.run(
        List.of("translate", spec.toString(), "A", "--to", "strong", "-o", target.toString()),
        Transcript.terminal(out, err, false));
  }

  @Test
  void everyNameOfStandardOutputWritesToTheOpenStream() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/stdout"));
    for (Object name : List.of("-", "/dev/stdout", "/dev/fd/1", link)) {
      out.getBuffer().setLength(0);
      assertEquals(ExitCode.OK, translate(name));
      assertTrue(out.toString().contains("strong AStrong"), name.toString());
    }
    assertFalse(Files.exists(Path.of("-")));
  }

  @Test
  void aStreamThatIsOpenForReadingIsLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("held"), "old").toRealPath();
    try (InputStream held = Files.newInputStream(file);
        Stream<Path> streams = Files.list(Path.of("/dev/fd"))) {
      Path stream = streams.filter(each -> each.toFile().length() == 3).findFirst().orElseThrow();
      assertEquals(ExitCode.BAD_INPUT, translate(stream));
      assertEquals("old", new String(held.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void aNameThatEndsLikeAFolderMakesNoFile() throws IOException {
    assertEquals(ExitCode.BAD_INPUT, translate(folder + "/new/"));
    assertFalse(Files.exists(folder.resolve("new")));
  }

  @Test
  void aDanglingLinkGetsItsFile() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("new.strobe"));
    assertEquals(ExitCode.OK, translate(link));
    assertTrue(Files.isSymbolicLink(link));
    assertTrue(Files.readString(folder.resolve("new.strobe")).contains("strong AStrong"));
  }

  @Test
  void aCycleOfLinksIsRefused() throws IOException {
    assertEquals(
        ExitCode.BAD_INPUT,
        translate(Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"))));
    assertTrue(err.toString().contains("its links form a cycle"), err::toString);
  }

  @Test
  void anImportedSpecIsNotOverwritten() throws IOException {
    assertEquals(ExitCode.BAD_INPUT, translate(folder.resolve("common.strobe")));
    assertEquals("pattern A { a* }", Files.readString(folder.resolve("common.strobe")));
    assertTrue(err.toString().contains("the spec imports it"), err::toString);
  }

  @Test
  void aFileKeepsItsOwnerAndItsMode() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    Files.setAttribute(file, "unix:mode", 0640);
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 4321);
      Files.setAttribute(file, "unix:gid", 8765);
    }
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
    assertEquals(ExitCode.OK, translate(file));
    assertEquals(before, Files.readAttributes(file, "unix:uid,gid,mode"));
    assertTrue(Files.readString(file).contains("strong AStrong"));
  }

  @Test
  void aFileKeepsItsOtherNames() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    Path other = Files.createLink(folder.resolve("other"), file);
    assertEquals(ExitCode.OK, translate(file));
    assertTrue(Files.readString(other).contains("strong AStrong"));
  }
}
