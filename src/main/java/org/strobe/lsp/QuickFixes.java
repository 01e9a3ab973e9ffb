package org.strobe.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.strobe.source.Spelling;

/** Turns each "did you mean" into an edit. */
final class QuickFixes {
  private static final Pattern SUGGESTION = Pattern.compile("(?m)^did you mean (.+)\\?$");
  private static final Pattern WORD =
      Pattern.compile(
          "\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|“[^”\\r\\n]*”|[\\p{L}\\p{M}\\p{N}_]+['′″‴’]*");

  private QuickFixes() {}

  /** For the diagnostics on the lines of a range. */
  static List<CodeAction> of(Document document, List<Diagnostic> diagnostics, Range range) {
    return diagnostics.stream()
        .filter(
            diagnostic ->
                diagnostic.getRange().getStart().getLine() <= range.getEnd().getLine()
                    && range.getStart().getLine() <= diagnostic.getRange().getEnd().getLine())
        .flatMap(
            diagnostic ->
                SUGGESTION
                    .matcher(diagnostic.getMessage())
                    .results()
                    .flatMap(found -> fix(document, diagnostic, found.group(1)).stream()))
        .toList();
  }

  /** The slip is the marked word, or one shortly before the place where the parser noticed. */
  private static Optional<CodeAction> fix(Document document, Diagnostic diagnostic, String meant) {
    String text = document.index().source().text();
    int from = document.offset(new Position(diagnostic.getRange().getStart().getLine(), 0));
    int to = Math.min(text.length(), document.offset(diagnostic.getRange().getEnd()));
    return WORD.matcher(text)
        .region(Math.min(from, to), to)
        .results()
        .filter(
            word ->
                Spelling.nearest(
                        word.group().replaceAll("[\"“”]", "").replaceAll("[′’]", "'"),
                        List.of(meant.replace("\"", "")))
                    .isPresent())
        .reduce((earlier, later) -> later)
        .map(
            word -> {
              CodeAction action = new CodeAction("Change to " + meant);
              action.setKind(CodeActionKind.QuickFix);
              action.setIsPreferred(true);
              action.setDiagnostics(List.of(diagnostic));
              action.setEdit(
                  new WorkspaceEdit(
                      Map.of(
                          document.uri(),
                          List.of(new TextEdit(document.range(word.start(), word.end()), meant)))));
              return action;
            });
  }
}
