package org.strobe.spec.resolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.formula.FreeVariables;
import org.strobe.formula.Term;
import org.strobe.mso.linear.Constants;
import org.strobe.mso.linear.Flaw;
import org.strobe.mso.linear.InexpressibleException;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.source.Spelling;
import org.strobe.spec.parse.ReadingLimits;
import org.strobe.spec.parse.Syntax;
import org.strobe.spec.parse.Syntax.Level;
import org.strobe.spec.parse.Syntax.Operator;

/** Reads terms, and remembers where each part stands so that a later fault can be placed. */
public final class TermReader {
  static final long LARGEST_CONSTANT = 1L << 62;

  /** They are functions only where a term is expected, so a predicate may have such a name too. */
  private static final List<String> FUNCTIONS = List.of("min", "max", "abs");

  /** Each operand of min or max is compared with all later ones. */
  private static final int MOST_OPERANDS = 100;

  private final Variables variables;
  private final Scope scope;
  private final IdentityHashMap<Object, Span> spans = new IdentityHashMap<>();

  private final Function<Syntax, Formula> conditions;

  TermReader(Variables variables, Scope scope, Function<Syntax, Formula> conditions) {
    this.conditions = conditions;
    this.variables = variables;
    this.scope = scope;
  }

  /** The value of a constant expression. Only the result has to fit in 64 bits. */
  public static long constant(Syntax syntax, Scope scope) {
    TermReader reader = FormulaReader.ofTerms(Variables.none(), scope);
    BigInteger value;
    try {
      value = Constants.valueOf(reader.term(syntax));
    } catch (InexpressibleException e) {
      throw flawed(reader.spanOf(e.node()).orElse(syntax.span()), e.flaw());
    }
    if (value.abs().bitLength() >= Long.SIZE) {
      throw ReadingLimits.tooLarge(syntax.span());
    }
    return value.longValueExact();
  }

  static long natural(Syntax syntax, Scope scope, String role) {
    long value = constant(syntax, scope);
    if (value < 0) {
      throw new Mistake(syntax.span(), role + " cannot be negative, but this is " + value);
    }
    return value;
  }

  static Mistake flawed(Span span, Flaw flaw) {
    return flaw == Flaw.OVERFLOW
        ? ReadingLimits.tooLarge(span)
        : new Mistake(span, flaw.message(span.brief()), flaw.help());
  }

  <T> T placed(T node, Span span) {
    spans.put(node, span);
    return node;
  }

  Optional<Span> spanOf(Object node) {
    return Optional.ofNullable(spans.get(node));
  }

  Term term(Syntax written) {
    Syntax syntax = written.bare();
    Span span = syntax.span();
    Optional<Term> input = variables.input(syntax);
    if (input.isPresent()) {
      return input.get();
    }
    if (syntax instanceof Syntax.Decimal) {
      throw new Mistake(
          span,
          span.brief() + " is not a whole number",
          "a share reads like x * 3 / 2; decimals stand only inside a monitor's round(...)");
    }
    if (syntax instanceof Syntax.LogField) {
      throw new Mistake(
          span,
          span.brief() + " is a field of a log, and can stand only in a monitor's event line");
    }
    if (syntax instanceof Syntax.Text) {
      throw new Mistake(
          span,
          "expected a number, but " + span.brief() + " is a text",
          "texts are compared after when, in a monitor's event line");
    }
    if (syntax instanceof Syntax.Numeral numeral) {
      if (numeral.value().bitLength() >= Long.SIZE) {
        throw ReadingLimits.tooLarge(span);
      }
      return new Term.Literal(numeral.value().longValueExact());
    }
    if (syntax instanceof Syntax.Name name) {
      return named(name);
    }
    if (syntax instanceof Syntax.Minus minus) {
      return placed(new Term.Negation(term(minus.operand())), span);
    }
    if (syntax instanceof Syntax.Flip flip) {
      return placed(
          new Term.Sum(
              List.of(
                  new Term.Negation(term(flip.operand())), new Term.Negation(new Term.Literal(1)))),
          span);
    }
    if (syntax instanceof Syntax.Choice choice) {
      return placed(
          new Term.Choice(
              conditions.apply(choice.condition()), term(choice.ifTrue()), term(choice.ifFalse())),
          span);
    }
    if (syntax instanceof Syntax.Call call && FUNCTIONS.contains(call.predicate().text())) {
      return placed(function(call), span);
    }
    if (syntax instanceof Syntax.Chain chain && chain.level().compareTo(Level.MASK) >= 0) {
      return chain.level() == Level.SUM
          ? sum(chain)
          : chain.level() == Level.POWER ? power(chain) : fromTheLeft(chain);
    }
    if (syntax instanceof Syntax.Naturals
        || syntax instanceof Syntax.Ranges
        || (syntax instanceof Syntax.Chain range && range.level() == Level.RANGE)) {
      throw new Mistake(
          span,
          "expected a number, but " + span.brief() + " is a set",
          "it can only follow in, as in x in 3 + 4N or x in {1, 5..9}");
    }
    throw new Mistake(
        span,
        "expected a number, but " + span.brief() + " is a formula",
        syntax instanceof Syntax.Call call
            ? Spelling.didYouMean(
                call.predicate().text(),
                FUNCTIONS,
                "a product needs its *, and the functions are min, max and abs")
            : "<=> compares two formulas");
  }

