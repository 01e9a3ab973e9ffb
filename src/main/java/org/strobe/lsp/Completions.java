package org.strobe.lsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.strobe.jobs.Workspace;
import org.strobe.source.Lexicon;
import org.strobe.spec.index.FileIndex;
import org.strobe.spec.index.Mention;
import org.strobe.spec.index.Statement;
import org.strobe.spec.index.Symbol.Kind;

/**
 * Offers what may stand at the cursor. It puts a made-up name there, and sees which role the parser
 * gives it.
 */
final class Completions {
  private static final String PROBE = "zz_probe";

  /** The strings and comments that have ended. */
  private static final Pattern CLOSED =
      Pattern.compile(
          "\"(?:[^\"\\\\\\n]++|\\\\.)*+[\"\\n]|“[^”\\n]*+[”\\n]|`[^`\\n]*+[`\\n]|(?://|#).*+\\R|(?s:/\\*.*?\\*/)");

  private final List<Document> spec;
  private final Range replaced;
  private final Map<String, CompletionItem> items = new LinkedHashMap<>();

  private Completions(List<Document> spec, Range replaced) {
    this.spec = spec;
    this.replaced = replaced;
  }

  static List<CompletionItem> at(Documents documents, Document document, Position position) {
    String text = document.index().source().text();
    int cursor = Math.min(document.offset(position), text.length());
    int start = cursor;
    while (start > 0 && Lexicon.isName("a" + Character.toString(text.codePointBefore(start)))) {
      start = text.offsetByCodePoints(start, -1);
    }
    String line =
        text.substring(
            Math.max(text.lastIndexOf('\n', start - 1), text.lastIndexOf('\r', start - 1)) + 1,
            start);
    String code = CLOSED.matcher(text.substring(0, start)).replaceAll("_");
    if (Stream.of("//", "#", "/*", "\"", "“", "`").anyMatch(code::contains) || code.endsWith("$")) {
      return List.of();
    }
    FileIndex probed =
        Workspace.index(
            document.name(), text.substring(0, start) + PROBE + " " + text.substring(cursor));
    List<Document> imports = documents.withImports(document);
    Completions completions =
        new Completions(imports.subList(1, imports.size()), document.range(start, cursor));
    completions.offer(probed, start, line);
    return List.copyOf(completions.items.values());
  }

  private void offer(FileIndex probed, int start, String line) {
    Optional<Statement> around =
        probed.statements().stream()
            .filter(statement -> statement.span().start() < start)
            .reduce((earlier, later) -> later);
    String keyword = around.map(Statement::keyword).orElse("");
    boolean isInBlock =
        around
            .filter(
                statement ->
                    (statement.hasStates() || keyword.equals("monitor"))
                        && (statement.span().end() > start
                            || !statement.span().text().endsWith("}")))
            .isPresent();
    Optional<Mention> probe =
        probed.mentions().stream().filter(mention -> mention.span().start() == start).findFirst();
    boolean startsLine = line.isBlank() || line.stripTrailing().endsWith(";");
    if (startsLine && isInBlock && around.orElseThrow().hasStates()) {
      names(probed, Kind.STATE, around.orElseThrow().span().start());
      keywords(Keywords.MEMBERS);
    } else if (probe.isPresent()
        && !(probe.get().declares() && probe.get().symbol().kind() != Kind.STATE)) {
      forRole(probed, probe.get(), keyword);
    } else if (startsLine) {
      keywords(isInBlock ? Keywords.CLAUSES : Keywords.DECLARATIONS);
    } else if (probe.isEmpty()) {
      keywords(
          line.stripTrailing().endsWith(" under")
              ? Keywords.SEMANTICS
              : keyword.equals("check")
                  ? Keywords.AFTER_LANGUAGES
                  : isInBlock ? Keywords.IN_TRANSITIONS : List.of());
      boolean isAfterLanguage =
          keyword.equals("check") && !line.matches(".*(\\b(valid|satisfiable)\\b.*|\\[[^\\]]*)");
      keywords(isAfterLanguage ? List.of() : Keywords.CONNECTIVES);
    }
  }

  private void forRole(FileIndex probed, Mention probe, String keyword) {
    Kind kind = probe.symbol().kind();
    if (kind == Kind.VALUE || kind == Kind.PREDICATE) {
      List<String> values =
          keyword.matches("strong|pattern|let|check")
              ? List.of("x", "x'")
              : keyword.matches("oca|monitor") ? List.of("x") : List.of();
      Stream.concat(probe.locals().stream(), values.stream())
          .forEach(name -> add(name, CompletionItemKind.Variable));
      names(probed, Kind.VALUE, -1);
      names(probed, Kind.PREDICATE, -1);
      keywords(Keywords.IN_TERMS);
    } else {
      names(probed, kind, probe.symbol().owner());
      keywords(kind == Kind.LANGUAGE ? Keywords.LANGUAGES : List.of());
      keywords(kind == Kind.LANGUAGE && keyword.equals("check") ? Keywords.QUESTIONS : List.of());
    }
  }

  /** Those that are declared, and the letters that are used. */
  private void names(FileIndex probed, Kind kind, int owner) {
    CompletionItemKind shown =
        switch (kind) {
          case VALUE -> CompletionItemKind.Constant;
          case PREDICATE -> CompletionItemKind.Function;
          case LANGUAGE -> CompletionItemKind.Class;
          case LETTER -> CompletionItemKind.Event;
          case STATE, PARAMETER, VARIABLE -> CompletionItemKind.EnumMember;
        };
    Stream.concat(
            Stream.of(probed), owner < 0 ? spec.stream().map(Document::index) : Stream.empty())
        .flatMap(index -> index.mentions().stream())
        .filter(mention -> mention.declares() || kind == Kind.LETTER)
        .map(Mention::symbol)
        .filter(
            symbol ->
                symbol.kind() == kind && symbol.owner() == owner && !symbol.name().equals(PROBE))
        .forEach(symbol -> add(Lexicon.label(symbol.name()), shown));
  }

  private void keywords(List<String> words) {
    words.forEach(word -> add(word, CompletionItemKind.Keyword));
  }

  private void add(String label, CompletionItemKind kind) {
    CompletionItem item = new CompletionItem(label);
    item.setKind(kind);
    item.setSortText((kind == CompletionItemKind.Keyword ? "1" : "0") + label);
    item.setTextEdit(Either.forLeft(new TextEdit(replaced, label)));
    items.putIfAbsent(label, item);
  }
}
