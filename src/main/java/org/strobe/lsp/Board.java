package org.strobe.lsp;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/**
 * The diagnostics that the editor shows. Each open spec posts its own, for itself and for the files
 * that it imports, and a file shows all that are posted for it. Safe across threads.
 */
final class Board {
  private final Consumer<PublishDiagnosticsParams> editor;

  /** By the spec that posted them, and then by the file that they are in. */
  private final Map<String, Map<String, List<Diagnostic>>> posted = new LinkedHashMap<>();

  Board(Consumer<PublishDiagnosticsParams> editor) {
    this.editor = editor;
  }

  /** Replaces what the spec posted before. */
  synchronized void post(String spec, Map<String, List<Diagnostic>> byFile) {
    Set<String> files = new LinkedHashSet<>(List.of(spec));
    files.addAll(posted.getOrDefault(spec, Map.of()).keySet());
    files.addAll(byFile.keySet());
    posted.compute(spec, (same, earlier) -> byFile.isEmpty() ? null : byFile);
    files.forEach(file -> editor.accept(new PublishDiagnosticsParams(file, of(file))));
  }

  synchronized List<Diagnostic> of(String file) {
    return posted.values().stream()
        .flatMap(byFile -> byFile.getOrDefault(file, List.of()).stream())
        .distinct()
        .toList();
  }
}
