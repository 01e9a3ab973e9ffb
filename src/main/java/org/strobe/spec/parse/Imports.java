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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Source;
import org.strobe.source.Span;

/** Finds and parses the files that a spec is made of, each once, imported ones first. */
public final class Imports {
  private final Mistakes mistakes;

  /** Null for a text that may import nothing. */
  private final @Nullable SpecFiles texts;

  private final List<ParsedFile> files = new ArrayList<>();
  private final Set<Path> finished = new HashSet<>();
  private final Map<Path, String> open = new LinkedHashMap<>();

  private Imports(@Nullable SpecFiles texts, Mistakes mistakes) {
    this.texts = texts;
    this.mistakes = mistakes;
  }

  /** A file and all that it imports. It comes last. */
  public static List<ParsedFile> ofFile(Path path, SpecFiles texts, Mistakes mistakes) {
    Imports imports = new Imports(texts, mistakes);
    imports.visit(path, Span.ofFile(path.toString()), true);
    return imports.files;
  }

  /** A text that may import nothing. */
  public static List<ParsedFile> ofText(Source source, Mistakes mistakes) {
    Imports imports = new Imports(null, mistakes);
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
        Source source =
            Places.source(
                path.toString(), Objects.requireNonNull(texts).text(path, mention, subject));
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
    file.path = texts == null ? Optional.empty() : Optional.of(path);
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
    if (texts == null) {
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
