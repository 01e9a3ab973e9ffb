package org.strobe.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.Question;
import org.strobe.machine.Semantics;
import org.strobe.mona.MonaFile;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Message;
import org.strobe.source.Mistakes;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.source.Unicode;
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
import org.strobe.spec.resolve.Declaration;
import org.strobe.spec.resolve.Declarations;
import org.strobe.spec.resolve.EventOptions;
import org.strobe.spec.resolve.FormulaReader;
import org.strobe.spec.resolve.LanguageReader;
import org.strobe.spec.resolve.MonitorDeclaration;
import org.strobe.spec.resolve.Query;
import org.strobe.spec.resolve.QueryReader;
import org.strobe.spec.resolve.Scope;
import org.strobe.spec.resolve.TermReader;
import org.strobe.spec.resolve.Variables;
import org.strobe.spec.resolve.WordReader;

/**
 * A spec that has been read without errors. Immutable, and safe across threads.
 *
 * <p>Whatever reads text throws {@link InvalidSpecException}, and recurses as deep as the text
 * nests. The {@code origin} of a text is the name that messages give it.
 */
public final class Specification {
  private final Source source;

  /** The texts in the spec language, imported ones first. */
  private final List<Source> sources;

  private final List<Path> paths;
  private final Map<String, Long> replaced;
  private final Declarations declared;
  private final List<Declaration> automata;
  private final List<Message> warnings;
  private final List<Query> queries;

  private Specification(
      List<ParsedFile> files,
      Collection<String> alsoUsed,
      Map<String, Long> replaced,
      Mistakes mistakes) {
    this.replaced = Map.copyOf(replaced);
    sources = files.stream().map(file -> file.source).toList();
    source = sources.get(sources.size() - 1);
    paths = files.stream().flatMap(file -> file.path.stream()).toList();
    Scope scope = Declarations.read(files, alsoUsed, replaced, mistakes);
    declared = scope.declared();
    List<Message> found = new ArrayList<>(mistakes.takeWarnings());
    QueryReader reader = new QueryReader(scope);
    List<Query> read = new ArrayList<>();
    for (CheckStatementContext check : files.get(files.size() - 1).checks) {
      mistakes.attempt(() -> reader.read(check.body, Places.of(check))).ifPresent(read::add);
    }
    queries = List.copyOf(read);
    queries.forEach(query -> found.addAll(query.warnings()));
    warnings = found.stream().distinct().toList();
    automata = List.copyOf(scope.automata());
  }

  /** A MONA file declares nothing that a spec could use, and has two checks. */
  private Specification(MonaFile file, Specification blank) {
    source = file.source();
    paths = file.paths();
    sources = blank.sources;
    replaced = Map.of();
    declared = blank.declared;
    automata = List.of();
    warnings = List.of();
    queries =
        List.of(
            new Query(
                file.formula(),
                "valid",
                new Question.Posed(file.problem(), true),
                List.of(),
                List.of()),
            new Query(
                file.formula(),
                "satisfiable",
                new Question.Posed(file.problem(), false),
                List.of(),
                List.of()));
  }

  /**
   * Reads a file and those that it imports, with some constants replaced. One named *.mona is
   * MONA's.
   */
  public static Specification load(Path file, SpecFiles files, Map<String, Long> replaced) {
    if (MonaFile.isNamedSo(file)) {
      return new Specification(MonaFile.load(file, files, replaced), parse(file.toString(), ""));
    }
    return Mistakes.orThrow(
        mistakes ->
            new Specification(
                Imports.ofFile(file, files, mistakes), List.of(), replaced, mistakes));
  }

  /** Reads a text and no file: an {@code import} in it is an error. */
  public static Specification parse(String origin, String text, Map<String, Long> replaced) {
    return Mistakes.orThrow(
        mistakes ->
            new Specification(
                Imports.ofText(source(origin, text), mistakes), List.of(), replaced, mistakes));
  }

  public static Specification parse(String origin, String text) {
    return parse(origin, text, Map.of());
  }

  public Domain domain() {
    return declared.domain();
  }

  /** What is doubtful in the text itself, the checks included. */
  public List<Message> warnings() {
    return warnings;
  }

  /** The declared constants with their values, in order. */
  public Map<String, Long> constants() {
    return declared.constantValues();
  }

  /** Reads a constant expression. */
  public long constant(String origin, String text) {
    return Mistakes.orThrow(
        mistakes ->
            TermReader.constant(
                Precedence.of(
                    SyntaxErrors.parseAll(source(origin, text), StrobeParser::expression)),
                declared.scope(mistakes)));
  }

