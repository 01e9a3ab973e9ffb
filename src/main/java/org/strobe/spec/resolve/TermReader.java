package org.strobe.spec.resolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.formula.FreeVariables;
import org.strobe.formula.Term;
import org.strobe.mso.core.Flaw;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.spec.parse.ReadingLimits;
import org.strobe.spec.parse.Syntax;
import org.strobe.spec.parse.Syntax.Level;
import org.strobe.spec.parse.Syntax.Operator;

/** Reads terms, and remembers where each part stands so that a later fault can be placed. */
final class TermReader {
  static final long LARGEST_CONSTANT = 1L << 62;

  /** The widest step on the way to a constant such as {@code 2^63 - 1}. */
  private static final int WIDEST_BITS = 1024;

  private final Variables variables;
  private final Scope scope;
  private final IdentityHashMap<Object, Span> spans = new IdentityHashMap<>();

  TermReader(Variables variables, Scope scope) {
    this.variables = variables;
    this.scope = scope;
  }

  /** The value of a constant expression. Only the result has to fit in 64 bits. */
  static long constant(Syntax syntax, Scope scope) {
    TermReader reader = new TermReader(Variables.none(), scope);
    BigInteger value = reader.value(reader.term(syntax));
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
    if (syntax instanceof Syntax.Chain chain && chain.level().compareTo(Level.SUM) >= 0) {
      return chain.level() == Level.SUM
          ? sum(chain)
          : chain.level() == Level.PRODUCT ? product(chain) : power(chain);
    }
    if (syntax instanceof Syntax.Naturals || syntax instanceof Syntax.Ranges) {
      throw new Mistake(
          span,
          "expected a number, but " + span.brief() + " is a set",
          "it can only follow in, as in x in 3 + 4N or x in {1, 5..9}");
    }
    throw new Mistake(
        span,
        "expected a number, but " + span.brief() + " is a formula",
        syntax instanceof Syntax.Call ? "a product needs its *" : "<=> compares two formulas");
  }

  private Term named(Syntax.Name name) {
    if (scope.constants.has(name.text())) {
      return new Term.Constant(name.text(), scope.constants.get(name));
    }
    variables.require(name, scope);
    if (Formula.isSetName(name.text())) {
      throw scope.unknown(
          name,
          "expected a number, but " + name.span().brief() + " is a set",
          scope.constants.names(),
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

  private Term product(Syntax.Chain chain) {
    Term product = term(chain.operands().get(0));
    for (int i = 1; i < chain.operands().size(); i++) {
      Syntax operand = chain.operands().get(i);
      Term.Operator operator =
          switch (chain.operators().get(i - 1)) {
            case TIMES -> Term.Operator.TIMES;
            case DIVIDE -> Term.Operator.DIVIDE;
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

  private BigInteger value(Term term) {
    if (term instanceof Term.Negation negation) {
      return value(negation.operand()).negate();
    }
    if (term instanceof Term.Sum sum) {
      return sum.operands().stream().map(this::value).reduce(BigInteger.ZERO, BigInteger::add);
    }
    if (term instanceof Term.Binary binary) {
      Span span = spanOf(binary).orElseThrow();
      BigInteger value =
          apply(value(binary.left()), binary.operator(), value(binary.right()), span);
      if (value.bitLength() > WIDEST_BITS) {
        throw ReadingLimits.tooLarge(span);
      }
      return value;
    }
    return BigInteger.valueOf(
        term instanceof Term.Constant constant ? constant.value() : ((Term.Literal) term).value());
  }

  private static BigInteger apply(
      BigInteger left, Term.Operator operator, BigInteger right, Span span) {
    return switch (operator) {
      case TIMES -> left.multiply(right);
      case REMAINDER -> {
        require(right.signum() > 0, span, Flaw.MODULUS_NOT_POSITIVE);
        yield left.mod(right);
      }
      case DIVIDE -> {
        require(right.signum() != 0, span, Flaw.DIVISION_BY_ZERO);
        BigInteger[] division = left.divideAndRemainder(right);
        boolean roundedUp = division[1].signum() == -right.signum();
        yield roundedUp ? division[0].subtract(BigInteger.ONE) : division[0];
      }
      case POWER -> {
        require(right.signum() >= 0, span, Flaw.NEGATIVE_EXPONENT);
        if (left.abs().compareTo(BigInteger.ONE) <= 0 && right.signum() > 0) {
          yield right.testBit(0) ? left : left.abs();
        }
        require(right.compareTo(BigInteger.valueOf(WIDEST_BITS)) <= 0, span, Flaw.OVERFLOW);
        yield left.pow(right.intValueExact());
      }
    };
  }

  private static void require(boolean condition, Span span, Flaw flaw) {
    if (!condition) {
      throw flawed(span, flaw);
    }
  }
}
