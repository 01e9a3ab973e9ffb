package org.strobe.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.strobe.jobs.Settings;

/** An editor that talks to a server of this JVM through pipes. It counts positions on its own. */
final class TestEditor implements LanguageClient, AutoCloseable {
  private final Path folder;
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, List<Diagnostic>> shown = new ConcurrentHashMap<>();
  private final List<String> bugs = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Pipe requests = Pipe.open();
  private final Pipe answers = Pipe.open();
  private final Future<Boolean> served;
  final LanguageServer server;
  final TextDocumentService service;

  TestEditor(Path folder, Settings settings) throws IOException {
    this.folder = folder;

    served =
        threads.submit(
            () ->
                StrobeServer.serve(
                    Channels.newInputStream(requests.source()),
                    Channels.newOutputStream(answers.sink()),
                    settings));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(answers.source()),
            Channels.newOutputStream(requests.sink()),
            threads,
            same -> same);
    assertFalse(launcher.startListening().isDone());
    server = launcher.getRemoteProxy();
    service = server.getTextDocumentService();
    InitializeParams start = new InitializeParams();
    start.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "specs")));
    server.initialize(start).join();
  }

  TextDocumentIdentifier id(String file) {
    return new TextDocumentIdentifier(
        file.startsWith("untitled:") ? file : folder.resolve(file).toUri().toString());
  }

  /** Opens a file with this text, or replaces its text. */
  void write(String file, String text) {
    String uri = id(file).getUri();
    if (texts.put(uri, text) == null) {
      service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "strobe", 1, text)));
    } else {
      service.didChange(
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(uri, 2),
              List.of(new TextDocumentContentChangeEvent(text))));
    }
  }

  String text(String file) {
    return textAt(id(file).getUri());
  }

  /** Where the bar in {@code around} stands in the file. */
  Position at(String file, String around) {
    int found = text(file).indexOf(around.replace("|", ""));
    assertTrue(found >= 0, around);
    String before = text(file).substring(0, found + around.indexOf('|'));
    return new Position(
        (int) before.chars().filter(c -> c == '\n').count(),
        before.length() - before.lastIndexOf('\n') - 1);
  }

  /** The text of a range, and its line from 1. */
  String marked(String uri, Range range) {
    String text = textAt(uri);
    return text.substring(offset(text, range.getStart()), offset(text, range.getEnd()))
        + "@"
        + (range.getStart().getLine() + 1);
  }

  void apply(Map<String, ? extends List<? extends TextEdit>> changes) {
    changes.forEach(
        (uri, edits) -> {
          String old = textAt(uri);
          StringBuilder text = new StringBuilder(old);
          edits.stream()
              .sorted(Comparator.comparingInt(edit -> -offset(old, edit.getRange().getStart())))
              .forEach(
                  edit ->
                      text.replace(
                          offset(old, edit.getRange().getStart()),
                          offset(old, edit.getRange().getEnd()),
                          edit.getNewText()));
          write(Path.of(URI.create(uri)).toString(), text.toString());
        });
  }

  /**
   * Waits until the file's diagnostics, each as "marked text@line message", start with just these.
   */
  List<Diagnostic> await(String file, String... expected) {
    String uri = id(file).getUri();
    List<String> found = List.of();
    for (long start = System.nanoTime();
        System.nanoTime() - start < 60e9;
        LockSupport.parkNanos(5_000_000)) {
      List<Diagnostic> now = shown.get(uri);
      List<String> texts =
          now == null
              ? null
              : now.stream()
                  .map(each -> marked(uri, each.getRange()) + " " + each.getMessage())
                  .toList();
      if (texts != null
          && texts.size() == expected.length
          && IntStream.range(0, expected.length)
              .allMatch(index -> texts.get(index).startsWith(expected[index]))) {
        return now;
      }
      found = texts;
    }
    throw new AssertionError("expected " + List.of(expected) + " but there are " + found + bugs);
  }

  private String textAt(String uri) {
    try {
      return texts.containsKey(uri) ? texts.get(uri) : Files.readString(Path.of(URI.create(uri)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A diagnostic of an earlier text may lie past the end. */
  private static int offset(String text, Position position) {
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      start = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start) + 1;
    }
    return Math.min(text.length(), start + position.getCharacter());
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    shown.put(diagnostics.getUri(), diagnostics.getDiagnostics());
  }

  @Override
  public void showMessage(MessageParams message) {
    bugs.add(message.getMessage());
  }

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void close() throws IOException {
    server.shutdown().join();
    server.exit();
    assertTrue(assertTimeoutPreemptively(Duration.ofMinutes(1), () -> served.get()));
    requests.sink().close();
    answers.sink().close();
    threads.shutdown();
    assertEquals(List.of(), bugs);
  }
}
