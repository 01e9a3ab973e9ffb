package org.strobe.spec.resolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.formula.Argument;
import org.strobe.formula.Formula;
import org.strobe.formula.Predicate;
import org.strobe.formula.Term;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.spec.parse.Syntax;
import org.strobe.spec.parse.Syntax.Level;
import org.strobe.spec.parse.Syntax.Operator;

/** Reads the formulas that have no formula inside: comparisons, memberships and calls. */
final class AtomReader {
  private final Variables variables;
  private final Scope scope;
  private final TermReader terms;

  AtomReader(Variables variables, Scope scope, TermReader terms) {
    this.variables = variables;
    this.scope = scope;
    this.terms = terms;
  }

  /** One link of a chain of comparisons. */
  Formula link(Syntax left, Operator operator, Syntax right) {
    Span span = left.span().through(right.span());
    boolean ofSets = isSet(left) && isSet(right);
    return switch (operator) {
      case IN -> terms.placed(membership(terms.term(left), right.bare()), span);
      case NOT_IN -> new Formula.Not(link(left, Operator.IN, right));
      case SUBSET -> new Formula.Subset(set(left), set(right));
      default -> {
        if (ofSets && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)) {
          Formula same = new Formula.SameSet(set(left), set(right));
          yield operator == Operator.EQUAL ? same : new Formula.Not(same);
        }
        Formula.Comparison comparison = Formula.Comparison.valueOf(operator.name());
        yield terms.placed(
            new Formula.Compare(terms.term(left), comparison, terms.term(right)), span);
      }
    };
  }

  Formula call(Syntax.Name name, List<Syntax> written, Span span) {
    if (!scope.hasPredicate(name.text())) {
      throw scope.unknown(
          name, "there is no predicate named " + name.span().brief(), scope.predicateNames(), "");
    }
    Predicate predicate = scope.declared().predicates.get(name);
    List<String> parameters = predicate.parameters();
    if (written.size() != parameters.size()) {
      String needed = parameters.size() + (parameters.size() == 1 ? " argument" : " arguments");
      throw new Mistake(
          span,
          name.span().brief() + " takes " + needed + ", not " + written.size(),
          "it is declared as "
              + Span.brief(name.text() + "(" + String.join(", ", parameters) + ")"));
    }
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      arguments.add(
          Formula.isSetName(parameters.get(i))
              ? new Argument.SetName(set(written.get(i)))
              : terms.term(written.get(i)));
    }
    return terms.placed(new Formula.Call(predicate, arguments), span);
  }

  private boolean isSet(Syntax syntax) {
    return syntax.bare() instanceof Syntax.Name name
        && Formula.isSetName(name.text())
        && !scope.hasConstant(name.text());
  }

  private String set(Syntax syntax) {
    if (!isSet(syntax)) {
      throw new Mistake(
          syntax.span(),
          "expected a set variable, found " + syntax.span().brief(),
          "a set variable starts with an upper-case letter, and is no constant");
    }
    Syntax.Name name = (Syntax.Name) syntax.bare();
    variables.require(name, scope);
    return name.text();
  }

  private Formula membership(Term element, Syntax set) {
    if (isSet(set)) {
      return new Formula.InSet(element, set(set));
    }
    if (set instanceof Syntax.Ranges written) {
      return new Formula.InRanges(element, written.ranges().stream().map(this::range).toList());
    }
    if (isRange(set)) {
      return new Formula.InRanges(element, List.of(range(set)));
    }
    return progression(element, set);
  }

  private static boolean isRange(Syntax syntax) {
    return syntax instanceof Syntax.Chain chain
        && chain.operators().equals(List.of(Operator.RANGE));
  }

  private Formula.Range range(Syntax written) {
    List<Syntax> ends = isRange(written) ? ((Syntax.Chain) written).operands() : List.of(written);
    Term first = terms.term(ends.get(0));
    return new Formula.Range(first, ends.size() == 1 ? first : terms.term(ends.get(1)));
  }

  /** Splits a sum into its one multiple of N and the rest, the base. */
  private Formula progression(Term element, Syntax set) {
    List<Syntax> summands = new ArrayList<>(List.of(zero(set)));
    List<Operator> signs = new ArrayList<>(List.of(Operator.PLUS));
    if (set instanceof Syntax.Chain sum && sum.level() == Level.SUM) {
      summands.addAll(sum.operands());
      signs.addAll(sum.operators());
    } else {
      summands.add(set);
    }
    for (int i = 1; i < summands.size(); i++) {
      Optional<Term> step = step(summands.get(i).bare());
      if (step.isPresent()) {
        summands.remove(i);
        boolean falls = signs.remove(i - 1) == Operator.MINUS;
        if (!signs.isEmpty() && signs.get(0) == Operator.PLUS) {
          summands.remove(0);
          signs.remove(0);
        }
        Term base = terms.term(chain(summands, signs, set));
        return falls
            ? new Formula.InProgression(base, element, step.get())
            : new Formula.InProgression(element, base, step.get());
      }
    }
    throw new Mistake(
        set.span(),
        "expected a set after in, found " + set.span().brief(),
        "a set is a variable such as X, a range such as 1..9, a list such as {1, 5..9}, or a progression such as 3 + 4N");
  }

  /** The factor of N, if this is N or a product that starts or ends with it. */
  private Optional<Term> step(Syntax summand) {
    if (summand instanceof Syntax.Naturals) {
      return Optional.of(new Term.Literal(1));
    }
    if (summand instanceof Syntax.Chain product && product.level() == Level.PRODUCT) {
      List<Syntax> factors = product.operands();
      List<Operator> operators = product.operators();
      int last = operators.size();
      if (factors.get(last) instanceof Syntax.Naturals
          && operators.get(last - 1) == Operator.TIMES) {
        return Optional.of(
            terms.term(chain(factors.subList(0, last), operators.subList(0, last - 1), product)));
      }
      if (factors.get(0) instanceof Syntax.Naturals && operators.equals(List.of(Operator.TIMES))) {
        return Optional.of(terms.term(factors.get(1)));
      }
    }
    return Optional.empty();
  }

  private static Syntax zero(Syntax place) {
    return new Syntax.Numeral(place.span(), BigInteger.ZERO);
  }

  private static Syntax chain(List<Syntax> operands, List<Operator> operators, Syntax place) {
    return operators.isEmpty()
        ? operands.get(0)
        : new Syntax.Chain(place.span(), operands, operators);
  }
}
