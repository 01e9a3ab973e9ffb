package org.strobe.spec.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.strobe.formula.Formula;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.Question;
import org.strobe.machine.Semantics;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.source.Spelling;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser.FormulaClaimContext;
import org.strobe.spec.grammar.StrobeParser.LanguageClaimContext;
import org.strobe.spec.grammar.StrobeParser.LanguageContext;
import org.strobe.spec.grammar.StrobeParser.QuestionContext;
import org.strobe.spec.grammar.StrobeParser.RelationClaimContext;
import org.strobe.spec.parse.Labels;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.Precedence;
import org.strobe.spec.parse.Syntax;

/** Reads checks, and refuses those that their semantics cannot answer. */
public final class QueryReader {
  private static final List<String> SEMANTICS = List.of("observability", "visibly", "classical");

  private final Scope scope;
  private final LanguageReader languages;

  public QueryReader(Scope scope) {
    this.scope = scope;
    this.languages = new LanguageReader(scope);
  }

  /** The span is that of the whole statement. */
  public Query read(QuestionContext written, Span span) {
    List<LanguageContext> operands = new ArrayList<>();
    Question question;
    if (written.body instanceof FormulaClaimContext claim) {
      question = aboutFormula(claim, written);
    } else if (written.body instanceof LanguageClaimContext claim) {
      operands.add(claim.subject);
      question = aboutLanguage(claim, semantics(written));
    } else {
      RelationClaimContext claim = (RelationClaimContext) written.body;
      operands.add(claim.subject);
      Optional.ofNullable(claim.other).ifPresent(operands::add);
      question =
          claim.other == null
              ? membership(claim, semantics(written))
              : comparison(claim, semantics(written));
    }
    if (written.negations.size() % 2 == 1) {
      question = new Question.Not(question);
    }
    List<String> names = operands.stream().map(operand -> Places.of(operand).oneLine()).toList();
    return new Query(
        span, Places.of(written).oneLine(), question, names, scope.mistakes().takeWarnings());
  }

  private Question aboutFormula(FormulaClaimContext claim, QuestionContext written) {
    if (written.semantics != null) {
      throw new Mistake(
          Places.of(written.semantics),
          "a formula means the same under every semantics",
          "leave out under, which is for questions about automata");
    }
    Formula formula = FormulaReader.read(Precedence.of(claim.formula), Variables.any(), scope);
    return claim.kind.getType() == StrobeLexer.VALID
        ? new Question.Valid(formula, scope.domain().lowest())
        : new Question.Satisfiable(formula, scope.domain().lowest());
  }

  private Question aboutLanguage(LanguageClaimContext claim, Semantics semantics) {
    Expression language = operand(claim.subject, semantics);
    if (claim.kind.getType() == StrobeLexer.EMPTY) {
      return new Question.Empty(language, semantics);
    }
    if (semantics == Semantics.CLASSICAL) {
      throw undecidable(Places.of(claim), "universality is");
    }
    return new Question.Universal(language, scope.alphabet().letters(), semantics);
  }

  private Question membership(RelationClaimContext claim, Semantics semantics) {
    Expression language = operand(claim.subject, semantics);
    DataWord word = WordReader.read(claim.given, semantics, scope);
    Question accepts = new Question.Accepts(language, word, semantics);
    return claim.relation.getType() == StrobeLexer.ACCEPTS ? accepts : new Question.Not(accepts);
  }

  private Question comparison(RelationClaimContext claim, Semantics semantics) {
    int relation = claim.relation.getType();
    if (semantics == Semantics.CLASSICAL) {
      String what = relation == StrobeLexer.SAME ? "equivalence is" : "inclusion is";
      throw undecidable(Places.of(claim), what);
    }
    List<Expression> sides =
        languages.all(List.of(claim.subject, claim.other), side -> operand(side, semantics));
    Question.Containment containment =
        switch (relation) {
          case StrobeLexer.SAME -> Question.Containment.EQUAL;
          case StrobeLexer.AT_MOST -> Question.Containment.SUBSET;
          default -> Question.Containment.SUPERSET;
        };
    return new Question.Compare(sides.get(0), containment, sides.get(1), semantics);
  }

  private static Semantics semantics(QuestionContext written) {
    if (written.semantics == null) {
      return Semantics.OBSERVABILITY;
    }
    Syntax.Name name = Labels.name(written.semantics);
    if (!SEMANTICS.contains(name.text())) {
      throw new Mistake(
          name.span(),
          "there is no semantics named " + name.span().brief(),
          Spelling.didYouMean(name.text(), SEMANTICS, "choose from " + Spelling.some(SEMANTICS)));
    }
    return Semantics.valueOf(name.text().toUpperCase(Locale.ROOT));
  }

  private Expression operand(LanguageContext written, Semantics semantics) {
    Expression language = languages.language(written);
    if (semantics != Semantics.OBSERVABILITY) {
      Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      requireSupported(language, semantics, Places.of(written), seen);
    }
    return language;
  }

  private static void requireSupported(
      Expression language, Semantics semantics, Span span, Set<Expression> seen) {
    if (!seen.add(language)) {
      return;
    }
    List<Expression> parts = List.of();
    if (language instanceof Expression.Leaf leaf) {
      if (semantics == Semantics.VISIBLY && leaf.automaton() instanceof StrongAutomaton strong) {
        throw new Mistake(
            span,
            Span.brief(strong.name()) + " is a strong automaton, and has no moves to show",
            "under visibly is for ocas; strobe translate --to oca makes one");
      }
    } else if (language instanceof Expression.Named named) {
      parts = List.of(named.definition());
    } else if (language instanceof Expression.Union union) {
      parts = union.operands();
    } else if (semantics == Semantics.CLASSICAL) {
      throw undecidable(span, "questions about !, & and - are");
    } else if (language instanceof Expression.Intersection intersection) {
      parts = intersection.operands();
    } else if (language instanceof Expression.Complement complement) {
      parts = List.of(complement.operand());
    } else if (language instanceof Expression.Difference difference) {
      parts = List.of(difference.left(), difference.right());
    }
    parts.forEach(part -> requireSupported(part, semantics, span, seen));
  }

  private static Mistake undecidable(Span span, String what) {
    return new Mistake(
        span,
        what + " undecidable under classical, where a word hides the counter",
        "every question is decidable under observability, the default, and under visibly");
  }
}