  private Term function(Syntax.Call call) {
    String name = call.predicate().text();
    List<Term> operands = call.arguments().stream().map(this::term).toList();
    if (name.equals("abs") ? operands.size() != 1 : operands.size() < 2) {
      throw new Mistake(
          call.span(),
          name
              + (name.equals("abs") ? " takes 1 argument" : " takes 2 or more arguments")
              + ", not "
              + operands.size());
    }
    if (operands.size() > MOST_OPERANDS) {
      throw new Mistake(call.span(), name + " takes at most " + MOST_OPERANDS + " arguments");
    }
    return name.equals("abs")
        ? new Term.Magnitude(operands.get(0))
        : new Term.Extremum(name.equals("max"), operands);
  }

  private Term named(Syntax.Name name) {
    if (scope.hasConstant(name.text())) {
      return new Term.Constant(name.text(), scope.constant(name));
    }
    variables.require(name, scope);
    if (Formula.isSetName(name.text())) {
      throw scope.unknown(
          name,
          "expected a number, but " + name.span().brief() + " is a set",
          scope.constantNames(),
          "a name that starts with an upper-case letter is a set, unless const declares it");
    }
    return placed(new Term.Variable(name.text()), name.span());
  }

  private Term sum(Syntax.Chain chain) {
    List<Term> summands = new ArrayList<>();
    boolean variableSeen = false;
    for (int i = 0; i < chain.operands().size(); i++) {
      Syntax operand = chain.operands().get(i);
      Term summand = term(operand);
      if (variableSeen && operand instanceof Syntax.Chain) {
        refuseSlip(summand, chain.span().through(operand.span()));
      }
      variableSeen = variableSeen || !FreeVariables.of(summand).isEmpty();
      boolean subtracted = i > 0 && chain.operators().get(i - 1) == Operator.MINUS;
      summands.add(subtracted ? placed(new Term.Negation(summand), operand.span()) : summand);
    }
    return placed(new Term.Sum(summands), chain.span());
  }

  /** In {@code x + 1 % 256} the remainder is that of 1, which nobody means. */
  private void refuseSlip(Term summand, Span sum) {
    if (summand instanceof Term.Binary binary
        && binary.operator() == Term.Operator.REMAINDER
        && FreeVariables.of(binary.left()).isEmpty()) {
      throw new Mistake(
          sum,
          sum.brief()
              + " takes the remainder of "
              + Span.brief(FormulaText.of(binary.left()))
              + " alone",
          "add parentheses, as in (x + 1) % 256; or x + (1 % 256), if that is meant");
    }
  }

  private Term fromTheLeft(Syntax.Chain chain) {
    Term product = term(chain.operands().get(0));
    for (int i = 1; i < chain.operands().size(); i++) {
      Syntax operand = chain.operands().get(i);
      Term.Operator operator =
          switch (chain.operators().get(i - 1)) {
            case TIMES -> Term.Operator.TIMES;
            case DIVIDE -> Term.Operator.DIVIDE;
            case MASK -> Term.Operator.MASK;
            case SHIFT_LEFT -> Term.Operator.SHIFT_LEFT;
            case SHIFT_RIGHT -> Term.Operator.SHIFT_RIGHT;
            default -> Term.Operator.REMAINDER;
          };
      Span span = chain.span().through(operand.span());
      product = placed(new Term.Binary(product, operator, term(operand)), span);
    }
    return product;
  }

  private Term power(Syntax.Chain chain) {
    List<Syntax> operands = chain.operands();
    Term power = term(operands.get(operands.size() - 1));
    for (int i = operands.size() - 2; i >= 0; i--) {
      Span span = operands.get(i).span().through(chain.span());
      power = placed(new Term.Binary(term(operands.get(i)), Term.Operator.POWER, power), span);
    }
    return power;
  }
}
