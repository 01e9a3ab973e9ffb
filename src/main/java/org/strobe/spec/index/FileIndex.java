package org.strobe.spec.index;

import java.util.List;
import java.util.Optional;
import org.strobe.source.Lexicon;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.spec.parse.FileParser;
import org.strobe.spec.parse.Syntax;

/**
 * What stands where in one file, each list in the order of the text. After a syntax error the rest
 * of that statement is missing.
 *
 * @param guards the formulas after {@code when}, and those in square brackets
 * @param unread the tokens that are missing so
 */
public record FileIndex(
    Source source,
    List<Statement> statements,
    List<Mention> mentions,
    List<Span> guards,
    List<String> unread) {
  /** It recurses as deep as the text nests. */
  public static FileIndex of(Source source) {
    Indexer indexer = new Indexer();
    boolean hasErrors = !FileParser.show(source, indexer).isEmpty();
    return indexer.finish(source, hasErrors);
  }

  /** An offset at the end of a name counts, unless another starts there. */
  public Optional<Mention> mentionAt(int offset) {
    return mentions.stream()
        .filter(mention -> holds(mention.span(), offset))
        .reduce((earlier, later) -> later);
  }

  public Optional<Span> guardAt(int offset) {
    return guards.stream().filter(guard -> holds(guard, offset)).findFirst();
  }

  public Optional<Statement> statementAt(int offset) {
    return statements.stream()
        .filter(statement -> holds(statement.span(), offset))
        .reduce((earlier, later) -> later);
  }

  /** Whether the name may stand where a syntax error hides it, also in an unclosed comment. */
  public boolean mayHide(String name) {
    return unread.stream()
        .anyMatch(token -> Lexicon.isName(token) ? token.equals(name) : token.contains(name));
  }

  public List<Syntax.Name> imports() {
    return statements.stream()
        .filter(statement -> statement.keyword().equals("import"))
        .flatMap(statement -> statement.name().stream())
        .toList();
  }

  private static boolean holds(Span span, int offset) {
    return span.start() <= offset && offset <= span.end();
  }
}
