package org.strobe.spec.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strobe.formula.Predicate;
import org.strobe.formula.Term;
import org.strobe.machine.Expression;
import org.strobe.mso.core.Expressibility;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Spelling;
import org.strobe.spec.parse.ParsedFile;
import org.strobe.spec.parse.Syntax;

/** All that the files of a spec declare. A file sees its own names and those of files before it. */
public final class Scope {
  public final Alphabet alphabet;
  public final Definitions<Long> constants;
  public final Definitions<Predicate> predicates;
  public final Definitions<Expression> languages;
  public final List<Declaration> automata = new ArrayList<>();

  private final Set<String> damagedNames = new HashSet<>();

  /**
   * Remembers the calls that it has found sound, while the files are read. Later questions must
   * leave nothing behind.
   */
  private @Nullable Expressibility logic = new Expressibility();

  private boolean incomplete;

  public Scope(List<ParsedFile> files, Alphabet alphabet, Mistakes mistakes) {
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
        languages.declare(language.name(), () -> languageReader.definition(language));
      }
      constants.readAll();
      predicates.readAll();
      int before = automata.size();
      languages.readAll();
      automata
          .subList(before, automata.size())
          .sort(Comparator.comparingInt(declaration -> declaration.span().start()));
    }
    logic = null;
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

  /** What tells whether the logic can say a formula. */
  Expressibility logic() {
    return logic == null ? new Expressibility() : logic;
  }

  /** The mistake of using a name that is not declared, unless an earlier error explains it. */
  Mistake unknown(Syntax.Name name, String cause, Collection<String> candidates, String help) {
    if (incomplete || damagedNames.contains(name.text())) {
      return Mistake.consequence();
    }
    return new Mistake(name.span(), cause, Spelling.didYouMean(name.text(), candidates, help));
  }
}
