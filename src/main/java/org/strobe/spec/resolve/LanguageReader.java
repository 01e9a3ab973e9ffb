package org.strobe.spec.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.strobe.machine.Expression;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Spelling;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser.ComplementContext;
import org.strobe.spec.grammar.StrobeParser.IntersectionContext;
import org.strobe.spec.grammar.StrobeParser.LanguageContext;
import org.strobe.spec.parse.Labels;
import org.strobe.spec.parse.ParsedFile;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.ReadingLimits;
import org.strobe.spec.parse.Syntax;

/** Reads automata, patterns and their Boolean combinations. */
public final class LanguageReader {
  private final Scope scope;
  private final Mistakes mistakes;
  private final Guards guards;

  public LanguageReader(Scope scope, Mistakes mistakes) {
    this.scope = scope;
    this.mistakes = mistakes;
    this.guards = new Guards(scope);
  }

  Expression definition(ParsedFile.LanguageDefinition definition) {
    if (definition instanceof ParsedFile.AutomatonDefinition automaton) {
      return declared(AutomatonReader.read(automaton.draft(), scope, guards, mistakes));
    } else if (definition instanceof ParsedFile.PatternDefinition pattern) {
      return declared(PatternReader.read(pattern.statement(), scope, guards, mistakes));
    }
    return new Expression.Named(
        definition.name().text(), language(((ParsedFile.LetDefinition) definition).body()));
  }

  private Expression declared(Declaration declaration) {
    scope.automata.add(declaration);
    return new Expression.Leaf(declaration.automaton());
  }

  /** A run of equal operators becomes one node, so only their alternation nests. */
  public Expression language(LanguageContext language) {
    List<Expression> parts = all(language.parts, this::intersection);
    Expression result = parts.get(0);
    int depth = 0;
    int next = 1;
    while (next < parts.size()) {
      boolean minus = isMinus(language, next);
      List<Expression> run = new ArrayList<>(minus ? List.of() : List.of(result));
      while (next < parts.size() && isMinus(language, next) == minus) {
        run.add(parts.get(next++));
      }
      Expression union = run.size() == 1 ? run.get(0) : new Expression.Union(run);
      result = minus ? new Expression.Difference(result, union) : union;
      if (++depth > ReadingLimits.NESTING) {
        throw ReadingLimits.tooDeep(Places.of(language), "unions and differences");
      }
    }
    return result;
  }

  private static boolean isMinus(LanguageContext language, int part) {
    return language.operators.get(part - 1).getType() == StrobeLexer.MINUS;
  }

  private Expression intersection(IntersectionContext intersection) {
    List<Expression> parts = all(intersection.parts, this::complement);
    return parts.size() == 1 ? parts.get(0) : new Expression.Intersection(parts);
  }

  /** Reads every part, so that each one's mistake is reported. */
  <T> List<Expression> all(List<T> parts, Function<T, Expression> reading) {
    List<Expression> read = new ArrayList<>();
    parts.forEach(part -> mistakes.attempt(() -> reading.apply(part)).ifPresent(read::add));
    if (read.size() < parts.size()) {
      throw Mistake.consequence();
    }
    return read;
  }

  private Expression complement(ComplementContext complement) {
    Expression result =
        complement.id == null ? language(complement.group) : named(Labels.name(complement.id));
    for (int i = 0; i < complement.bangs.size(); i++) {
      result = new Expression.Complement(result, scope.alphabet.letters());
    }
    return result;
  }

  private Expression named(Syntax.Name name) {
    if (!scope.languages.has(name.text())) {
      Set<String> known = scope.languages.names();
      throw scope.unknown(
          name,
          "there is no automaton, pattern or let named " + name.span().brief(),
          known,
          known.isEmpty() ? "" : "the spec declares " + Spelling.some(known));
    }
    return scope.languages.get(name);
  }
}
