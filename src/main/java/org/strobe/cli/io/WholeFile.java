package org.strobe.cli.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * Writes a file so that it holds its old text or the whole new one, and stays the file that it was.
 */
final class WholeFile {
  private WholeFile() {}

  /**
   * Renames a draft over the file. Where that would change its owner or part it from its other
   * names, or no draft can be made beside it, the file is overwritten in place instead.
   */
  static void write(Path file, byte[] content) throws IOException {
    Path draft = file.resolveSibling(".strobe-" + Long.toHexString(System.nanoTime()) + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      if (!Files.exists(file)) {
        Files.createFile(draft);
      } else if (!makeTwin(file, draft)) {
        Files.write(file, content);
        return;
      }
      Files.write(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * Makes an empty draft with the file's owner, group and permissions, if it can take the file's
   * place.
   */
  private static boolean makeTwin(Path file, Path draft) throws IOException {
    try {
      Files.createFile(draft);
      if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
        return true;
      }
      for (String attribute : List.of("unix:uid", "unix:gid", "unix:mode")) {
        Object value = Files.getAttribute(file, attribute);
        if (!value.equals(Files.getAttribute(draft, attribute))) {
          Files.setAttribute(draft, attribute, value);
        }
      }
      return Files.getAttribute(file, "unix:nlink").equals(1);
    } catch (FileSystemException notPermitted) {
      return false;
    }
  }
}
