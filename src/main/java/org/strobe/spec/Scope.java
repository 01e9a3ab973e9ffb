package org.strobe.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.strobe.machine.Expression;
import org.strobe.mso.Expressibility;
import org.strobe.mso.Predicate;
import org.strobe.mso.Term;

/** All that the files of a spec declare. A file sees its own names and those of files before it. */
final class Scope {
  final Alphabet alphabet;
  final Definitions<Long> constants;
  final Definitions<Predicate> predicates;
  final Definitions<Expression> languages;
  final List<Declaration> automata = new ArrayList<>();

  private final Set<String> damagedNames = new HashSet<>();
  private final Expressibility logic = new Expressibility();
  private boolean incomplete;

  Scope(List<ParsedFile> files, Alphabet alphabet, Mistakes mistakes) {
    this.alphabet = alphabet;
    constants = new Definitions<>("constant", false, mistakes);
    predicates = new Definitions<>("predicate", true, mistakes);
    languages = new Definitions<>("let", true, mistakes);
    LanguageReader languageReader = new LanguageReader(this, mistakes);
    for (ParsedFile file : files) {
      damagedNames.addAll(file.damagedNames);
      incomplete |= file.incomplete;
      for (ParsedFile.Definition constant : file.constants) {
        constants.declare(constant.name(), () -> constant(constant));
      }
      for (ParsedFile.Definition predicate : file.predicates) {
        predicates.declare(predicate.name(), () -> FormulaReader.predicate(predicate, this));
      }
      for (ParsedFile.LanguageDefinition language : file.languages) {
        languages.declare(language.name(), () -> language.reading().apply(languageReader));
      }
      constants.readAll();
      predicates.readAll();
      int before = automata.size();
      languages.readAll();
      automata
          .subList(before, automata.size())
          .sort(Comparator.comparingInt(declaration -> declaration.span().start()));
    }
  }

  private long constant(ParsedFile.Definition constant) {
    String name = constant.name().text();
    if (name.equals(Term.X.name()) || name.equals(Term.X_NEXT.name())) {
      throw new Mistake(
          constant.name().span(),
          name + " stands for a value in guards, and cannot be a constant",
          "choose another name");
    }
    return TermReader.constant(constant.body(), this);
  }

  /** Asks the one checker of this spec, which remembers the calls that it has seen. */
  synchronized Optional<Expressibility.Problem> problem(
      Function<Expressibility, Optional<Expressibility.Problem>> question) {
    return question.apply(logic);
  }

  /** The mistake of using a name that is not declared, unless an earlier error explains it. */
  Mistake unknown(Syntax.Name name, String cause, Collection<String> candidates, String help) {
    if (incomplete || damagedNames.contains(name.text())) {
      return Mistake.consequence();
    }
    return new Mistake(name.span(), cause, Spelling.didYouMean(name.text(), candidates, help));
  }
}
