package org.strobe.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.strobe.formula.Formula;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.Semantics;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Mistakes;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.spec.grammar.StrobeParser;
import org.strobe.spec.grammar.StrobeParser.CheckStatementContext;
import org.strobe.spec.grammar.StrobeParser.ExpressionContext;
import org.strobe.spec.grammar.StrobeParser.QuestionContext;
import org.strobe.spec.grammar.StrobeParser.WordContext;
import org.strobe.spec.parse.FileParser;
import org.strobe.spec.parse.Imports;
import org.strobe.spec.parse.ParsedFile;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.Precedence;
import org.strobe.spec.parse.ReadingLimits;
import org.strobe.spec.parse.SpecFiles;
import org.strobe.spec.parse.SyntaxErrors;
import org.strobe.spec.parse.UsedLetters;
import org.strobe.spec.resolve.Alphabet;
import org.strobe.spec.resolve.Declaration;
import org.strobe.spec.resolve.FormulaReader;
import org.strobe.spec.resolve.LanguageReader;
import org.strobe.spec.resolve.Query;
import org.strobe.spec.resolve.QueryReader;
import org.strobe.spec.resolve.Scope;
import org.strobe.spec.resolve.Variables;
import org.strobe.spec.resolve.WordReader;

/**
 * A spec that has been read without errors. Immutable, and safe across threads.
 *
 * <p>Whatever reads text throws {@link InvalidSpecException}, and recurses as deep as the text
 * nests. The {@code origin} of a text is the name that messages give it.
 */
public final class Specification {
  private final List<Source> sources;
  private final List<Path> paths;
  private final Scope scope;
  private final List<Query> queries;

  private Specification(List<ParsedFile> files, Collection<String> alsoUsed, Mistakes mistakes) {
    sources = files.stream().map(file -> file.source).toList();
    paths = files.stream().flatMap(file -> file.path.stream()).toList();
    scope = new Scope(files, Alphabet.of(files, alsoUsed, mistakes), mistakes);
    QueryReader reader = new QueryReader(scope, mistakes);
    List<Query> read = new ArrayList<>();
    for (CheckStatementContext check : files.get(files.size() - 1).checks) {
      mistakes.attempt(() -> reader.read(check.body, Places.of(check))).ifPresent(read::add);
    }
    queries = List.copyOf(read);
  }

  /** Reads a file and those that it imports. */
  public static Specification load(Path file, SpecFiles files) {
    return Mistakes.orThrow(
        mistakes -> new Specification(Imports.ofFile(file, files, mistakes), List.of(), mistakes));
  }

  /** Reads a text and no file: an {@code import} in it is an error. */
  public static Specification parse(String origin, String text) {
    return Mistakes.orThrow(
        mistakes ->
            new Specification(Imports.ofText(source(origin, text), mistakes), List.of(), mistakes));
  }

  /** The source that was asked for, as opposed to those that it imports. */
  public Source source() {
    return sources.get(sources.size() - 1);
  }

  /** The files that were read, imported ones first. */
  public List<Path> files() {
    return paths;
  }

  private static Source source(String origin, String text) {
    if (text.length() > ReadingLimits.FILE_BYTES) {
      throw SpecFiles.tooLarge(Span.ofFile(origin), "this text");
    }
    return Places.source(origin, text);
  }

  /** In the order of declaration, or else of first use. */
  public List<String> alphabet() {
    return scope.alphabet.letters();
  }

  /** The checks of the main source. */
  public List<Query> queries() {
    return queries;
  }

  /** Every {@code strong}, {@code oca} and {@code pattern}, imported ones first. */
  public List<Declaration> automata() {
    return Collections.unmodifiableList(scope.automata);
  }

  /** The names of the automata, patterns and lets, in the order of declaration. */
  public List<String> languageNames() {
    return List.copyOf(scope.languages.names());
  }

  /** The names of all languages, predicates and constants. */
  public Set<String> declaredNames() {
    Set<String> names = new LinkedHashSet<>(scope.languages.names());
    names.addAll(scope.predicates.names());
    names.addAll(scope.constants.names());
    return Collections.unmodifiableSet(names);
  }

  /** Reads a language, such as {@code A & !B}. */
  public Expression expression(String origin, String text) {
    return Mistakes.orThrow(
        mistakes ->
            new LanguageReader(scope, mistakes)
                .language(SyntaxErrors.parseAll(source(origin, text), StrobeParser::language)));
  }

  /** Reads a formula whose free variables are among x and x'. */
  public Formula relation(String origin, String text) {
    return formula(origin, text, Variables.ofRelation());
  }

  /** Reads a formula in which any variable may be free. */
  public Formula formula(String origin, String text) {
    return formula(origin, text, Variables.any());
  }

  private Formula formula(String origin, String text, Variables variables) {
    return Mistakes.orThrow(
        mistakes -> {
          ExpressionContext written =
              SyntaxErrors.parseAll(source(origin, text), StrobeParser::expression);
          return FormulaReader.read(Precedence.of(written), variables, scope);
        });
  }

  /** Reads a word, with its brackets. */
  public DataWord word(String origin, String text, Semantics semantics) {
    return Mistakes.orThrow(
        mistakes -> {
          WordContext written = SyntaxErrors.parseAll(source(origin, text), StrobeParser::word);
          Map<String, Span> used = new LinkedHashMap<>();
          UsedLetters.collect(written, used);
          if (scope.alphabet.declared()) {
            scope.alphabet.requireAll(used, mistakes);
          }
          return WordReader.read(written, semantics, scope);
        });
  }

  /**
   * Reads a check, with or without the word {@code check}, as if it stood at the end of the spec.
   */
  public Query query(String origin, String text) {
    return Mistakes.orThrow(
        mistakes -> {
          QuestionContext written =
              SyntaxErrors.parseAll(source(origin, text), SyntaxErrors::question);
          Map<String, Span> used = new LinkedHashMap<>();
          UsedLetters.collect(written, used);
          return new QueryReader(scopeWith(used, mistakes), mistakes)
              .read(written, Places.of(written));
        });
  }

  /**
   * A new letter widens an undeclared alphabet, and so every {@code *}, {@code .} and {@code !}.
   */
  private Scope scopeWith(Map<String, Span> used, Mistakes mistakes) {
    if (scope.alphabet.declared()) {
      scope.alphabet.requireAll(used, mistakes);
    } else if (!new HashSet<>(alphabet()).containsAll(used.keySet())) {
      List<ParsedFile> files =
          sources.stream()
              .map(each -> FileParser.parse(each, each.equals(source()), mistakes))
              .toList();
      return new Specification(files, used.keySet(), mistakes).scope;
    }
    return scope;
  }
}
