package org.strobe.spec.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.strobe.formula.Formula;
import org.strobe.machine.Expression;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Span;
import org.strobe.source.Spelling;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser.ComplementContext;
import org.strobe.spec.grammar.StrobeParser.IntersectionContext;
import org.strobe.spec.grammar.StrobeParser.LanguageContext;
import org.strobe.spec.parse.Labels;
import org.strobe.spec.parse.ParsedFile;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.Precedence;
import org.strobe.spec.parse.ReadingLimits;
import org.strobe.spec.parse.Syntax;

/** Reads automata, patterns and their Boolean combinations. */
public final class LanguageReader {
  private final Scope scope;
  private final Mistakes mistakes;

  public LanguageReader(Scope scope) {
    this.scope = scope;
    this.mistakes = scope.mistakes();
  }

  /** The name is the declared one, with the arguments if there are any. */
  Expression definition(ParsedFile.LanguageDefinition definition, String name) {
    if (definition instanceof ParsedFile.AutomatonDefinition automaton) {
      return declared(AutomatonReader.read(automaton.draft(), name, scope));
    } else if (definition instanceof ParsedFile.PatternDefinition pattern) {
      return declared(PatternReader.read(pattern.statement(), name, scope));
    }
    return new Expression.Named(name, language(((ParsedFile.LetDefinition) definition).body()));
  }

  private Expression declared(Declaration declaration) {
    scope.automata().add(declaration);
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
        complement.group != null
            ? language(complement.group)
            : complement.every != null ? every(complement) : named(complement);
    for (int i = 0; i < complement.bangs.size(); i++) {
      result = new Expression.Complement(result, scope.alphabet().letters());
    }
    return result;
  }

  private Expression every(ComplementContext written) {
    String word = written.every.getText();
    String name = word + "[" + Places.of(written.guard).brief() + "]";
    Formula guard = scope.guard(Precedence.of(written.guard), Variables.ofGuard());
    List<String> letters = scope.alphabet().letters();
    return new Expression.Leaf(
        word.equals("always")
            ? StrongAutomaton.always(name, letters, guard, scope.domain())
            : StrongAutomaton.steps(name, letters, guard, scope.domain()));
  }

  private Expression named(ComplementContext written) {
    Token token = written.plain != null ? written.plain : written.stop;
    Syntax.Name name = new Syntax.Name(Places.of(token), Labels.of(token));
    Definitions<Declarations.Language> languages = scope.declared().languages;
    if (!languages.has(name.text(), scope.file())) {
      List<String> known = languages.names(scope.file());
      List<String> monitors = scope.declared().monitors.names(scope.file());
      if (monitors.contains(name.text())) {
        throw new Mistake(
            name.span(),
            name.span().brief() + " is a monitor, and no language",
            "strobe monitor runs it, by its name alone");
      }
      List<String> all = Stream.concat(known.stream(), monitors.stream()).toList();
      String help =
          name.text().matches("always|steps")
              ? "the guard goes in square brackets, as in " + name.text() + "[x' > 0]"
              : all.isEmpty() ? "" : "the spec declares " + Spelling.some(all);
      throw scope.unknown(
          name, "there is no automaton, pattern or let named " + name.span().brief(), all, help);
    }
    Declarations.Language language = languages.get(name);
    List<String> parameters =
        language.definition().parameters().stream().map(Syntax.Name::text).toList();
    if (parameters.size() != written.arguments.size()) {
      throw Mistake.ofName(
          name.span().through(Places.of(written.stop)),
          name.span().brief()
              + " takes "
              + parameters.size()
              + (parameters.size() == 1 ? " argument" : " arguments")
              + ", not "
              + written.arguments.size(),
          parameters.isEmpty()
              ? ""
              : "it is declared as "
                  + Span.brief(name.text() + "(" + String.join(", ", parameters) + ")"));
    }
    return language
        .ready()
        .orElseGet(
            () ->
                Templates.instance(
                    language,
                    name,
                    written.arguments.stream()
                        .map(argument -> TermReader.constant(Precedence.of(argument), scope))
                        .toList(),
                    scope));
  }
}
