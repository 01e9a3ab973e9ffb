package org.strobe.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** The file that {@code -o} names. It holds its old text or the whole new one, never a part. */
final class OutputFile {
  private final Path path;

  /** Refuses at once what could not be written, or would replace the command's {@code input}. */
  OutputFile(Path path, Path input) {
    this.path = path;
    Path folder = path.toAbsolutePath().getParent();
    if (Files.isDirectory(path)) {
      throw cannotWrite("it is a folder");
    }
    if (folder != null && !Files.isDirectory(folder)) {
      throw cannotWrite("its folder does not exist");
    }
    try {
      if (Files.isRegularFile(path) && Files.isSameFile(path, input)) {
        throw cannotWrite("it is the spec itself, which would be lost");
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  void write(String text) {
    try {
      if (!Files.exists(path)) {
        replace(path, text);
      } else if (!Files.isWritable(path)) {
        throw cannotWrite("permission denied");
      } else if (Files.isRegularFile(path)) {
        replace(path.toRealPath(), text);
      } else {
        Files.writeString(path, text);
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private static void replace(Path target, String text) throws IOException {
    Path draft = target.resolveSibling(".strobe-" + Long.toHexString(System.nanoTime()) + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private UsageException cannotWrite(IOException e) {
    if (e instanceof AccessDeniedException) {
      return cannotWrite("permission denied");
    }
    String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
    return cannotWrite(reason == null ? "no file can be made there" : reason);
  }

  private UsageException cannotWrite(String reason) {
    return new UsageException("cannot write " + path + ": " + reason);
  }
}
