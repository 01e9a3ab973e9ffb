package org.strobe.spec.resolve;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.graph.Domain;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Spelling;
import org.strobe.spec.parse.Syntax;

/**
 * The names in sight at one place: the parameters there, and what its file and those before it
 * declare.
 */
public final class Scope {
  private final Declarations declared;
  private final Reading reading;
  private final int file;
  private final Map<String, Long> parameters;

  Scope(Declarations declared, Reading reading, int file, Map<String, Long> parameters) {
    this.declared = declared;
    this.reading = reading;
    this.file = file;
    this.parameters = parameters;
  }

  Scope ofFile(int other) {
    return ofTemplate(other, Map.of());
  }

  Scope ofTemplate(int itsFile, Map<String, Long> arguments) {
    return new Scope(declared, reading, itsFile, arguments);
  }

  /** The same names, for a reading whose automata and instances are thrown away. */
  Scope apart() {
    return new Scope(declared, new Reading(reading.mistakes), file, parameters);
  }

  public Declarations declared() {
    return declared;
  }

  /** The automata that this reading has made so far. */
  public List<Declaration> automata() {
    return reading.automata;
  }

  Reading reading() {
    return reading;
  }

  int file() {
    return file;
  }

  Mistakes mistakes() {
    return reading.mistakes;
  }

  Alphabet alphabet() {
    return declared.alphabet();
  }

  Domain domain() {
    return declared.domain();
  }

  boolean hasConstant(String name) {
    return parameters.containsKey(name) || declared.constants.has(name, file);
  }

  long constant(Syntax.Name name) {
    Long argument = parameters.get(name.text());
    return argument != null ? argument : declared.constants.get(name);
  }

  List<String> constantNames() {
    return Stream.concat(parameters.keySet().stream(), declared.constants.names(file).stream())
        .toList();
  }

  boolean hasPredicate(String name) {
    return declared.predicates.has(name, file);
  }

  List<String> predicateNames() {
    return declared.predicates.names(file);
  }

  /** Reads a guard, or notes its mistake and gives {@code false}. */
  Formula guard(Syntax syntax, Variables variables) {
    return mistakes()
        .attempt(() -> FormulaReader.guard(syntax, variables, this))
        .orElse(Formula.FALSE);
  }

  static void requireConstantName(Syntax.Name name) {
    if (name.text().equals(Term.X.name()) || name.text().equals(Term.X_NEXT.name())) {
      throw Mistake.ofName(
          name.span(),
          name.text() + " stands for a value in guards, and cannot be a constant",
          "choose another name");
    }
  }

  /** The mistake of using a name that is not declared, unless an earlier error explains it. */
  Mistake unknown(Syntax.Name name, String cause, Collection<String> candidates, String help) {
    if (declared.incomplete || declared.damagedNames.contains(name.text())) {
      return Mistake.consequence();
    }
    return Mistake.ofName(name.span(), cause, Spelling.didYouMean(name.text(), candidates, help));
  }
}
