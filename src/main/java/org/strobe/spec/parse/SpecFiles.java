package org.strobe.spec.parse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.strobe.source.Decoder;
import org.strobe.source.Mistake;
import org.strobe.source.Span;

/**
 * The texts of a spec's files. Each is read once, so that a reading can start again even on a pipe.
 */
public final class SpecFiles {
  private final Map<Path, String> texts = new HashMap<>();

  /** {@code subject} is what an error at {@code mention} calls the file. */
  String text(Path path, Span mention, String subject) throws IOException {
    String text = texts.get(path);
    if (text == null) {
      text = read(path, mention, subject);
      texts.put(path, text);
    }
    return text;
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
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(ReadingLimits.FILE_BYTES + 1);
    }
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
