package org.strobe.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.strobe.jobs.Settings;

/** The language server's life, from its start to its exit. */
public final class StrobeServer implements LanguageServer {
  /** Checks run again after each edit, so they get less than on the command line. */
  public static final Settings DEFAULT =
      Settings.DEFAULT.withTimeout(Duration.ofSeconds(10)).withMaxStates(2_000_000);

  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
  private final Analyses analyses;
  private final DocumentService service;
  private volatile boolean isShutDown;
  private volatile boolean refreshesHints;

  private StrobeServer(Settings settings) {
    Board board = new Board(diagnostics -> client.join().publishDiagnostics(diagnostics));
    analyses = new Analyses(settings, board, this::refreshHints, this::reportBug);
    service = new DocumentService(settings, board, analyses);
  }

  /**
   * Serves until the editor says exit or closes the input. Returns whether it had said shutdown, as
   * the protocol asks.
   */
  public static boolean serve(InputStream in, OutputStream out, Settings settings) {
    StrobeServer server = new StrobeServer(settings);
    ExecutorService threads =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "strobe-protocol");
              thread.setDaemon(true);
              return thread;
            });
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, threads, consumer -> consumer);
    server.client.complete(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.execute(() -> server.exitAfter(listening));
    try {
      return server.ended.join();
    } finally {
      server.analyses.close();
      threads.shutdown();
    }
  }

  @Override
  @SuppressWarnings("deprecation") // Older editors give only a root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Stream<String> folders =
        params.getWorkspaceFolders() == null
            ? Stream.ofNullable(params.getRootUri())
            : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri);
    Optional<ClientCapabilities> editor = Optional.ofNullable(params.getCapabilities());
    service.start(
        folders.flatMap(uri -> Document.pathOf(uri).stream()).toList(),
        editor
            .map(ClientCapabilities::getTextDocument)
            .map(text -> text.getDocumentSymbol())
            .map(outline -> outline.getHierarchicalDocumentSymbolSupport())
            .orElse(false));
    refreshesHints =
        editor
            .map(ClientCapabilities::getWorkspace)
            .map(workspace -> workspace.getInlayHint())
            .map(hints -> hints.getRefreshSupport())
            .orElse(false);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(TextDocumentSyncKind.Full);
    offered.setHoverProvider(true);
    offered.setCompletionProvider(new CompletionOptions());
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    offered.setDocumentSymbolProvider(true);
    offered.setCodeActionProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setInlayHintProvider(true);
    return CompletableFuture.completedFuture(
        new InitializeResult(
            offered,
            new ServerInfo("strobe", StrobeServer.class.getPackage().getImplementationVersion())));
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    isShutDown = true;
    analyses.close();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(isShutDown);
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return service;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return service;
  }

  private void exitAfter(Future<Void> listening) {
    try {
      listening.get();
    } catch (InterruptedException | ExecutionException over) {
      // However the input ended, nobody is left to serve.
    }
    exit();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The editor's answer is empty.
  private void refreshHints() {
    if (refreshesHints) {
      client.join().refreshInlayHints();
    }
  }

  private void reportBug(Throwable bug) {
    client
        .join()
        .showMessage(
            new MessageParams(
                MessageType.Error,
                "strobe: internal error: " + bug + "; please report it with the input"));
  }
}
