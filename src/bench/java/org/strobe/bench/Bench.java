package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the suites of one run share. The scratch folder is flat, and is removed at the end. */
record Bench(Settings settings, Inputs inputs, Path scratch, Report report) {
  Processes processes() {
    return new Processes(scratch);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(scratch.resolve(name), text);
  }
}
