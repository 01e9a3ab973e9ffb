package org.strobe.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.strobe.spec.index.Mention;
import org.strobe.spec.index.Symbol;
import org.strobe.spec.index.Symbol.Kind;
import org.strobe.spec.parse.Syntax;

/**
 * The name under the cursor, with the spec around it.
 *
 * @param spec the document and all that it imports
 */
record Target(Documents documents, List<Document> spec, Mention mention) {
  /** A mention, with its file. */
  record Placed(Document document, Mention mention) {
    Location location() {
      return document.location(mention.span());
    }
  }

  static Optional<Target> at(Documents documents, Document document, Position position) {
    return document
        .index()
        .mentionAt(document.offset(position))
        .map(mention -> new Target(documents, documents.withImports(document), mention));
  }

  /** A letter that no alphabet declares is taken to be declared where it first stands. */
  Optional<Placed> declaration() {
    List<Placed> all = mentionsIn(spec);
    return all.stream()
        .filter(placed -> placed.mention().declares())
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(placed -> placed.mention().symbol().kind() == Kind.LETTER)
                    .findFirst());
  }

  /**
   * All files that may see it. A file that mentions it binds every spec that imports the file, and
   * their files in turn.
   */
  List<Document> reach() {
    if (!mention.symbol().isGlobal()) {
      return spec.subList(0, 1);
    }
    List<Document> found = new ArrayList<>(spec);
    List<List<Document>> others = documents.specsAround(spec);
    for (int before = 0; before < found.size(); ) {
      before = found.size();
      List<Document> naming = mentionsIn(found).stream().map(Placed::document).distinct().toList();
      others.stream()
          .filter(other -> other.stream().anyMatch(file -> Documents.holds(naming, file)))
          .flatMap(List::stream)
          .filter(file -> !Documents.holds(found, file))
          .forEachOrdered(found::add);
    }
    return found;
  }

  /** Those of this symbol. A local one or a state lies in the first file alone. */
  List<Placed> mentionsIn(List<Document> files) {
    Symbol wanted = meaning(mention.symbol());
    return files.stream()
        .limit(wanted.isGlobal() ? files.size() : 1)
        .flatMap(
            file ->
                file.index().mentions().stream()
                    .filter(
                        other ->
                            other.symbol().name().equals(wanted.name())
                                && meaning(other.symbol()).equals(wanted))
                    .map(other -> new Placed(file, other)))
        .toList();
  }

  /** A bare name that is no constant may be a predicate. */
  Symbol meaning(Symbol symbol) {
    Symbol predicate = new Symbol(Kind.PREDICATE, symbol.name(), symbol.owner());
    return symbol.kind() == Kind.VALUE
            && !declares("const", symbol.name())
            && declares("pred", symbol.name())
        ? predicate
        : symbol;
  }

  boolean declares(String keyword, String name) {
    return spec.stream()
        .flatMap(file -> file.index().statements().stream())
        .anyMatch(
            statement ->
                statement.keyword().equals(keyword)
                    && statement.name().map(Syntax.Name::text).equals(Optional.of(name)));
  }
}
