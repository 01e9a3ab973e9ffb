package org.strobe.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives {@code strobe lsp} from a real editor, set up as docs/editors.md says. */
class NeovimTest {
  @TempDir Path folder;

  @Test
  void aSpecIsOpenedMendedProvedRenamedAndFormatted() throws IOException, InterruptedException {
    boolean found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(path -> new File(path, "nvim").canExecute());
    assertTrue(found || System.getenv("CI") == null, "this test needs nvim on the PATH");
    Assumptions.assumeTrue(found, "this test needs nvim on the PATH");

    String manual = Files.readString(Path.of("docs/editors.md"));
    Path setUp =
        Files.writeString(
            folder.resolve("init.lua"),
            manual.substring(
                manual.indexOf("```lua") + 6, manual.indexOf("```", manual.indexOf("```lua") + 6)));
    Path launcher =
        Files.writeString(
            folder.resolve("strobe"),
            "#!/bin/sh\nexec '%s' -cp '%s' org.strobe.cli.Main \"$@\"\n"
                .formatted(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    System.getProperty("java.class.path")));
    assertTrue(launcher.toFile().setExecutable(true));
    Path spec =
        Files.writeString(
            folder.resolve("window.strobe"),
            "/* 😀 é */ const MAX=9\npattern Up{a[x<x'<=MAX]*}\n/* 😀 */ check Up<=always[x'<=MAXX]\n");
    Path output = folder.resolve("output");
    ProcessBuilder editor =
        new ProcessBuilder(
                "nvim",
                "--headless",
                "-n",
                "-i",
                "NONE",
                "-u",
                setUp.toString(),
                spec.toString(),
                "-S",
                "src/test/resources/neovim.lua")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    editor.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    Stream.of("CACHE", "STATE", "DATA", "CONFIG")
        .forEach(kind -> editor.environment().put("XDG_" + kind + "_HOME", folder.toString()));
    Process running = editor.start();
    try {
      assertTrue(running.waitFor(3, TimeUnit.MINUTES));
    } finally {
      running.destroyForcibly();
    }
    assertEquals(0, running.exitValue(), Files.readString(output));
    assertEquals(
        "/* 😀 é */\nconst CAP = 9\npattern Up { a[x < x' <= CAP]* }\n/* 😀 */\ncheck Up <= always[x' <= CAP]\n",
        Files.readString(spec));
  }
}
