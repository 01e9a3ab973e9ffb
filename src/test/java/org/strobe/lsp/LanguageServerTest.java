package org.strobe.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strobe.LibraryTest;
import org.strobe.jobs.Settings;

class LanguageServerTest {
  private static final String FILE = "a spéc.strobe";
  private static final String COMMON =
      "alphabet put, take\nconst MAX = 2^4\npred small(n) = n <= MAX\n";
  private static final String QUEUE =
      """
      import "common.strobe"
      strong Queue(STEP) {
        initial open; final open
        open -> open on put when x' = x + STEP and small(x')
        open -> open on take when exists MAX2: x in MAX2 and x' < x
      }
      oca Other { initial open; final open; open -> open inc MAX on put when x = 0 }
      check Queue(2) <= always[x' <= MAX]
      """;

  @TempDir Path folder;
  private TestEditor editor;

  @BeforeEach
  void start() throws IOException {
    Files.writeString(folder.resolve("common.strobe"), COMMON);
    editor = new TestEditor(folder, Settings.DEFAULT);
  }

  @AfterEach
  void stop() throws IOException {
    editor.close();
  }

  private List<String> completions(String around) {
    return editor
        .service
        .completion(new CompletionParams(editor.id(FILE), editor.at(FILE, around)))
        .join()
        .getLeft()
        .stream()
        .map(CompletionItem::getLabel)
        .toList();
  }

