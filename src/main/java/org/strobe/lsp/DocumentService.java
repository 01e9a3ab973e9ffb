package org.strobe.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.strobe.jobs.Settings;
import org.strobe.jobs.Workspace;
import org.strobe.mona.MonaFile;
import org.strobe.source.InvalidSpecException;

/**
 * The protocol's messages about texts. Edits are taken in order, and each request is answered for
 * the texts as they were when it came.
 */
final class DocumentService implements TextDocumentService, WorkspaceService {
  private final Settings settings;
  private final Board board;
  private final Analyses analyses;
  private Documents documents = new Documents(Map.of(), List.of());
  private boolean takesTrees;

  DocumentService(Settings settings, Board board, Analyses analyses) {
    this.settings = settings;
    this.board = board;
    this.analyses = analyses;
  }

  /** {@code trees} says whether the editor takes an outline with children. */
  void start(List<Path> folders, boolean trees) {
    documents = new Documents(Map.of(), folders);
    takesTrees = trees;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    put(new Document(params.getTextDocument().getUri(), params.getTextDocument().getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    Document document = documents.get(uri).orElseGet(() -> new Document(uri, ""));
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      document = document.with(change.getRange(), change.getText());
    }
    put(document);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    documents = documents.without(uri);
    analyses.changed(new Document(uri, ""), documents);
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(),
        (all, document) -> Hovers.at(all, document, params.getPosition(), settings).orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        (all, document) -> Either.forLeft(Completions.at(all, document, params.getPosition())));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        (all, document) -> {
          int offset = document.offset(params.getPosition());
          Stream<Location> imported =
              document.index().imports().stream()
                  .filter(name -> name.span().start() <= offset && offset <= name.span().end())
                  .flatMap(name -> all.imported(document, name).stream())
                  .map(file -> new Location(file.uri(), file.range(0, 0)));
          Stream<Location> declared =
              Target.at(all, document, params.getPosition())
                  .flatMap(Target::declaration)
                  .map(Target.Placed::location)
                  .stream();
          return Either.forLeft(Stream.concat(imported, declared).toList());
        });
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclaration =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return answer(
        params.getTextDocument(),
        (all, document) ->
            Target.at(all, document, params.getPosition())
                .filter(target -> target.declaration().isPresent())
                .stream()
                .flatMap(target -> target.mentionsIn(target.reach()).stream())
                .filter(placed -> withDeclaration || !placed.mention().declares())
                .map(Target.Placed::location)
                .toList());
  }

  @Override
  public CompletableFuture<
          @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return answer(
        params.getTextDocument(),
        (all, document) -> {
          Optional<Target> target = Target.at(all, document, params.getPosition());
          target.ifPresent(Renaming::requireRenamable);
          return target
              .map(
                  found ->
                      Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                          document.range(found.mention().span())))
              .orElse(null);
        });
  }

  @Override
  public CompletableFuture<@Nullable WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(),
        (all, document) ->
            Target.at(all, document, params.getPosition())
                .map(target -> Renaming.of(target, params.getNewName()))
                .orElse(null));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        (all, document) ->
            takesTrees
                ? Outlines.of(document).stream()
                    .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                    .toList()
                : Outlines.flat(document).stream()
                    .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                    .toList());
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        (all, document) ->
            QuickFixes.of(document, board.of(document.uri()), params.getRange()).stream()
                .map(Either::<Command, CodeAction>forRight)
                .toList());
  }

  /** A text with syntax errors is left alone. */
  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        (all, document) -> {
          try {
            String laidOut = Workspace.format(document.name(), document.text());
            return laidOut.equals(document.text())
                ? List.of()
                : List.of(new TextEdit(document.whole(), laidOut));
          } catch (InvalidSpecException shownAlready) {
            return List.of();
          }
        });
  }

  /** Each verdict, at the end of its check. */
  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    List<InlayHint> hints = new ArrayList<>();
    for (Diagnostic diagnostic : board.of(params.getTextDocument().getUri())) {
      int line = diagnostic.getRange().getEnd().getLine();
      if (diagnostic.getCode() != null
          && params.getRange().getStart().getLine() <= line
          && line <= params.getRange().getEnd().getLine()) {
        InlayHint hint =
            new InlayHint(
                diagnostic.getRange().getEnd(), Either.forLeft(diagnostic.getCode().getLeft()));
        hint.setTooltip(diagnostic.getMessage());
        hint.setPaddingLeft(true);
        hints.add(hint);
      }
    }
    return CompletableFuture.completedFuture(hints);
  }

  private void put(Document document) {
    documents = documents.with(document);
    analyses.changed(document, documents);
  }

  /**
   * Off the thread that reads messages, so that a slow answer holds up no edit. MONA's files have
   * another grammar, and get no answer.
   */
  private <T extends @Nullable Object> CompletableFuture<T> answer(
      TextDocumentIdentifier about, BiFunction<Documents, Document, T> work) {
    if (Document.pathOf(about.getUri()).filter(MonaFile::isNamedSo).isPresent()) {
      return CompletableFuture.completedFuture(null);
    }
    Documents now = documents;
    return CompletableFuture.supplyAsync(
        () ->
            work.apply(
                now, now.get(about.getUri()).orElseGet(() -> new Document(about.getUri(), ""))));
  }
}
