package org.strobe.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;

/** How soon {@code strobe lsp} answers an edit of a long spec with its diagnostics. */
final class EditorSuite implements Suite {
  private static final int LINES = 1000;
  private static final int EDITS = 40;
  private static final String DOCUMENT = "untitled:bench";

  @Override
  public String title() {
    return "The language server";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Process process =
        new ProcessBuilder(Processes.LAUNCHER.toString(), "lsp")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    Launcher<LanguageServer> launcher =
        Launcher.createLauncher(
            new Listener(messages),
            LanguageServer.class,
            process.getInputStream(),
            process.getOutputStream());
    Future<Void> listening = launcher.startListening();
    List<Sample> samples = new ArrayList<>();
    try {
      LanguageServer server = launcher.getRemoteProxy();
      server.initialize(new InitializeParams()).join();
      server
          .getTextDocumentService()
          .didOpen(
              new DidOpenTextDocumentParams(
                  new TextDocumentItem(DOCUMENT, "strobe", 0, spec("LIMIT"))));
      await(messages, "holds", bench.settings().cap());
      for (int edit = 1; edit <= EDITS; edit++) {
        String name = edit % 2 == 0 ? "LIMIT" : "SLIP" + edit;
        List<TextDocumentContentChangeEvent> change =
            List.of(new TextDocumentContentChangeEvent(spec(name)));
        long start = System.nanoTime();
        server
            .getTextDocumentService()
            .didChange(
                new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(DOCUMENT, edit), change));
        await(messages, edit % 2 == 0 ? "holds" : name, bench.settings().cap());
        if (edit % 2 == 1) {
          samples.add(Sample.of(Answer.of(true), (System.nanoTime() - start) / 1e9));
        }
      }
    } finally {
      listening.cancel(true);
      Processes.stop(process);
    }
    double worst = samples.stream().mapToDouble(Sample::seconds).max().orElseThrow();
    Table table =
        new Table(
            "from an edit to its error, while checks run; " + Figures.count(LINES) + " lines",
            "time");
    table.row("the first edit", samples.get(0).time());
    table.row("the median of " + samples.size(), Sample.median(samples).time());
    table.row("the worst", Figures.time(worst));
    bench.report().print(table);
    bench.report().print(new Targets().atMost("the worst, in ms,", 100, 1000 * worst));
  }

  /** Takes the server's diagnostics. */
  public record Listener(BlockingQueue<String> messages) {
    @JsonNotification("textDocument/publishDiagnostics")
    public void publish(PublishDiagnosticsParams published) {
      published.getDiagnostics().forEach(diagnostic -> messages.add(diagnostic.getMessage()));
    }
  }

  private static void await(BlockingQueue<String> messages, String part, double cap)
      throws IOException {
    try {
      for (String message = ""; !message.contains(part); ) {
        message = messages.poll((long) (1000 * cap), TimeUnit.MILLISECONDS);
        if (message == null) {
          throw new IOException("no diagnostic says " + part);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    }
  }

  /**
   * Automata of twenty lines each, whose guards all differ. The last line uses the given constant.
   */
  private static String spec(String constant) {
    StringBuilder text = new StringBuilder("const LIMIT = 2^20\n");
    for (int number = 0; number < LINES / 20; number++) {
      text.append("// Channel %d\nstrong C%<d {\n  initial q0\n  final *\n".formatted(number));
      for (int line = 0; line < 14; line++) {
        text.append(
            "  q%d -> q%d on l%d when x' = x + %d and x' <= LIMIT or x' = x %% %d\n"
                .formatted(
                    line / 2, (line / 2 + line % 2) % 7, line % 3, 14 * number + line, 2 << line));
      }
      text.append("}\ncheck C%d <= always[x' <= LIMIT]\n".formatted(number));
    }
    return text + "check valid " + constant + " > 0\n";
  }
}
