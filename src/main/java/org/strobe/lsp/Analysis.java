package org.strobe.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.jobs.Answer;
import org.strobe.jobs.Job;
import org.strobe.jobs.Settings;
import org.strobe.jobs.Workspace;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Message;
import org.strobe.source.Unicode;
import org.strobe.spec.parse.SpecFiles;
import org.strobe.spec.parse.Syntax;
import org.strobe.spec.resolve.Query;

/**
 * Finds all that there is to say of one version of a spec: first its errors, and later its warnings
 * and verdicts.
 */
final class Analysis {

  /** Of one line of a verdict. A word may have millions of events. */
  private static final int LONGEST_LINE = 2000;

  private final Document root;
  private final Documents documents;
  private final Settings settings;
  private final Consumer<Map<String, List<Diagnostic>>> listener;
  private final Map<String, List<Diagnostic>> found = new LinkedHashMap<>();
  private final Map<String, Optional<Document>> byName = new HashMap<>();
  private volatile Map<Path, String> stamps = Map.of();
  private @Nullable Workspace workspace;
  private @Nullable Budget running;
  private boolean cancelled;

  /**
   * The listener is given all that was found so far, by file, whenever there is more. It is not
   * called after {@link #cancel}.
   */
  Analysis(
      Document root,
      Documents documents,
      Settings settings,
      Consumer<Map<String, List<Diagnostic>>> listener) {
    this.root = root;
    this.documents = documents;
    this.settings = settings;
    this.listener = listener;
  }

  synchronized void cancel() {
    cancelled = true;
    if (running != null) {
      running.cancel();
    }
  }

  /**
   * Whether an edit of that document may change what it finds. Until the spec has been read, any
   * may.
   */
  boolean dependsOn(Document document) {
    return stamps.isEmpty() || stamps.keySet().stream().anyMatch(document::isAt);
  }

  /** Whether a file that it read from the disk, or missed there, has changed since. */
  boolean isStale() {
    return stamps.entrySet().stream()
        .anyMatch(
            file ->
                documents.openAt(file.getKey()).isEmpty()
                    && !stampOf(file.getKey()).equals(file.getValue()));
  }

  private static String stampOf(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey();
    } catch (IOException absent) {
      return "";
    }
  }

  /** Reads the spec, which is quick. Returns whether there is more to {@link #decide}. */
  boolean read() {
    if (start().isEmpty()) {
      return false;
    }
    Map<Path, String> asked = new HashMap<>();
    SpecFiles texts =
        new SpecFiles(
            file -> {
              asked.putIfAbsent(file, stampOf(file));
              return documents.openAt(file).map(Document::text);
            });
    try {
      workspace =
          root.path()
              .map(path -> Workspace.load(path, texts, Map.of()))
              .orElseGet(() -> Workspace.parse(root.name(), root.text()));
      workspace.specification().warnings().forEach(this::add);
    } catch (InvalidSpecException invalid) {
      invalid.errors().forEach(this::add);
      pointAtImportsWithErrors();
    }
    stamps = asked;
    report();
    return workspace != null;
  }

  /**
   * Looks for likely mistakes and runs the checks, each under the time limit. A verdict is a
   * diagnostic that has it as its code.
   */
  void decide() {
    Workspace spec = Objects.requireNonNull(workspace);
    start().ifPresent(job -> spec.warnings(job).forEach(this::add));
    report();
    for (Query query : spec.specification().queries()) {
      Optional<Job> job = start();
      if (job.isEmpty()) {
        return;
      }
      Outcome<Answer> outcome = spec.decide(query, job.get());
      outcome.value().ifPresent(answer -> answer.warnings().forEach(this::add));
      String verdict =
          outcome.map(answer -> answer.decision().holds() ? "holds" : "fails").orElse("unknown");
      List<String> lines =
          outcome
              .map(
                  answer ->
                      Stream.concat(
                              answer.explanation().stream(),
                              spec.proofs().briefInvariant(query, answer, job.get()).stream())
                          .toList())
              .orElseGet(obstacle -> List.of(obstacle.reason()));
      String text =
          lines.stream()
              .map(line -> Unicode.shortened(Unicode.printable(line), LONGEST_LINE))
              .collect(Collectors.joining("\n"));
      DiagnosticSeverity severity =
          verdict.equals("holds")
              ? DiagnosticSeverity.Hint
              : verdict.equals("fails") ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
      add(
          root,
          new Diagnostic(
              root.range(query.span()),
              verdict + (text.isEmpty() ? "" : ": " + text),
              severity,
              "strobe",
              verdict));
      report();
    }
  }

  private synchronized Optional<Job> start() {
    Job job = settings.start();
    running = job.budget();
    return cancelled ? Optional.empty() : Optional.of(job);
  }

  private synchronized void report() {
    if (!cancelled) {
      Map<String, List<Diagnostic>> copy = new LinkedHashMap<>();
      found.forEach((file, diagnostics) -> copy.put(file, List.copyOf(diagnostics)));
      listener.accept(copy);
    }
  }

  private void pointAtImportsWithErrors() {
    if (found.keySet().stream().allMatch(root.uri()::equals)) {
      return;
    }
    for (Syntax.Name name : root.index().imports()) {
      documents.imported(root, name).stream()
          .flatMap(imported -> documents.withImports(imported).stream())
          .filter(file -> !file.uri().equals(root.uri()) && found.containsKey(file.uri()))
          .findFirst()
          .ifPresent(
              file -> {
                Diagnostic first = Objects.requireNonNull(found.get(file.uri())).get(0);
                Diagnostic pointer =
                    new Diagnostic(
                        root.range(name.span()),
                        file.path().map(Path::getFileName).orElseThrow()
                            + " has an error in line "
                            + (first.getRange().getStart().getLine() + 1),
                        DiagnosticSeverity.Error,
                        "strobe");
                pointer.setRelatedInformation(
                    List.of(
                        new DiagnosticRelatedInformation(
                            new Location(file.uri(), first.getRange()), first.getMessage())));
                add(root, pointer);
              });
    }
  }

  private void add(Message message) {
    String name = message.span().source().name();
    Optional<Document> file =
        name.equals(root.name())
            ? Optional.of(root)
            : byName.computeIfAbsent(name, path -> documents.at(Path.of(path)));
    Range range =
        file.map(document -> document.range(message.span())).orElseGet(() -> root.range(0, 0));
    String text =
        Unicode.printable(message.text())
            + (message.help().isEmpty() ? "" : "\n" + Unicode.printable(message.help()));
    add(
        file.orElse(root),
        new Diagnostic(
            range,
            text,
            message.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "strobe"));
  }

  private void add(Document file, Diagnostic diagnostic) {
    found.computeIfAbsent(file.uri(), uri -> new ArrayList<>()).add(diagnostic);
  }
}
