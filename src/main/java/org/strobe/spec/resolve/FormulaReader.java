package org.strobe.spec.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.formula.Predicate;
import org.strobe.formula.Term;
import org.strobe.mso.linear.Expressibility;
import org.strobe.mso.linear.Flaw;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.spec.parse.ParsedFile;
import org.strobe.spec.parse.Syntax;
import org.strobe.spec.parse.Syntax.Level;

/** Reads formulas, and refuses what the logic cannot say. */
public final class FormulaReader {
  private final Variables variables;
  private final Scope scope;
  private final TermReader terms;
  private final AtomReader atoms;

  private FormulaReader(Variables variables, Scope scope) {
    this.variables = variables;
    this.scope = scope;
    this.terms = new TermReader(variables, scope, this::formula);
    this.atoms = new AtomReader(variables, scope, terms);
  }

  public static Formula read(Syntax syntax, Variables variables, Scope scope) {
    FormulaReader reader = new FormulaReader(variables, scope);
    Formula formula = reader.formula(syntax);
    reader.examine(formula, syntax);
    return formula;
  }

  /**
   * Gives one object for all guards of the same structure. Large automata repeat theirs, so one
   * that was found plain is not examined again.
   */
  static Formula guard(Syntax syntax, Variables variables, Scope scope) {
    FormulaReader reader = new FormulaReader(variables, scope);
    Formula formula = reader.formula(syntax);
    Formula shared = scope.reading().shared(formula);
    if (!scope.reading().plainGuards.contains(shared) && reader.examine(formula, syntax)) {
      scope.reading().plainGuards.add(shared);
    }
    return shared;
  }

  /** Refuses or warns, and returns whether there was nothing to remark. */
  private boolean examine(Formula formula, Syntax syntax) {
    Expressibility.Findings findings =
        scope.reading().logic.check(formula, scope.domain().lowest());
    refuse((variables.mayBeScaled() ? findings : findings.withinTheLogic()).problem(), syntax);
    findings
        .signed()
        .filter(place -> !scope.declared().declaresLowest || scope.domain().lowest() < 0)
        .ifPresent(place -> warnOfSign(place, syntax));
    return findings.isEmpty();
  }

  /** Reads terms that are only evaluated, and so need not lie within the logic. */
  static TermReader ofTerms(Variables variables, Scope scope) {
    return new FormulaReader(variables, scope).terms;
  }

  static Predicate predicate(ParsedFile.Definition definition, Scope scope) {
    FormulaReader reader = new FormulaReader(Variables.ofPredicate(), scope);
    List<String> parameters = reader.bind(definition.parameters());
    Predicate predicate =
        new Predicate(definition.name().text(), parameters, reader.formula(definition.body()));
    reader.refuse(scope.reading().logic.checkBody(predicate), definition.body());
    return predicate;
  }

  private void refuse(Optional<Expressibility.Problem> found, Syntax whole) {
    if (found.isPresent()) {
      Expressibility.Place place = found.get().place();
      Flaw flaw = found.get().flaw();
      throw place.call().isPresent()
          ? new Mistake(spanOf(place, whole), flaw.message(textOf(place, whole)), flaw.help())
          : TermReader.flawed(spanOf(place, whole), flaw);
    }
  }

  private void warnOfSign(Expressibility.Place place, Syntax whole) {
    long lowest = scope.domain().lowest();
    String subject =
        (place.atom() instanceof Formula.InRanges && place.call().isEmpty()
                ? "the lower bound of "
                : "")
            + textOf(place, whole);
    scope
        .mistakes()
        .warn(
            spanOf(place, whole),
            subject
                + " only matters for "
                + (lowest == 0 ? "negative values" : "values below " + lowest)
                + ", and this spec has none",
            lowest == 0
                ? "to let values go that low, declare values from -2^40, say; values from 0 says that they cannot"
                : "a move below the lowest value is blocked, so declare one below every bound that is checked");
  }

  private Span spanOf(Expressibility.Place place, Syntax whole) {
    return place
        .call()
        .flatMap(terms::spanOf)
        .or(() -> terms.spanOf(place.node()))
        .or(() -> terms.spanOf(place.atom()))
        .orElse(whole.span());
  }

