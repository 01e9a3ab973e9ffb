package org.strobe.mona;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.strobe.formula.Problem;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.spec.grammar.MonaParser.DeclarationContext;
import org.strobe.spec.grammar.MonaParser.FormulaDeclarationContext;
import org.strobe.spec.grammar.MonaParser.IncludeDeclarationContext;
import org.strobe.spec.grammar.MonaParser.ModeDeclarationContext;
import org.strobe.spec.parse.FileChain;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.Replacements;
import org.strobe.spec.parse.SpecFiles;

/**
 * A file in MONA's syntax that has been read without errors.
 *
 * @param formula where its first formula stands
 * @param paths the files that were read, included ones first
 */
public record MonaFile(Problem problem, Span formula, Source source, List<Path> paths) {
  public static boolean isNamedSo(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".mona");
  }

  /** Reads a file and those that it includes, with some constants replaced. */
  public static MonaFile load(Path file, SpecFiles texts, Map<String, Long> replaced) {
    return Mistakes.orThrow(
        mistakes -> {
          Inclusion files = new Inclusion(texts, mistakes);
          files.add(file, Span.ofFile(file.toString()));
          Source source = files.sources.get(files.sources.size() - 1);
          if (!files.whole) {
            throw Mistake.consequence();
          }
          MonaProgram program = new MonaProgram(files.declarations, replaced, mistakes);
          Replacements.requireDeclared(
              replaced.keySet(), List.copyOf(program.constants), source, mistakes);
          Span formula =
              files.declarations.stream()
                  .filter(FormulaDeclarationContext.class::isInstance)
                  .map(Places::of)
                  .min(Comparator.comparing(place -> !place.source().equals(source)))
                  .orElseGet(() -> noFormula(files, source));
          mistakes.requireNone();
          return new MonaFile(MonaMeaning.of(program), formula, source, files.paths);
        });
  }

  /** MONA takes a file with declarations only for the formula true. */
  private static Span noFormula(Inclusion files, Source source) {
    if (files.declarations.stream().allMatch(ModeDeclarationContext.class::isInstance)) {
      throw new Mistake(
          Span.ofFile(source.name()),
          "this file has no formula",
          "a formula ends with a semicolon");
    }
    return Places.of(files.declarations.get(files.declarations.size() - 1));
  }

  /** Puts the declarations of included files in their places. */
  private static final class Inclusion {
    final List<DeclarationContext> declarations = new ArrayList<>();
    final List<Path> paths = new ArrayList<>();
    final List<Source> sources = new ArrayList<>();
    boolean whole = true;
    private final FileChain chain;
    private final Mistakes mistakes;

    Inclusion(SpecFiles texts, Mistakes mistakes) {
      this.chain = new FileChain(texts, "includes");
      this.mistakes = mistakes;
    }

    void add(Path path, Span mention) {
      chain.visit(
          path, mention, text -> add(path, new Source(path.toString(), text, MonaSyntax::oneLine)));
    }

    private void add(Path path, Source source) {
      Optional<List<DeclarationContext>> parsed = MonaSyntax.parse(source, mistakes);
      whole &= parsed.isPresent();
      for (DeclarationContext declaration : parsed.orElse(List.of())) {
        if (declaration instanceof IncludeDeclarationContext include) {
          include(path, include.path);
        } else {
          declarations.add(declaration);
        }
      }
      paths.add(path);
      sources.add(source);
    }

    private void include(Path includer, Token quoted) {
      String text = quoted.getText();
      Span mention = Places.of(quoted);
      try {
        add(FileChain.beside(includer, text.substring(1, text.length() - 1), mention), mention);
      } catch (Mistake mistake) {
        mistakes.add(mistake);
        whole = false;
      }
    }
  }
}
