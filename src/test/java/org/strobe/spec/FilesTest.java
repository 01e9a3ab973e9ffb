package org.strobe.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Message;
import org.strobe.spec.parse.ReadingLimits;
import org.strobe.spec.parse.SpecFiles;
import org.strobe.spec.print.SpecText;
import org.strobe.spec.resolve.Query;

/** Specs as people save them, and imports. */
class FilesTest {
  private static final String PLAIN =
      "alphabet café\nstrong Été {\n  initial q\n  final q\n  q -> q on café when x' = x - 1\n}\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private String refusal(Path file) {
    Message first =
        assertThrows(
                InvalidSpecException.class,
                () -> Specification.load(file, new SpecFiles(), Map.of()))
            .errors()
            .get(0);
    return first.text().replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  @Test
  void everyWayOfSavingGivesTheSameAutomaton() throws IOException {
    List<byte[]> savings = new ArrayList<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      savings.add(("\uFEFF" + PLAIN).getBytes(charset));
    }
    for (String charset : List.of("UTF-16LE", "UTF-16BE", "windows-1252")) {
      savings.add(PLAIN.replace("'", "’").replace(" - ", " – ").getBytes(charset));
    }
    for (String text :
        List.of(
            PLAIN.replace("\n", "\r\n"),
            PLAIN.replace("\n", " // note\r"),
            PLAIN.replace(' ', '\t'),
            PLAIN.replace(' ', '\u00A0'),
            PLAIN
                .replace("->", "→")
                .replace("'", "′")
                .replace("-", "−")
                .replace("fi", "ﬁ")
                .replace("x", "𝑥"),
            PLAIN.replace("café", "“café”"),
            Normalizer.normalize(PLAIN, Normalizer.Form.NFD))) {
      savings.add(text.getBytes(StandardCharsets.UTF_8));
    }
    String expected = PLAIN.substring(PLAIN.indexOf("strong"));
    for (byte[] bytes : savings) {
      Specification spec =
          Specification.load(
              Files.write(folder.resolve("a.strobe"), bytes), new SpecFiles(), Map.of());
      assertEquals(expected, SpecText.automaton(spec.automata().get(0).automaton(), List.of()));
    }
  }

  @Test
  void anImportIsRelativeAndReadOnceWithoutItsChecks() throws IOException {
    write("lib/base.strobe", "const K = 2  pred small(n) = n < K  check valid false");
    write("lib/left.strobe", "import \"base.strobe\"  pattern L { a[small(x')] }");
    Path main =
        write(
            "main.strobe",
            "import \"lib/left.strobe\"  import \"lib/../lib/base.strobe\"  const n = 1  check empty L");
    Specification spec = Specification.load(main, new SpecFiles(), Map.of());
    assertEquals(List.of("empty L"), spec.queries().stream().map(Query::text).toList());
    assertEquals(Set.of("L", "small", "K", "n"), spec.declaredNames());
  }

  @Test
  void aCycleOfImportsIsNamed() throws IOException {
    write("b.strobe", "import \"a.strobe\"");
    assertEquals(
        "the imports form a cycle: a.strobe -> b.strobe -> a.strobe",
        refusal(write("a.strobe", "import \"b.strobe\"")));
  }

  @Test
  void whatIsNoSpecIsRefused() throws IOException {
    assertEquals("cannot read this file: it is a folder", refusal(folder));
    assertEquals(
        "cannot read none: there is no such file", refusal(write("a.strobe", "import \"none\"")));
    assertEquals("this file is not text", refusal(write("b.strobe", "PK\3\4\0 and so on")));
    try (RandomAccessFile large = new RandomAccessFile(folder.resolve("c.strobe").toFile(), "rw")) {
      large.setLength(ReadingLimits.FILE_BYTES + 1L);
    }
    assertEquals(
        "this file is larger than 64 MB, which is the limit", refusal(folder.resolve("c.strobe")));
  }

  @Test
  void errorsAreCapped() {
    InvalidSpecException refusal =
        assertThrows(
            InvalidSpecException.class,
            () -> Specification.parse("a", "check empty A\n".repeat(99)));
    assertEquals(20, refusal.errors().size());
    assertTrue(refusal.getMessage().endsWith("stopped after 20 errors"));
  }
}