  /** The source that was asked for, as opposed to those that it imports. */
  public Source source() {
    return source;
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

  /**
   * In the order of declaration, or else of first use, and then the stand-in of an open alphabet.
   */
  public List<String> alphabet() {
    return declared.alphabet().letters();
  }

  /** The checks of the main source. */
  public List<Query> queries() {
    return queries;
  }

  /**
   * Every {@code strong}, {@code oca} and {@code pattern}, imported ones first, and each instance
   * that the spec makes of one with parameters.
   */
  public List<Declaration> automata() {
    return automata;
  }

  /**
   * The names of the automata, patterns and lets that take no arguments, in the order of
   * declaration.
   */
  public List<String> languageNames() {
    return declared.languageNames();
  }

  /** The names of all languages, predicates and constants. */
  public Set<String> declaredNames() {
    return declared.names();
  }

  /** Reads a language, such as {@code A & !B}. */
  public Expression expression(String origin, String text) {
    return Mistakes.orThrow(
        mistakes ->
            new LanguageReader(declared.scope(mistakes))
                .language(SyntaxErrors.parseAll(source(origin, text), StrobeParser::language)));
  }

  public List<String> monitorNames() {
    return declared.monitorNames();
  }

  /**
   * The monitor that one of the texts names, if it stands alone, or else one that expects each as a
   * language. Options complete it, and its lines hold their keys.
   */
  public MonitorDeclaration monitor(String origin, List<String> texts, EventOptions options) {
    return Mistakes.orThrow(
        mistakes -> {
          Scope scope = declared.scope(mistakes);
          MonitorDeclaration named =
              declared
                  .monitor(Unicode.normalize(texts.get(0).strip()))
                  .filter(found -> texts.size() == 1)
                  .orElseGet(
                      () ->
                          new MonitorDeclaration(
                              List.of(),
                              List.of(),
                              texts.stream()
                                  .map(
                                      text ->
                                          MonitorDeclaration.expectation(
                                              SyntaxErrors.parseAll(
                                                  source(origin, text), StrobeParser::language),
                                              scope))
                                  .toList()));
          return new MonitorDeclaration(List.of(), options.complete(named, scope), named.rules());
        });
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
          return FormulaReader.read(Precedence.of(written), variables, declared.scope(mistakes));
        });
  }

  /** Reads a word, with its brackets. */
  public DataWord word(String origin, String text, Semantics semantics) {
    return Mistakes.orThrow(
        mistakes -> {
          WordContext written = SyntaxErrors.parseAll(source(origin, text), StrobeParser::word);
          Map<String, Span> used = new LinkedHashMap<>();
          UsedLetters.collect(written, used::putIfAbsent);
          if (declared.alphabet().declared()) {
            declared.alphabet().requireAll(used, mistakes);
          }
          return WordReader.read(written, semantics, declared.scope(mistakes));
        });
  }

  /**
   * Reads a check, with or without the word {@code check}, as if it stood at the end of the spec.
   * Of a MONA file's two, either may be named.
   */
  public Query query(String origin, String text) {
    for (Query query : queries) {
      if (query.question() instanceof Question.Posed && query.text().equals(text.strip())) {
        return query;
      }
    }
    return Mistakes.orThrow(
        mistakes -> {
          QuestionContext written =
              SyntaxErrors.parseAll(source(origin, text), SyntaxErrors::question);
          Map<String, Span> used = new LinkedHashMap<>();
          UsedLetters.collect(written, used::putIfAbsent);
          return new QueryReader(declaredWith(used, mistakes).scope(mistakes))
              .read(written, Places.of(written));
        });
  }

  /**
   * A new letter widens an undeclared alphabet, and so every {@code *}, {@code .} and {@code !}.
   */
  private Declarations declaredWith(Map<String, Span> used, Mistakes mistakes) {
    if (declared.alphabet().declared()) {
      declared.alphabet().requireAll(used, mistakes);
    } else if (!new HashSet<>(alphabet()).containsAll(used.keySet())) {
      List<ParsedFile> files =
          sources.stream()
              .map(
                  each ->
                      FileParser.parse(
                          each, each.equals(sources.get(sources.size() - 1)), mistakes))
              .toList();
      return new Specification(files, used.keySet(), replaced, mistakes).declared;
    }
    return declared;
  }
}
