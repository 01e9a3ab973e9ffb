package org.strobe.spec.parse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.strobe.source.Mistake;
import org.strobe.source.Span;

/** Follows files that name other files, reads each once, and refuses a cycle. */
public final class FileChain {
  private final SpecFiles texts;
  private final String links;
  private final Set<Path> finished = new HashSet<>();
  private final Map<Path, String> open = new LinkedHashMap<>();

  /** {@code links} is what messages call the references, such as "imports". */
  public FileChain(SpecFiles texts, String links) {
    this.texts = texts;
    this.links = links;
  }

  /** The file that another one names by a path. */
  public static Path beside(Path referrer, String written, Span mention) {
    try {
      Path real = Files.isSymbolicLink(referrer) ? referrer.toRealPath() : referrer;
      return real.resolveSibling(written);
    } catch (InvalidPathException | IOException e) {
      throw new Mistake(mention, "this is not a path on this system");
    }
  }

  /** Hands the file's text to the reader, which may visit others, unless it has been read. */
  public void visit(Path path, Span mention, Consumer<String> reader) {
    String subject = open.isEmpty() ? "this file" : path.toString();
    try {
      Path identity =
          Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
      if (open.containsKey(identity)) {
        List<String> chain = new ArrayList<>(open.values());
        chain.subList(0, new ArrayList<>(open.keySet()).indexOf(identity)).clear();
        throw new Mistake(
            mention,
            "the " + links + " form a cycle: " + String.join(" -> ", chain) + " -> " + chain.get(0),
            "move what the files share into one that " + links + " neither");
      }
      if (open.size() > ReadingLimits.NESTING) {
        throw ReadingLimits.tooDeep(mention, links);
      }
      if (!finished.contains(identity)) {
        String text = texts.text(path, mention, subject);
        open.put(identity, path.toString());
        reader.accept(text);
        open.remove(identity);
        finished.add(identity);
      }
    } catch (IOException e) {
      throw new Mistake(mention, "cannot read " + subject + ": " + reason(path, e));
    }
  }

  public static String reason(Path path, IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return Files.isDirectory(path) ? "it is a folder" : String.valueOf(e.getMessage());
  }
}