  /** A place in a predicate's body is shown at the call, and so has to be spelled out. */
  private String textOf(Expressibility.Place place, Syntax whole) {
    String written = spanOf(place, whole).brief();
    if (place.call().isEmpty()) {
      return written;
    }
    return "with the arguments of "
        + written
        + ", "
        + Span.brief(
            place.node() instanceof Term term
                ? FormulaText.of(term)
                : FormulaText.of(place.atom()));
  }

  private Formula formula(Syntax written) {
    Syntax syntax = written.bare();
    if (syntax instanceof Syntax.Truth truth) {
      return truth.value() ? Formula.TRUE : Formula.FALSE;
    }
    if (syntax instanceof Syntax.Not not) {
      return new Formula.Not(formula(not.operand()));
    }
    if (syntax instanceof Syntax.Choice choice) {
      return new Formula.Choice(
          formula(choice.condition()), formula(choice.ifTrue()), formula(choice.ifFalse()));
    }
    if (syntax instanceof Syntax.Binder binder) {
      List<String> bound = bind(binder.variables());
      Formula body = formula(binder.body());
      bound.forEach(variables::unbind);
      return new Formula.Quantified(binder.quantifier(), binder.finite(), bound, body);
    }
    if (syntax instanceof Syntax.Call call) {
      return atoms.call(call.predicate(), call.arguments(), call.span());
    }
    if (syntax instanceof Syntax.Name name && scope.hasPredicate(name.text())) {
      return atoms.call(name, List.of(), name.span());
    }
    if (syntax instanceof Syntax.Chain chain && chain.level().compareTo(Level.COMPARISON) <= 0) {
      return chain.level() == Level.COMPARISON ? comparisons(chain) : connect(chain);
    }
    String cause = "expected a formula, found " + syntax.span().brief();
    String help = "compare it with something, as in x > 0";
    throw syntax instanceof Syntax.Name name
        ? scope.unknown(name, cause, scope.predicateNames(), help)
        : new Mistake(syntax.span(), cause, help);
  }

  private List<String> bind(List<Syntax.Name> names) {
    Set<String> bound = new LinkedHashSet<>();
    for (Syntax.Name name : names) {
      if (scope.hasConstant(name.text())) {
        throw new Mistake(
            name.span(),
            name.span().brief() + " is a constant, and cannot also be a variable",
            "choose another name");
      }
      if (!bound.add(name.text())) {
        throw new Mistake(name.span(), name.span().brief() + " is listed twice");
      }
      variables.bind(name.text());
    }
    return List.copyOf(bound);
  }

  private Formula comparisons(Syntax.Chain chain) {
    List<Formula> links = new ArrayList<>();
    List<Syntax> operands = chain.operands();
    for (int i = 0; i < chain.operators().size(); i++) {
      links.add(atoms.link(operands.get(i), chain.operators().get(i), operands.get(i + 1)));
    }
    return conjunction(links);
  }

  /**
   * However long a chain is, the result is shallow: {@code a => b => c} is {@code a and b => c}.
   */
  private Formula connect(Syntax.Chain chain) {
    List<Formula> operands = new ArrayList<>();
    for (Syntax operand : chain.operands()) {
      operands.add(formula(operand));
    }
    int last = operands.size() - 1;
    return switch (chain.level()) {
      case AND -> new Formula.And(operands);
      case OR -> new Formula.Or(operands);
      case IMPLIES ->
          new Formula.Implies(conjunction(operands.subList(0, last)), operands.get(last));
      default -> equivalence(operands);
    };
  }

  private static Formula conjunction(List<Formula> operands) {
    return operands.size() == 1 ? operands.get(0) : new Formula.And(operands);
  }

  /** Equivalence is associative, so a balanced tree says the same. */
  private static Formula equivalence(List<Formula> operands) {
    int half = (operands.size() + 1) / 2;
    return operands.size() == 1
        ? operands.get(0)
        : new Formula.Iff(
            equivalence(operands.subList(0, half)),
            equivalence(operands.subList(half, operands.size())));
  }
}