  private String hover(String around) {
    Hover hover =
        editor.service.hover(new HoverParams(editor.id(FILE), editor.at(FILE, around))).join();
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  private List<String> shown(List<? extends Location> places) {
    return places.stream()
        .map(
            place ->
                Path.of(URI.create(place.getUri())).getFileName().toString().charAt(0)
                    + ":"
                    + editor.marked(place.getUri(), place.getRange()))
        .toList();
  }

  private List<String> definition(String around) {
    return shown(
        editor
            .service
            .definition(new DefinitionParams(editor.id(FILE), editor.at(FILE, around)))
            .join()
            .getLeft());
  }

  private List<String> references(String around) {
    return shown(
        editor
            .service
            .references(
                new ReferenceParams(
                    editor.id(FILE), editor.at(FILE, around), new ReferenceContext(true)))
            .join());
  }

  private void rename(String file, String around, String name) {
    editor.apply(
        editor
            .service
            .rename(new RenameParams(editor.id(file), editor.at(file, around), name))
            .join()
            .getChanges());
  }

  private void assertRefused(String reason, String around, String name) {
    String message =
        assertThrows(CompletionException.class, () -> rename(FILE, around, name)).getMessage();
    assertTrue(message.contains(reason), around + ": " + message);
  }

  private void fix(Diagnostic diagnostic) {
    CodeActionParams where =
        new CodeActionParams(
            editor.id(FILE), diagnostic.getRange(), new CodeActionContext(List.of(diagnostic)));
    editor.apply(editor.service.codeAction(where).join().get(0).getRight().getEdit().getChanges());
  }

  @Test
  void showsErrorsThenFixesThenVerdicts() {
    editor.write(
        FILE,
        "strong Up { initial p; final p; p -> p on a wehn x' > x }\ncheck Up <= always[x' > 0]\ncheck empty Upp\n");
    fix(editor.await(FILE, "wehn@1 ", "Upp@3 there is no automaton").get(0));
    fix(editor.await(FILE, "Upp@3 there is no automaton").get(0));
    List<Diagnostic> verdicts =
        editor.await(
            FILE,
            "check Up <= always[x' > 0]@2 holds: Up in p",
            "check empty Up@3 fails: Up accepts");
    assertEquals(
        List.of(DiagnosticSeverity.Hint, DiagnosticSeverity.Error),
        verdicts.stream().map(Diagnostic::getSeverity).toList());
    List<InlayHint> hints =
        editor
            .service
            .inlayHint(
                new InlayHintParams(
                    editor.id(FILE), new Range(new Position(0, 0), new Position(9, 0))))
            .join();
    assertEquals(
        List.of("holds", "fails"), hints.stream().map(hint -> hint.getLabel().getLeft()).toList());
    assertEquals(editor.at(FILE, "empty Up|"), hints.get(1).getPosition());
  }

  @Test
  void positionsAreRightBeyondAscii() {
    editor.write(
        FILE,
        "\uFEFF/* 😀 \uFB01 e\u0301 \uD835\uDC65 */ const Gro\u0308\u00DFe = 3 /* \uFB03 */ check valid \uD835\uDC65 < Gr\u00F6\u00DFe ∧ Gr\u00F6\u00DFe ≥ f(1)\r\n");
    editor.await(FILE, "f(1)@1 ");
    assertEquals(List.of("a:Gro\u0308\u00DFe@1"), definition("∧ Gr|"));
    rename(FILE, "∧ Gr|", "SIZE");
    assertTrue(
        editor
            .text(FILE)
            .endsWith(
                "const SIZE = 3 /* \uFB03 */ check valid \uD835\uDC65 < SIZE ∧ SIZE ≥ f(1)\r\n"),
        editor.text(FILE));
  }

  @Test
  void followsImportsWhetherSavedOrNot() throws IOException {
    editor.write(FILE, QUEUE);
    editor.await(FILE, "check Queue(2) <= always[x' <= MAX]@8 holds");
    editor.write("common.strobe", COMMON.replace("<= MAX", "<= MAX + 2"));
    editor.await(FILE, "check Queue(2) <= always[x' <= MAX]@8 fails");
    editor.service.didClose(new DidCloseTextDocumentParams(editor.id("common.strobe")));
    editor.await(FILE, "check Queue(2) <= always[x' <= MAX]@8 holds");

    Path other = Files.writeString(folder.resolve("other.strobe"), "\nconst A = B\n");
    editor.write(FILE, "import \"other.strobe\"\n");
    editor.await("other.strobe", "B@2 B is not known");
    editor.await(FILE, "\"other.strobe\"@1 other.strobe has an error in line 2");
    Files.writeString(other, "const A = 1\n");
    editor.await("other.strobe");
    editor.await(FILE);

    editor.write(FILE, "import \"other.strobe\"\ncheck valid A = 1");
    editor.await(FILE, "check valid A = 1@2 holds");
    Files.writeString(other, "const A = 22\n");
    editor.await(FILE, "check valid A = 1@2 fails");

    editor.write(FILE, "import \"never saved.strobe\"\ncheck valid A = 1");
    editor.await(FILE, "\"never saved.strobe\"@1 cannot read");
    editor.write("never saved.strobe", "const A = 1");
    editor.await(FILE, "check valid A = 1@2 holds");
    editor.write("untitled:1", "check valid x > 0");
    editor.await("untitled:1", "check valid x > 0@1 fails: false for x = 0");
  }

  @Test
  void anEditCancelsACheckAndATimeLimitEndsIt() throws IOException {
    String hard = "check valid x = x\ncheck " + LibraryTest.ENDLESS;
    editor.close();
    editor =
        new TestEditor(
            folder,
            Settings.DEFAULT.withMaxStates(Long.MAX_VALUE).withTimeout(Duration.ofMillis(300)));
    editor.write(FILE, hard);
    editor.await(FILE, "check valid x = x@1 ", "check " + LibraryTest.ENDLESS + "@2 unknown");
    editor.close();
    editor = new TestEditor(folder, Settings.DEFAULT.withMaxStates(Long.MAX_VALUE));
    editor.write(FILE, hard);
    editor.await(FILE, "check valid x = x@1 holds");
    editor.write(FILE, "check valid false");
    editor.await(FILE, "check valid false@1 fails");
  }

  @Test
  void navigatesWhileTheFileHasErrors() {
    editor.write(FILE, QUEUE + "const BAD = (\nlet L = Other &");
    assertEquals(List.of("c:MAX@2"), definition("inc M|AX"));
    assertEquals(List.of("c:small@3"), definition("sm|all"));
    assertEquals(List.of("c:put@1"), definition("on |put"));
    assertEquals(List.of("c:@1"), definition("com|mon"));
    assertEquals(List.of("a:STEP@2"), definition("+ STEP|"));
    assertEquals(List.of("a:open@7"), definition("-> op|en inc"));
    assertEquals(List.of(), definition("x|' = x"));
    assertEquals(List.of("a:MAX@7", "a:MAX@8", "c:MAX@2", "c:MAX@3"), references("inc M|AX"));
    assertEquals(List.of("a:MAX2@5", "a:MAX2@5"), references("in M|AX2"));
    assertEquals(6, references("initial o|pen").size());
    assertTrue(hover("inc M|AX").contains("const MAX = 2^4\n// = 16"), hover("inc M|AX"));
    assertTrue(hover("x' <|= MAX]").contains("x' <= 16"), hover("x' <|= MAX]"));
    assertEquals(
        List.of("Queue", "Other", "check Queue(2) <= always[x' <= MAX]", "BAD"),
        editor.service.documentSymbol(new DocumentSymbolParams(editor.id(FILE))).join().stream()
            .map(symbol -> symbol.getLeft().getName())
            .limit(4)
            .toList());
    assertEquals(
        List.of(),
        editor
            .service
            .formatting(
                new DocumentFormattingParams(editor.id(FILE), new FormattingOptions(2, true)))
            .join());
  }

  @Test
  void completesByThePlace() {
    editor.write(
        FILE,
        "import \"common.strobe\"\nstrong A(K) {\n  initial idle\n  idle -> busy on p\n  busy -> \n  bu\n  idle -> idle on put when exists y: y < M\n  idle -> idle on put w\n}\ncheck A(1) <= \n\nco // c\n");
    assertEquals(List.of("put", "take"), completions("on p|\n"));
    assertEquals(List.of("idle", "busy"), completions("busy -> |\n"));
    assertTrue(completions("  bu|\n").containsAll(List.of("idle", "busy", "final")));
    assertEquals(List.of("K", "y", "x", "x'", "MAX", "small"), completions("y < M|").subList(0, 6));
    assertTrue(completions("put w|\n").contains("when"));
    assertEquals(List.of("A", "always"), completions("<= |\n").subList(0, 2));
    assertEquals(List.of(), completions("// c|"));
    editor.write(FILE, "const A = 1\nco");
    assertTrue(completions("\nco|").containsAll(List.of("const", "check")));
  }

  @Test
  void renamesInEveryFileThatSeesTheName() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("deep")).resolve("closed.strobe"),
        "import \"../common.strobe\"\npred p(MAX2) = 1 in MAX2 and small(MAX)\n");
    Files.writeString(folder.resolve("unrelated.strobe"), "const MAX = 1\n");
    editor.write(FILE, QUEUE);
    rename(FILE, "inc M|AX", "CAP");
    rename(FILE, "on p|ut", "GET /");
    rename(FILE, "-> op|en inc", "final");
    assertEquals(
        "alphabet \"GET /\", take\nconst CAP = 2^4\npred small(n) = n <= CAP\n",
        editor.text("common.strobe"));
    assertTrue(editor.text("deep/closed.strobe").endsWith("1 in MAX2 and small(CAP)\n"));
    assertEquals("const MAX = 1\n", editor.text("unrelated.strobe"));
    assertTrue(
        editor.text(FILE).contains("initial open; final open\n")
            && editor.text(FILE).contains("{ initial \"final\"; final \"final\";"));
    editor.await(FILE, "check Queue(2) <= always[x' <= CAP]@8 holds");
  }

  @Test
  void refusesARenamingThatCouldChangeTheMeaning() {
    editor.write(FILE, QUEUE);
    Map<List<String>, String> refusals =
        Map.of(
            List.of("inc M|AX", "STEP"), "in use already",
            List.of("inc M|AX", "x"), "in use already",
            List.of("+ ST|EP", "MAX"), "in use already",
            List.of("on p|ut", "take"), "in use already",
            List.of("Oth|er", "Queue"), "in use already",
            List.of("in M|AX2", "set2"), "upper-case",
            List.of("inc M|AX", "and"), "a word of the language",
            List.of("inc M|AX", "a b"), "cannot be a name",
            List.of("x|' = x", "y"), "not declared");
    refusals.forEach((attempt, reason) -> assertRefused(reason, attempt.get(0), attempt.get(1)));
    rename(FILE, "+ ST|EP", "by");
    assertTrue(editor.text(FILE).contains("Queue(by)"));
  }

  @Test
  void aRenamedLetterReachesTheOtherImportersOfWhatItChanges() throws IOException {
    Files.writeString(folder.resolve("one.strobe"), "pattern One { req }");
    Files.writeString(folder.resolve("two.strobe"), "pattern Two { req* }");
    Files.writeString(
        folder.resolve("far.strobe"), "import \"two.strobe\" check Two rejects [ask(1) req(1)]");
    editor.write(FILE, "import \"one.strobe\" import \"two.strobe\" check One accepts [req(1)]");
    assertRefused("in use already", "[r|eq", "ask");
    rename(FILE, "[r|eq", "call");
    assertTrue(editor.text("far.strobe").endsWith("[ask(1) call(1)]"), editor.text("far.strobe"));
    assertEquals("pattern Two { call* }", editor.text("two.strobe"));
  }

  @Test
  void aRenamingKeepsTokensApartAndLeavesBuiltInFunctionsAlone() {
    editor.write(
        FILE,
        "pattern P { a\"b c\"d }\npred hex(n) = n < 3\nmonitor M { event a(hex($f)); expect P }");
    rename(FILE, "\"b| c", "b");
    rename(FILE, "b |d", "\"x\\\"y\"");
    rename(FILE, "pred h|ex", "less");
    assertEquals(
        "pattern P { a b \"x\\\"y\" }\npred less(n) = n < 3\nmonitor M { event a(hex($f)); expect P }",
        editor.text(FILE));
    editor.write(FILE, "pred min(a, b) = a < b");
    assertRefused("built in", "m|in", "less");
  }

  @Test
  void renamesBesideASyntaxErrorUnlessThatHidesTheName() {
    editor.write(FILE, "const k = 1\nconst m = 2\ncheck valid 0 < < 1 and k = j\n");
    assertRefused("may hide", "const |k", "n");
    assertRefused("may hide", "const |m", "j");
    rename(FILE, "const |m", "n");
    assertTrue(editor.text(FILE).contains("const n = 2"));
  }

  @Test
  void saysNothingWhereItWouldMislead() {
    editor.write(
        FILE, "const K = 2\npattern P(K) { a[x' = K] b[x' = 3] }\n/* a\nco */\ncheck P(1) ");
    assertEquals("", hover("x' |= K"));
    assertTrue(hover("x' |= 3").contains("x' = 3"));
    assertEquals(List.of(), completions("\nco| */"));
    assertEquals(List.of("accepts", "rejects", "under"), completions("P(1) |"));
    editor.write("a.mona", "const k = 3;\nvar1 p;\np < k;");
    assertNull(
        editor
            .service
            .rename(new RenameParams(editor.id("a.mona"), editor.at("a.mona", "const |k"), "j"))
            .join());
  }

  @Test
  void answersEverywhereInEveryPrefixOfASpec() throws IOException {
    String whole =
        Files.readString(Path.of("specs/credit.strobe")).replaceAll("//.*\\n", "")
            + QUEUE.substring(QUEUE.indexOf('\n'));
    int hovers = 0;
    Random random = new Random(1);
    for (int length = 0; length < whole.length(); length += 5) {
      editor.write(
          FILE,
          whole.substring(0, length)
              + (length % 2 == 0 ? "" : whole.substring(Math.min(whole.length(), length + 7))));
      Position somewhere =
          new Position(
              random.nextInt((int) editor.text(FILE).lines().count() + 1), random.nextInt(50));
      editor.service.completion(new CompletionParams(editor.id(FILE), somewhere)).join();
      editor
          .service
          .references(new ReferenceParams(editor.id(FILE), somewhere, new ReferenceContext(true)))
          .join();
      editor.service.documentSymbol(new DocumentSymbolParams(editor.id(FILE))).join();
      hovers +=
          editor.service.hover(new HoverParams(editor.id(FILE), somewhere)).join() == null ? 0 : 1;
    }
    assertTrue(hovers > 0);
  }
}
