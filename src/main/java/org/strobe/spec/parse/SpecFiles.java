package org.strobe.spec.parse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.strobe.source.Decoder;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Span;

/**
 * The texts of a spec's files. Each is read once, so that a reading can start again even on a pipe.
 */
public final class SpecFiles {
  private final Map<Path, String> texts = new HashMap<>();
  private final Function<Path, Optional<String>> unsaved;

  public SpecFiles() {
    this(path -> Optional.empty());
  }

  /**
   * {@code unsaved} gives the text that an editor holds of a file, which then counts in place of
   * the disk's.
   */
  public SpecFiles(Function<Path, Optional<String>> unsaved) {
    this.unsaved = unsaved;
  }

  /** {@code subject} is what an error at {@code mention} calls the file. */
  String text(Path path, Span mention, String subject) throws IOException {
    String text = texts.get(path);
    if (text == null) {
      Optional<String> edited = unsaved.apply(path);
      text = edited.isPresent() ? edited.get() : read(path, mention, subject);
      texts.put(path, text);
    }
    return text;
  }

  /** Opens a file or a pipe. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  /**
   * One spec's text, without what it imports. If it cannot be read, that throws {@link
   * InvalidSpecException}.
   */
  public static String whole(String name, Opener opener) {
    Span file = Span.ofFile(name);
    return Mistakes.orThrow(
        mistakes -> {
          try (InputStream in = opener.open()) {
            return read(in, file, "this file");
          } catch (IOException e) {
            throw new Mistake(file, "cannot read this file: " + FileChain.reason(Path.of(name), e));
          }
        });
  }

  public static Mistake tooLarge(Span mention, String subject) {
    return new Mistake(
        mention,
        subject + " is larger than 64 MB, which is the limit",
        "split it into files, and import them");
  }

  private static String read(Path path, Span mention, String subject) throws IOException {
    if (Files.size(path) > ReadingLimits.FILE_BYTES) {
      throw tooLarge(mention, subject);
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(in, mention, subject);
    }
  }

  private static String read(InputStream in, Span mention, String subject) throws IOException {
    byte[] bytes = in.readNBytes(ReadingLimits.FILE_BYTES + 1);
    if (bytes.length > ReadingLimits.FILE_BYTES) {
      throw tooLarge(mention, subject);
    }
    String text = Decoder.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new Mistake(mention, subject + " is not text", "a spec is a plain text file");
    }
    return text;
  }
}
