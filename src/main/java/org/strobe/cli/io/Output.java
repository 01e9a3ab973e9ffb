package org.strobe.cli.io;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strobe.source.Decoder;

/**
 * Where {@code -o} sends a command's result: to standard output, to another open stream, or to a
 * file.
 */
public final class Output {
  private static final String STANDARD_OUTPUT = "-";

  /**
   * The names under which a process finds its open streams. Opening one anew would empty its file.
   */
  private static final Pattern DESCRIPTOR =
      Pattern.compile(
          "/(?:dev|proc/(?:self|" + ProcessHandle.current().pid() + ")(?:/task/\\d+)?)/fd/(\\d+)");

  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  private final String name;
  private final Path target;
  private final Terminal terminal;

  private Output(String name, Terminal terminal) {
    this.name = name;
    this.terminal = terminal;
    this.target =
        name.equals(STANDARD_OUTPUT) ? Path.of("/dev/fd/1") : withLinksFollowed(Path.of(name));
  }

  /** Refuses at once what could not be written. */
  public static Output of(Optional<String> name, Terminal terminal) {
    Output output = new Output(name.orElse(STANDARD_OUTPUT), terminal);
    if (!output.descriptor().orElse("").matches("[12]")) {
      output.requireWritable();
    }
    return output;
  }

  /** Refuses to replace a spec's files: what it imports, and last itself. */
  public Output sparingSpec(List<Path> files) {
    int imported = Math.max(0, files.size() - 1);
    return sparing(files.subList(0, imported), "the spec imports it, and it would be lost")
        .sparing(
            files.subList(imported, files.size()), "it is the spec itself, which would be lost");
  }

  /** Whether the name is that of a stream, and so has no ending that could tell a format. */
  public static boolean namesAStream(String name) {
    return name.equals(STANDARD_OUTPUT)
        || name.matches("/dev/(stdout|stderr|null)")
        || DESCRIPTOR.matcher(name).matches();
  }

  public void write(String text) {
    String descriptor = descriptor().orElse("");
    try {
      if (descriptor.equals("1") || (!descriptor.isEmpty() && isStandardOutput())) {
        terminal.out().print(text);
      } else if (descriptor.equals("2")) {
        terminal.err().print(text);
      } else if (!descriptor.isEmpty() || (Files.exists(target) && !Files.isRegularFile(target))) {
        Files.writeString(target, text, StandardOpenOption.APPEND);
      } else {
        WholeFile.write(target, text.getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /** Replaces the text that a file holds, in the encoding that it has. A stream gets UTF-8. */
  public void rewrite(String old, String text) {
    if (descriptor().isPresent() || !Files.isRegularFile(target)) {
      write(text);
      return;
    }
    try {
      WholeFile.write(
          target,
          Decoder.encodeLike(Files.readAllBytes(target), old, text)
              .orElseThrow(() -> cannotWrite("its encoding is not known; save it as UTF-8")));
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private boolean isStandardOutput() throws IOException {
    return Files.isSameFile(target, target.resolveSibling("1"));
  }

  /**
   * Linux lets a stream that was opened for reading be opened anew for writing, even the JVM's own
   * jar.
   */
  private boolean isOpenForReadingOnly(String descriptor) throws IOException {
    Path facts = Path.of("/proc/self/fdinfo", descriptor);
    return Files.exists(facts)
        && Files.readAllLines(facts).stream()
            .anyMatch(line -> line.matches("flags:\\s+[0-7]*[04]"));
  }

  private Optional<String> descriptor() {
    Matcher stream = DESCRIPTOR.matcher(target.toString().replace(File.separatorChar, '/'));
    return stream.matches() ? Optional.of(stream.group(1)) : Optional.empty();
  }

  /** Follows links by hand, so that it gets past a dangling one, and stops at an open stream. */
  private Path withLinksFollowed(Path path) {
    Path at = path.toAbsolutePath();
    try {
      for (int links = 0; links <= MOST_LINKS; links++) {
        Path folder = at.getParent();
        at =
            folder != null && Files.isDirectory(folder)
                ? folder.toRealPath().resolve(at.getFileName())
                : at;
        if (!Files.isSymbolicLink(at) || DESCRIPTOR.matcher(at.toString()).matches()) {
          return at;
        }
        at = at.resolveSibling(Files.readSymbolicLink(at));
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    throw cannotWrite("its links form a cycle");
  }

  private void requireWritable() {
    Path folder = target.getParent();
    if (Files.isDirectory(target) || name.endsWith("/")) {
      throw cannotWrite("it is a folder");
    }
    if (folder != null && !Files.isDirectory(folder)) {
      throw cannotWrite("its folder does not exist");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw cannotWrite("permission denied");
    }
    try {
      if (descriptor().isPresent()
          && (!Files.exists(target) || isOpenForReadingOnly(descriptor().get()))) {
        throw cannotWrite("it is not open for writing");
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /** Refuses to replace one of these files, for the given reason. */
  public Output sparing(List<Path> inputs, String reason) {
    try {
      for (Path input : inputs) {
        if (!descriptor().orElse("").matches("[12]")
            && Files.isRegularFile(target)
            && Files.isSameFile(target, input)) {
          throw cannotWrite(reason);
        }
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    return this;
  }

  private UsageException cannotWrite(IOException e) {
    if (e instanceof AccessDeniedException) {
      return cannotWrite("permission denied");
    }
    String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
    return cannotWrite(reason == null ? "no file can be made there" : reason);
  }

  private UsageException cannotWrite(String reason) {
    return new UsageException("cannot write " + name + ": " + reason);
  }
}
