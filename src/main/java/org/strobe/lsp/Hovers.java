package org.strobe.lsp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.strobe.jobs.FormulaStages;
import org.strobe.jobs.Job;
import org.strobe.jobs.Settings;
import org.strobe.jobs.Workspace;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Span;
import org.strobe.source.Unicode;
import org.strobe.spec.index.Symbol;
import org.strobe.spec.index.Symbol.Kind;

/** Says what is under the cursor: a constant's value, a declaration, a guard's progressions. */
final class Hovers {
  /** The editor waits for a hover, so a guard that takes longer is left unexplained. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final int MOST_LINES = 16;
  private static final int LONGEST_LINE = 200;

  /**
   * Each reading reports a limited number of errors, and the statements with them are then left
   * out.
   */
  private static final int MOST_READINGS = 8;

  private Hovers() {}

  static Optional<Hover> at(
      Documents documents, Document document, Position position, Settings settings) {
    Optional<Target> target =
        Target.at(documents, document, position)
            .filter(
                found ->
                    found.mention().symbol().isGlobal()
                        && found.mention().symbol().kind() != Kind.LETTER);
    Optional<Span> guard = document.index().guardAt(document.offset(position));
    if (target.isEmpty() && guard.isEmpty()) {
      return Optional.empty();
    }
    Optional<Workspace> formulas = formulasOf(documents.withImports(document));
    Optional<String> ofName = target.flatMap(found -> ofName(found, formulas));
    Optional<String> ofGuard =
        guard
            .filter(span -> !hasParameters(document, span))
            .flatMap(span -> formulas.flatMap(spec -> progressions(spec, span, settings)))
            .map(text -> "The guard, as progressions:\n" + fenced(text));
    return Optional.of(
            Stream.concat(ofName.stream(), ofGuard.stream()).collect(Collectors.joining("\n\n")))
        .filter(text -> !text.isEmpty())
        .map(
            text ->
                new Hover(
                    new MarkupContent(MarkupKind.MARKDOWN, text),
                    document.range(
                        ofName.isPresent()
                            ? target.orElseThrow().mention().span()
                            : guard.orElseThrow())));
  }

  private static Optional<String> ofName(Target target, Optional<Workspace> formulas) {
    Symbol symbol = target.meaning(target.mention().symbol());
    Optional<Long> value =
        formulas
            .filter(spec -> symbol.kind() == Kind.VALUE)
            .map(spec -> spec.specification().constants().get(symbol.name()));
    return target
        .declaration()
        .flatMap(placed -> placed.document().index().statementAt(placed.mention().span().start()))
        .map(statement -> statement.span().text())
        .map(
            text ->
                value
                    .filter(number -> !text.endsWith("= " + number))
                    .map(number -> text + "\n// = " + number)
                    .orElse(text))
        .map(Hovers::fenced);
  }

  /** Read on its own, such a guard would take a constant of the same name for the parameter. */
  private static boolean hasParameters(Document document, Span guard) {
    return document.index().mentions().stream()
        .filter(mention -> mention.symbol().kind() == Kind.PARAMETER)
        .anyMatch(
            mention ->
                guard.start() <= mention.span().start() && mention.span().end() <= guard.end());
  }

  /** Nothing for a guard with errors, or outside the logic. */
  private static Optional<String> progressions(Workspace spec, Span guard, Settings settings) {
    try {
      Job job = settings.withTimeout(PATIENCE).start();
      return new FormulaStages(spec, spec.guard("<guard>", guard.text()), job)
          .progressions()
          .value();
    } catch (InvalidSpecException unfit) {
      return Optional.empty();
    }
  }

  /**
   * The spec of just those constants and predicates that have no error, so that errors elsewhere do
   * no harm.
   */
  private static Optional<Workspace> formulasOf(List<Document> spec) {
    List<String> lines =
        spec.stream()
            .flatMap(file -> file.index().statements().stream())
            .filter(statement -> statement.keyword().matches("const|pred|values"))
            .map(statement -> statement.span().oneLine() + ";")
            .collect(Collectors.toCollection(ArrayList::new));
    for (int reading = 0; reading < MOST_READINGS; reading++) {
      try {
        return Optional.of(Workspace.parse("<formulas>", String.join("\n", lines)));
      } catch (InvalidSpecException invalid) {
        invalid.errors().forEach(error -> lines.set(error.span().line() - 1, ""));
      }
    }
    return Optional.empty();
  }

  /** The fence is longer than any in the text, so that the text stays text. */
  private static String fenced(String text) {
    String shown =
        text.lines()
            .limit(MOST_LINES)
            .map(
                line -> Unicode.shortened(Unicode.printable(line.replace('\t', ' ')), LONGEST_LINE))
            .collect(Collectors.joining("\n"));
    String fence = "```";
    while (shown.contains(fence)) {
      fence += "`";
    }
    return fence
        + "strobe\n"
        + shown
        + (text.lines().count() > MOST_LINES ? "\n...\n" : "\n")
        + fence;
  }
}
