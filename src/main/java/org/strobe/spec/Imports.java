package org.strobe.spec;

import java.io.IOException;
import java.io.InputStream;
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

/** Finds and parses the files that a spec is made of, each once, imported ones first. */
final class Imports {
  private final Mistakes mistakes;
  private final boolean allowed;
  private final List<ParsedFile> files = new ArrayList<>();
  private final Set<Path> finished = new HashSet<>();
  private final Map<Path, String> open = new LinkedHashMap<>();

  private Imports(boolean allowed, Mistakes mistakes) {
    this.allowed = allowed;
    this.mistakes = mistakes;
  }

  /** A file and all that it imports. It comes last. */
  static List<ParsedFile> ofFile(Path path, Mistakes mistakes) {
    Imports imports = new Imports(true, mistakes);
    imports.visit(path, Span.ofFile(path.toString()), true);
    return imports.files;
  }

  /** A text that may import nothing. */
  static List<ParsedFile> ofText(Source source, Mistakes mistakes) {
    Imports imports = new Imports(false, mistakes);
    imports.add(source, Path.of(""), true);
    return imports.files;
  }

  private void visit(Path path, Span mention, boolean root) {
    String subject = root ? "this file" : path.toString();
    try {
      Path identity = Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath();
      if (open.containsKey(identity)) {
        List<String> chain = new ArrayList<>(open.values());
        chain.subList(0, new ArrayList<>(open.keySet()).indexOf(identity)).clear();
        throw new Mistake(
            mention,
            "the imports form a cycle: " + String.join(" -> ", chain) + " -> " + chain.get(0),
            "move what the files share into one that imports neither");
      }
      if (open.size() > ReadingLimits.NESTING) {
        throw ReadingLimits.tooDeep(mention, "imports");
      }
      if (!finished.contains(identity)) {
        Source source = new Source(path.toString(), read(path, mention, subject));
        open.put(identity, source.name());
        add(source, path, root);
        open.remove(identity);
        finished.add(identity);
      }
    } catch (IOException e) {
      throw new Mistake(mention, "cannot read " + subject + ": " + reason(path, e));
    }
  }

  private void add(Source source, Path path, boolean root) {
    ParsedFile file = FileParser.parse(source, root, mistakes);
    for (Syntax.Name imported : file.imports) {
      try {
        visit(resolve(path, imported), imported.span(), false);
      } catch (Mistake mistake) {
        mistakes.add(mistake);
        file.incomplete = true;
      }
    }
    files.add(file);
  }

  private Path resolve(Path importer, Syntax.Name imported) {
    if (!allowed) {
      throw new Mistake(
          imported.span(),
          "only a spec that was read from a file can import",
          "paste the declarations in instead");
    }
    try {
      Path real = Files.isSymbolicLink(importer) ? importer.toRealPath() : importer;
      return real.resolveSibling(imported.text());
    } catch (InvalidPathException | IOException e) {
      throw new Mistake(imported.span(), "this is not a path on this system");
    }
  }

  private static String read(Path path, Span mention, String subject) throws IOException {
    if (Files.size(path) <= ReadingLimits.FILE_BYTES) {
      byte[] bytes = Files.isRegularFile(path) ? Files.readAllBytes(path) : readStream(path);
      if (bytes.length <= ReadingLimits.FILE_BYTES) {
        String text = Decoding.decode(bytes);
        if (text.indexOf('\0') >= 0) {
          throw new Mistake(mention, subject + " is not text", "a spec is a plain text file");
        }
        return text;
      }
    }
    throw tooLarge(mention, subject);
  }

  static Mistake tooLarge(Span mention, String subject) {
    return new Mistake(
        mention,
        subject + " is larger than 64 MB, which is the limit",
        "split it into files, and import them");
  }

  private static byte[] readStream(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(ReadingLimits.FILE_BYTES + 1);
    }
  }

  private static String reason(Path path, IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return Files.isDirectory(path) ? "it is a folder" : String.valueOf(e.getMessage());
  }
}
