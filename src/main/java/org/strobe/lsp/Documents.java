package org.strobe.lsp;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Mistakes;
import org.strobe.spec.parse.FileChain;
import org.strobe.spec.parse.SpecFiles;
import org.strobe.spec.parse.Syntax;

/**
 * The open texts at one moment, and the files on disk behind them. Immutable, so that work on it
 * can go on beside later edits.
 */
record Documents(Map<String, Document> open, List<Path> folders) {
  /**
   * Searches for importers look at no more files, so that a home folder does not hold the editor
   * up.
   */
  private static final int MOST_FILES = 20_000;

  private static final Set<String> SKIPPED_FOLDERS = Set.of("node_modules", "target");

  Documents with(Document document) {
    Map<String, Document> changed = new LinkedHashMap<>(open);
    changed.put(document.uri(), document);
    return new Documents(changed, folders);
  }

  Documents without(String uri) {
    Map<String, Document> changed = new LinkedHashMap<>(open);
    changed.remove(uri);
    return new Documents(changed, folders);
  }

  Optional<Document> get(String uri) {
    return Optional.ofNullable(open.get(uri)).or(() -> Document.pathOf(uri).flatMap(this::at));
  }

  /** The editor's text if the file is open, and else the disk's. */
  Optional<Document> at(Path file) {
    return openAt(file).or(() -> fromDisk(file.toAbsolutePath().normalize()));
  }

  Optional<Document> openAt(Path file) {
    return open.values().stream().filter(document -> document.isAt(file)).findFirst();
  }

  /** The file that an import names. */
  Optional<Document> imported(Document importer, Syntax.Name written) {
    return importer
        .path()
        .flatMap(
            path ->
                new Mistakes()
                    .attempt(() -> FileChain.beside(path, written.text(), written.span())))
        .flatMap(this::at);
  }

  /** A document and all that it imports, itself first. */
  List<Document> withImports(Document root) {
    List<Document> found = new ArrayList<>(List.of(root));
    for (int done = 0; done < found.size(); done++) {
      Document importer = found.get(done);
      List<Syntax.Name> imports =
          importer.text().contains("import") ? importer.index().imports() : List.of();
      imports.stream()
          .flatMap(name -> imported(importer, name).stream())
          .filter(next -> !holds(found, next))
          .forEachOrdered(found::add);
    }
    return found;
  }

  /**
   * The files of each spec that imports something, and is open, or lies under the editor's folders
   * or under those of the given files.
   */
  List<List<Document>> specsAround(List<Document> files) {
    Stream<Document> saved =
        Stream.concat(
                folders.stream(),
                files.stream().flatMap(file -> file.path().map(Path::getParent).stream()))
            .distinct()
            .flatMap(folder -> specsIn(folder).stream())
            .distinct()
            .flatMap(file -> at(file).stream());
    return Stream.concat(open.values().stream(), saved)
        .filter(document -> document.text().contains("import"))
        .map(this::withImports)
        .toList();
  }

  static boolean holds(List<Document> documents, Document wanted) {
    return documents.stream()
        .anyMatch(
            each ->
                each.uri().equals(wanted.uri()) || wanted.path().filter(each::isAt).isPresent());
  }

  /** An editor does not count a byte-order mark. */
  private static Optional<Document> fromDisk(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Optional.of(
              new Document(
                  file.toUri().toString(),
                  SpecFiles.whole(file.toString(), () -> Files.newInputStream(file))
                      .replaceFirst("^\uFEFF", "")))
          : Optional.empty();
    } catch (InvalidSpecException unreadable) {
      return Optional.empty();
    }
  }

  /** Nearer ones first. Hidden folders and links to folders are passed over. */
  private static List<Path> specsIn(Path folder) {
    List<Path> specs = new ArrayList<>();
    Deque<File> waiting = new ArrayDeque<>(List.of(folder.toFile()));
    for (int seen = 0; !waiting.isEmpty() && seen < MOST_FILES; ) {
      for (File entry : Objects.requireNonNullElse(waiting.remove().listFiles(), new File[0])) {
        seen++;
        if (entry.getName().endsWith(".strobe")) {
          specs.add(entry.toPath());
        } else if (!entry.getName().startsWith(".")
            && !SKIPPED_FOLDERS.contains(entry.getName())
            && Files.isDirectory(entry.toPath(), LinkOption.NOFOLLOW_LINKS)) {
          waiting.add(entry);
        }
      }
    }
    return specs.stream().sorted().toList();
  }
}
