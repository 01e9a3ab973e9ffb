package org.strobe.spec.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.spec.grammar.StrobeParser.CheckStatementContext;
import org.strobe.spec.grammar.StrobeParser.ClauseContext;
import org.strobe.spec.grammar.StrobeParser.LanguageContext;
import org.strobe.spec.grammar.StrobeParser.PatternStatementContext;

/** The statements of one file, sorted by kind, with no name looked up yet. */
public final class ParsedFile {
  /** A {@code const}, or a {@code pred} with its parameters. */
  public record Definition(Syntax.Name name, List<Syntax.Name> parameters, Syntax body) {}

  /** A {@code strong}, {@code oca}, {@code pattern} or {@code let}. */
  public sealed interface LanguageDefinition {
    Syntax.Name name();

    List<Syntax.Name> parameters();
  }

  /** A {@code strong} or an {@code oca}. */
  public record AutomatonDefinition(
      Syntax.Name name, List<Syntax.Name> parameters, AutomatonDraft draft)
      implements LanguageDefinition {}

  /** A {@code pattern}. */
  public record PatternDefinition(
      Syntax.Name name, List<Syntax.Name> parameters, PatternStatementContext statement)
      implements LanguageDefinition {}

  /** A {@code let}. */
  public record LetDefinition(Syntax.Name name, List<Syntax.Name> parameters, LanguageContext body)
      implements LanguageDefinition {}

  /** A {@code monitor}. {@code damaged} says that a clause could not be parsed. */
  public record MonitorDefinition(Syntax.Name name, List<ClauseContext> clauses, boolean damaged) {}

  public final Source source;
  final List<Syntax.Name> imports = new ArrayList<>();
  public final Set<String> declaredLetters = new LinkedHashSet<>();
  public final Map<String, Span> usedLetters = new LinkedHashMap<>();

  /** Those of the used letters that are not only in words. */
  public final Map<String, Span> lettersOfLanguages = new LinkedHashMap<>();

  public final Set<String> transients = new LinkedHashSet<>();
  public final List<Syntax> lowestValues = new ArrayList<>();
  public boolean opensAlphabet;
  public final List<Definition> constants = new ArrayList<>();
  public final List<Definition> predicates = new ArrayList<>();
  public final List<LanguageDefinition> languages = new ArrayList<>();
  public final List<MonitorDefinition> monitors = new ArrayList<>();
  public final List<CheckStatementContext> checks = new ArrayList<>();

  /** Names whose declarations could not be parsed, so that their uses are no further errors. */
  public final Set<String> damagedNames = new HashSet<>();

  /** Whether a syntax error or a failed import may hide declarations of any name or letter. */
  public boolean incomplete;

  /** Where it was read from, unless it is a text. */
  public Optional<Path> path = Optional.empty();

  ParsedFile(Source source) {
    this.source = source;
  }

  void useInLanguage(String letter, Span place) {
    usedLetters.putIfAbsent(letter, place);
    lettersOfLanguages.putIfAbsent(letter, place);
  }
}
