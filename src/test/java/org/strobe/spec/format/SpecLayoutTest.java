package org.strobe.spec.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.strobe.Golden;
import org.strobe.Language;
import org.strobe.Spec;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.jobs.Workspace;
import org.strobe.machine.Automaton;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.spec.Specification;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.SourceStream;
import org.strobe.spec.parse.SpecFiles;
import org.strobe.spec.resolve.Declaration;

class SpecLayoutTest {
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|`[^`\\n]*`|((?://|#).*|/\\*(?s:.*?)\\*/)");
  private static final List<String> SPACES = List.of(" ", "  ", "\t", "\n", "\r\n  ");

  private static String format(String text) {
    return Workspace.format("spec", text);
  }

  private static List<String> comments(String text) {
    return STRING_OR_COMMENT
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .filter(Objects::nonNull)
        .map(comment -> comment.replace("\r", "").strip())
        .toList();
  }

  /** All that was read of a spec, apart from places and from spaces in the texts that it quotes. */
  private static List<String> model(Specification spec) {
    return Stream.of(
            Stream.of(
                spec.constants(),
                spec.alphabet(),
                spec.domain(),
                spec.languageNames(),
                spec.monitorNames()),
            spec.automata().stream().map(Declaration::automaton).flatMap(SpecLayoutTest::partsOf),
            spec.queries().stream().map(query -> query.question().getClass() + query.text()))
        .flatMap(parts -> parts.map(part -> part.toString().replace(" ", "")))
        .toList();
  }

  private static Stream<Object> partsOf(Automaton automaton) {
    Map<Formula, String> guards = new IdentityHashMap<>();
    Function<Formula, String> text = guard -> guards.computeIfAbsent(guard, FormulaText::of);
    Stream<Object> rest =
        automaton instanceof Oca oca
            ? Stream.concat(
                oca.accepting().stream()
                    .map(entry -> List.of(entry.state(), text.apply(entry.guard()))),
                oca.transitions().stream()
                    .map(
                        each ->
                            List.of(
                                each.source(),
                                each.target(),
                                each.move(),
                                each.letters(),
                                text.apply(each.guard()))))
            : Stream.concat(
                Stream.of(((StrongAutomaton) automaton).accepting()),
                ((StrongAutomaton) automaton)
                    .transitions().stream()
                        .map(
                            each ->
                                List.of(
                                    each.source(),
                                    each.target(),
                                    each.letters(),
                                    text.apply(each.guard()))));
    return Stream.concat(
        Stream.of(automaton.name(), automaton.states(), automaton.initial()), rest);
  }

  private static String assertKeepsAll(Path file, String text) {
    String laidOut = format(text);
    assertEquals(comments(text), comments(laidOut), file::toString);
    assertEquals(laidOut, format(laidOut), () -> text);
    Function<String, List<String>> read =
        version ->
            model(
                Workspace.load(
                        file,
                        new SpecFiles(
                            path -> Optional.of(version).filter(own -> path.equals(file))),
                        Map.of())
                    .specification());
    assertEquals(read.apply(text), read.apply(laidOut), file::toString);
    return laidOut;
  }

  private static List<Path> specsIn(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files
          .filter(file -> file.toString().endsWith(".strobe") && !file.startsWith("test-data/fuzz"))
          .sorted()
          .toList();
    }
  }

  @TestFactory
  Stream<DynamicTest> laysOut() throws IOException {
    return Golden.cases(
        "layout.txt",
        text -> {
          try {
            assertEquals(format(text), format(format(text)));
            assertEquals(comments(text), comments(format(text)));
            return format(text);
          } catch (InvalidSpecException invalid) {
            return invalid.getMessage();
          }
        });
  }

  @Test
  void keepsTheCommentsAndTheModelOfEverySpecOfTheCorpus() throws IOException {
    int changed = 0;
    for (Path file : specsIn("test-data")) {
      String text = Files.readString(file);
      changed += assertKeepsAll(file, text).equals(text) ? 0 : 1;
    }
    assertTrue(changed > 20, "only " + changed + " specs changed");
  }

  /**
   * Some statements of a spec are shaken: their spaces change, and on every other run comments and
   * semicolons come in.
   */
  @Test
  void keepsThemOfRandomSpecsAndIgnoresHowLinesWereBroken() throws IOException {
    List<Path> files =
        Stream.concat(specsIn("specs").stream(), specsIn("test-data/language").stream())
            .filter(file -> file.toFile().length() < 6000)
            .toList();
    int read = 0;
    int runs = Integer.getInteger("layouts", 300);
    for (int seed = 0; seed < runs; seed++) {
      Random random = new Random(seed);
      Path file = files.get(seed / 2 % files.size());
      String plain =
          STRING_OR_COMMENT
              .matcher(Files.readString(file))
              .replaceAll(
                  found -> found.group(1) == null ? Matcher.quoteReplacement(found.group()) : "")
              .replaceAll("\\s*\\n\\s*", "\n");
      String shaken = shaken(plain, seed % 2 == 1, random);
      try {
        Workspace.load(
            file,
            new SpecFiles(path -> Optional.of(shaken).filter(own -> path.equals(file))),
            Map.of());
      } catch (InvalidSpecException brokenByALineBreak) {
        continue;
      }
      read++;
      String laidOut = assertKeepsAll(file, shaken).replace("\r", "");
      assertTrue(seed % 2 == 1 || laidOut.equals(format(plain)), laidOut);
    }
    assertTrue(read > runs * 0.9, "only " + read + " were specs");
  }

  private static String shaken(String plain, boolean withComments, Random random) {
    Source source = Places.source("spec", plain);
    Lexer lexer = new StrobeLexer(new SourceStream(new Span(source, 0, source.text().length())));
    StringBuilder text = new StringBuilder();
    int end = 0;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      String gap = source.text().substring(end, token.getStartIndex());
      if (withComments && random.nextInt(8) == 0 && !text.toString().endsWith(".")) {
        String comment =
            List.of(
                    " // c%d\n",
                    " /* c%d */ ",
                    "\n# c%d \n",
                    "\n\n/* c%d\n  more */",
                    "/* c%d */ /**/ // and\n\n")
                .get(random.nextInt(5));
        text.append(comment.formatted(token.getStartIndex()))
            .append(gap.contains("\n") && token.getType() == StrobeLexer.CHECK ? ";" : "");
      }
      text.append(
              gap.isEmpty() || gap.contains("\n") ? gap : SPACES.get(random.nextInt(SPACES.size())))
          .append(token.getText());
      end = token.getStopIndex() + 1;
    }
    return text.toString();
  }

  @Test
  void theGalleryIsInTheLayoutAndItsCommentsFitThePlayground() throws IOException {
    for (Path file : specsIn("specs")) {
      String text = Files.readString(file);
      assertEquals(text, format(text), file::toString);
      assertEquals(
          List.of(),
          text.lines().filter(line -> line.contains("//") && line.length() > 76).toList());
    }
  }

  @Test
  void keepsAByteOrderMarkAndWindowsLineEnds() {
    assertEquals("\uFEFF/* a\r\nb */\r\nconst A = 1\r\n", format("\uFEFF/* a\r\nb */ const A=1"));
  }

  @Test
  void translationsAreInTheLayout() {
    Language machine = Spec.load(Path.of("specs/flow-control.strobe")).language("Sender");
    for (Language.Form form :
        List.of(Language.Form.STRONG, Language.Form.MSO, Language.Form.EOCA)) {
      String text = machine.translate(form, "Result");
      assertEquals(text, format(text));
    }
  }

  @Test
  void takesDeepNestingAndLongChains() {
    String deep = "check valid " + "(".repeat(900) + "x = 1" + " or x = 2)".repeat(900);
    String chain = "check valid x = 0" + " or x = 1".repeat(20_000);
    for (String text : List.of(deep, chain)) {
      assertEquals(text.replace(" ", ""), format(text).replaceAll("\\s", ""));
    }
    assertTrue(format(chain).lines().allMatch(line -> line.length() <= Typesetter.WIDTH));
  }
}
