package org.strobe.spec.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Source;
import org.strobe.source.Span;

/** Finds and parses the files that a spec is made of, each once, imported ones first. */
public final class Imports {
  private final Mistakes mistakes;

  /** Null for a text that may import nothing. */
  private final @Nullable FileChain chain;

  private final List<ParsedFile> files = new ArrayList<>();

  private Imports(@Nullable FileChain chain, Mistakes mistakes) {
    this.chain = chain;
    this.mistakes = mistakes;
  }

  /** A file and all that it imports. It comes last. */
  public static List<ParsedFile> ofFile(Path path, SpecFiles texts, Mistakes mistakes) {
    Imports imports = new Imports(new FileChain(texts, "imports"), mistakes);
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
    Objects.requireNonNull(chain)
        .visit(path, mention, text -> add(Places.source(path.toString(), text), path, root));
  }

  private void add(Source source, Path path, boolean root) {
    ParsedFile file = FileParser.parse(source, root, mistakes);
    file.path = chain == null ? Optional.empty() : Optional.of(path);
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
    if (chain == null) {
      throw new Mistake(
          imported.span(),
          "only a spec that was read from a file can import",
          "paste the declarations in instead");
    }
    return FileChain.beside(importer, imported.text(), imported.span());
  }
}
