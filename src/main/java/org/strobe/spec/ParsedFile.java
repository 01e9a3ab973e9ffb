package org.strobe.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.strobe.machine.Expression;
import org.strobe.spec.grammar.StrobeParser.CheckStatementContext;

/** The statements of one file, sorted by kind, with no name looked up yet. */
final class ParsedFile {
  /** A {@code const}, or a {@code pred} with its parameters. */
  record Definition(Syntax.Name name, List<Syntax.Name> parameters, Syntax body) {}

  /** A {@code strong}, {@code oca}, {@code pattern} or {@code let}, and how to read it. */
  record LanguageDefinition(Syntax.Name name, Function<LanguageReader, Expression> reading) {}

  final Source source;
  final List<Syntax.Name> imports = new ArrayList<>();
  final Set<String> declaredLetters = new LinkedHashSet<>();
  final Map<String, Span> usedLetters = new LinkedHashMap<>();
  final List<Definition> constants = new ArrayList<>();
  final List<Definition> predicates = new ArrayList<>();
  final List<LanguageDefinition> languages = new ArrayList<>();
  final List<CheckStatementContext> checks = new ArrayList<>();

  /** Names whose declarations could not be parsed, so that their uses are no further errors. */
  final Set<String> damagedNames = new HashSet<>();

  /** Whether a syntax error or a failed import may hide declarations of any name or letter. */
  boolean incomplete;

  ParsedFile(Source source) {
    this.source = source;
  }
}
