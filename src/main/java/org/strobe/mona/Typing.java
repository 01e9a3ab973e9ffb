package org.strobe.mona;

import java.math.BigInteger;
import java.util.List;
import org.strobe.mona.Typed.Applied;
import org.strobe.mona.Typed.Known;
import org.strobe.mona.Typed.Operator;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.spec.parse.ReadingLimits;

/** Applies MONA's operators to operands of the right orders, and works out what is constant. */
final class Typing {
  /** Leaves room for a sum of two. MONA's own numbers end at 2^31. */
  private static final long LARGEST = 1L << 61;

  /** An expression and its place. */
  record Placed(Typed expression, Span span) {
    Order order() {
      return expression.order();
    }

    /** The expression, which {@code user} needs to be of the given order. */
    Typed as(Order order, String user) {
      if (order() != order) {
        throw new Mistake(
            span,
            user
                + " takes "
                + order.described
                + ", but "
                + span.brief()
                + " is "
                + order().described);
      } else if (expression instanceof Known known && known.value() < 0) {
        throw new Mistake(span, span.brief() + " is negative", "MONA's numbers start at 0");
      }
      return expression;
    }

    long constant(String user) {
      if (expression instanceof Known known) {
        return known.value();
      }
      throw new Mistake(span, user + " takes a constant, and " + span.brief() + " is none");
    }
  }

  private Typing() {}

  static Typed formula(Operator operator, Typed... operands) {
    return new Applied(operator, Order.FORMULA, List.of(operands));
  }

  static Typed union(List<Typed> sets) {
    return new Applied(Operator.UNION, Order.SET, sets);
  }

  static Typed interval(Typed... ends) {
    return new Applied(Operator.INTERVAL, Order.SET, List.of(ends));
  }

  static Typed known(BigInteger value, Span span) {
    if (value.abs().compareTo(BigInteger.valueOf(LARGEST)) > 0) {
      throw new Mistake(span, span.brief() + " is too large", "constants reach 2^61");
    }
    return new Known(value.longValue());
  }

  /** {@code ~}, {@code -}, {@code min} or {@code max}. */
  static Typed prefix(String symbol, Placed operand) {
    String user = "'" + symbol + "'";
    return switch (symbol) {
      case "~" -> formula(Operator.NOT, operand.as(Order.FORMULA, user));
      case "-" -> new Known(-operand.constant("a sign"));
      default ->
          new Applied(
              symbol.equals("min") ? Operator.LEAST : Operator.GREATEST,
              Order.NUMBER,
              List.of(operand.as(Order.SET, user)));
    };
  }

  /** Any operator between two operands, but for {@code &} and {@code |}, which have more. */
  static Typed infix(Placed left, String symbol, Placed right) {
    String user = "'" + symbol + "'";
    return switch (symbol) {
      case "<=>" -> both(Operator.IFF, Order.FORMULA, left, right, user);
      case "=>" ->
          formula(
              Operator.OR,
              formula(Operator.NOT, left.as(Order.FORMULA, user)),
              right.as(Order.FORMULA, user));
      case "in" -> member(left, right, user);
      case "notin" -> formula(Operator.NOT, member(left, right, user));
      case "sub" -> both(Operator.SUBSET, Order.SET, left, right, user);
      case "=" -> equal(left, right, user);
      case "~=" -> formula(Operator.NOT, equal(left, right, user));
      case "<" -> both(Operator.LESS, Order.NUMBER, left, right, user);
      case ">" -> both(Operator.LESS, Order.NUMBER, right, left, user);
      case ">=" -> formula(Operator.NOT, both(Operator.LESS, Order.NUMBER, left, right, user));
      case "<=" -> formula(Operator.NOT, both(Operator.LESS, Order.NUMBER, right, left, user));
      case "union", "inter", "\\" ->
          new Applied(
              symbol.equals("union")
                  ? Operator.UNION
                  : symbol.equals("inter") ? Operator.INTERSECTION : Operator.DIFFERENCE,
              Order.SET,
              List.of(left.as(Order.SET, user), right.as(Order.SET, user)));
      case "%" ->
          throw new Mistake(
              left.span().through(right.span()),
              "'%' stands only in t + c % u and t - c % u",
              "that steps t by the constant c round the numbers below u");
      default -> arithmetic(left, symbol, right);
    };
  }

  /** {@code start + steps % circle}, or the same with a minus. */
  static Typed rotation(Placed start, String sign, Placed steps, Placed circle) {
    long amount = steps.constant("'" + sign + "'");
    if (Math.abs(amount) > ReadingLimits.NESTING) {
      throw new Mistake(
          steps.span(), "a step before '%' is taken one by one, and may be at most 1,000");
    }
    return new Applied(
        Operator.ROTATE,
        Order.NUMBER,
        List.of(start.as(Order.NUMBER, "'%'"), circle.as(Order.NUMBER, "'%'")),
        sign.equals("+") ? amount : -amount);
  }

  private static Typed both(
      Operator operator, Order order, Placed left, Placed right, String user) {
    return formula(operator, left.as(order, user), right.as(order, user));
  }

  private static Typed member(Placed element, Placed set, String user) {
    return formula(
        Operator.IN,
        element.as(Order.NUMBER, "the left of " + user),
        set.as(Order.SET, "the right of " + user));
  }

  private static Typed equal(Placed left, Placed right, String user) {
    if (left.order() == Order.FORMULA) {
      throw new Mistake(
          left.span(),
          user + " takes numbers or sets, but " + left.span().brief() + " is a formula",
          "formulas are compared with <=>, and comparisons do not chain");
    }
    return both(
        Operator.EQUAL, left.order(), left, right, "after " + left.order().described + ", " + user);
  }

  private static Typed arithmetic(Placed left, String symbol, Placed right) {
    long amount = right.constant("the right of '" + symbol + "'");
    boolean additive = symbol.equals("+") || symbol.equals("-");
    if (additive && !(left.expression() instanceof Known)) {
      Order order = left.order() == Order.SET ? Order.SET : Order.NUMBER;
      return new Applied(
          Operator.SHIFT,
          order,
          List.of(left.as(order, "'" + symbol + "'")),
          symbol.equals("+") ? amount : -amount);
    }
    BigInteger first = BigInteger.valueOf(left.constant("'" + symbol + "'"));
    BigInteger second = BigInteger.valueOf(amount);
    if (symbol.equals("/") && amount == 0) {
      throw new Mistake(right.span(), "this divides by zero");
    }
    return known(
        switch (symbol) {
          case "+" -> first.add(second);
          case "-" -> first.subtract(second);
          case "*" -> first.multiply(second);
          default -> first.divide(second);
        },
        left.span().through(right.span()));
  }
}
