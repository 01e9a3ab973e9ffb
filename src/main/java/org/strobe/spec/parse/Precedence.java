package org.strobe.spec.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.strobe.formula.Formula;
import org.strobe.source.Span;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser.AmountContext;
import org.strobe.spec.grammar.StrobeParser.ExpressionContext;
import org.strobe.spec.grammar.StrobeParser.OperandContext;
import org.strobe.spec.grammar.StrobeParser.PrefixContext;
import org.strobe.spec.grammar.StrobeParser.QuantityContext;
import org.strobe.spec.parse.Syntax.Level;
import org.strobe.spec.parse.Syntax.Operator;

/** Groups the flat run of operands and operators that the parser yields. Linear time. */
public final class Precedence {
  /** An operand, with the prefixes before it and the operator after it. */
  private record Piece(List<Prefix> prefixes, Syntax atom, @Nullable Operator after) {}

  /** Takes what follows it, as far as operators bind more tightly than {@code above}. */
  private record Prefix(Span span, Level above, BiFunction<Span, Syntax, Syntax> apply) {}

  private final List<Piece> pieces = new ArrayList<>();
  private int position;
  private int prefixesTaken;
  private int depth;

  private Precedence(int depth) {
    this.depth = depth;
  }

  public static Syntax of(ExpressionContext expression) {
    return of(expression, 0);
  }

  public static Syntax of(AmountContext amount) {
    Precedence run = new Precedence(0);
    for (int i = 0; i < amount.operands.size(); i++) {
      QuantityContext quantity = amount.operands.get(i);
      Token last = quantity.stop;
      Syntax atom;
      if (quantity.group != null) {
        atom = group(quantity.open, quantity.group, quantity.ifTrue, quantity.ifFalse, last, 0);
      } else if (quantity.call != null) {
        Syntax.Name name = new Syntax.Name(Places.of(quantity.id), Labels.of(quantity.id));
        atom =
            new Syntax.Call(
                name.span().through(Places.of(last)),
                name,
                quantity.arguments.stream().map(Precedence::of).toList());
      } else if (last.getType() == StrobeLexer.NUMBER) {
        atom = new Syntax.Numeral(Places.of(last), Labels.number(last));
      } else {
        atom = new Syntax.Name(Places.of(last), Labels.of(last));
      }
      List<Prefix> signs = new ArrayList<>();
      quantity.signs.forEach(sign -> signs.add(minus(Places.of(sign))));
      Operator after = i < amount.operators.size() ? operator(amount.operators.get(i)) : null;
      run.pieces.add(new Piece(signs, atom, after));
    }
    return run.climb(Level.QUANTIFIER);
  }

  private static Syntax of(ExpressionContext expression, int depth) {
    Precedence run = new Precedence(depth);
    for (int i = 0; i < expression.operands.size(); i++) {
      OperandContext operand = expression.operands.get(i);
      List<Prefix> prefixes = new ArrayList<>();
      for (PrefixContext prefix : operand.prefixes) {
        prefixes.add(prefix(prefix));
      }
      Operator after =
          i < expression.operators.size() ? operator(expression.operators.get(i).start) : null;
      if (operand.token != null && operand.token.getType() == StrobeLexer.MULTIPLES) {
        Span span = Places.of(operand.token);
        Syntax step = new Syntax.Numeral(span, Labels.number(operand.token));
        run.pieces.add(new Piece(prefixes, step, Operator.TIMES));
        run.pieces.add(new Piece(List.of(), new Syntax.Naturals(span), after));
      } else {
        run.pieces.add(new Piece(prefixes, atom(operand, depth + prefixes.size()), after));
      }
    }
    return run.climb(Level.QUANTIFIER);
  }

  private Syntax climb(Level above) {
    Syntax left = prefixed();
    for (Operator next = pending(); next != null && next.level.compareTo(above) > 0; ) {
      Level level = next.level;
      List<Syntax> operands = new ArrayList<>(List.of(left));
      List<Operator> operators = new ArrayList<>();
      for (; next != null && next.level == level; next = pending()) {
        operators.add(next);
        position++;
        prefixesTaken = 0;
        operands.add(climb(level));
      }
      Span span = left.span().through(operands.get(operands.size() - 1).span());
      if (level.compareTo(Level.MASK) >= 0
          && level != Level.SUM
          && operators.size() > ReadingLimits.NESTING) {
        throw ReadingLimits.tooDeep(span, "products and powers");
      }
      left = new Syntax.Chain(span, List.copyOf(operands), List.copyOf(operators));
    }
    return left;
  }

  private @Nullable Operator pending() {
    return pieces.get(position).after();
  }

  private Syntax prefixed() {
    Piece piece = pieces.get(position);
    if (prefixesTaken == piece.prefixes().size()) {
      return piece.atom();
    }
    Prefix prefix = piece.prefixes().get(prefixesTaken++);
    if (++depth > ReadingLimits.NESTING) {
      throw ReadingLimits.tooDeep(prefix.span(), "negations and quantifiers");
    }
    Syntax operand = climb(prefix.above());
    depth--;
    return prefix.apply().apply(prefix.span().through(operand.span()), operand);
  }

  private static Prefix minus(Span span) {
    return new Prefix(span, Level.PRODUCT, Syntax.Minus::new);
  }

  private static Prefix prefix(PrefixContext prefix) {
    Span span = Places.of(prefix);
    int type = prefix.start.getType();
    if (type == StrobeLexer.TILDE) {
      return new Prefix(span, Level.PRODUCT, Syntax.Flip::new);
    } else if (prefix.bound == null) {
      return type == StrobeLexer.MINUS ? minus(span) : new Prefix(span, Level.AND, Syntax.Not::new);
    }
    Formula.Quantifier quantifier =
        type == StrobeLexer.EXISTS ? Formula.Quantifier.EXISTS : Formula.Quantifier.FORALL;
    boolean finite = prefix.finite != null;
    List<Syntax.Name> variables = prefix.bound.items.stream().map(Labels::name).toList();
    return new Prefix(
        span,
        Level.QUANTIFIER,
        (all, body) -> new Syntax.Binder(all, quantifier, finite, variables, body));
  }

  private static Syntax atom(OperandContext operand, int depth) {
    if (operand.group != null) {
      return group(
          operand.open, operand.group, operand.ifTrue, operand.ifFalse, operand.stop, depth);
    }
    Span last = Places.of(operand.stop);
    if (operand.id != null) {
      Syntax.Name name = Labels.name(operand.id);
      if (operand.call == null) {
        return name;
      }
      List<Syntax> arguments = operand.arguments.stream().map(each -> of(each, depth)).toList();
      return new Syntax.Call(name.span().through(last), name, arguments);
    }
    return switch (operand.token.getType()) {
      case StrobeLexer.NUMBER ->
          operand.fraction == null
              ? new Syntax.Numeral(last, Labels.number(operand.token))
              : Labels.decimal(Places.of(operand.token).through(last));
      case StrobeLexer.FIELD -> Labels.field(operand.token);
      case StrobeLexer.STRING, StrobeLexer.RAW -> new Syntax.Text(last, Labels.of(operand.token));
      case StrobeLexer.NATURALS -> new Syntax.Naturals(last);
      case StrobeLexer.TRUE -> new Syntax.Truth(last, true);
      case StrobeLexer.FALSE -> new Syntax.Truth(last, false);
      default ->
          new Syntax.Ranges(
              Places.of(operand.token).through(last),
              operand.ranges.stream().map(range -> of(range, depth)).toList());
    };
  }

  private static Syntax group(
      Token open,
      ExpressionContext inner,
      @Nullable ExpressionContext ifTrue,
      ExpressionContext ifFalse,
      Token close,
      int depth) {
    Span span = Places.of(open).through(Places.of(close));
    return ifTrue == null
        ? new Syntax.Group(span, of(inner, depth))
        : new Syntax.Choice(span, of(inner, depth), of(ifTrue, depth), of(ifFalse, depth));
  }

  private static Operator operator(Token token) {
    return switch (token.getType()) {
      case StrobeLexer.IFF -> Operator.IFF;
      case StrobeLexer.IMPLIES, StrobeLexer.ARROW -> Operator.IMPLIES;
      case StrobeLexer.OR, StrobeLexer.VEE -> Operator.OR;
      case StrobeLexer.AND, StrobeLexer.WEDGE -> Operator.AND;
      case StrobeLexer.EQUALS, StrobeLexer.SAME -> Operator.EQUAL;
      case StrobeLexer.DIFFERENT -> Operator.NOT_EQUAL;
      case StrobeLexer.LESS -> Operator.LESS;
      case StrobeLexer.AT_MOST -> Operator.AT_MOST;
      case StrobeLexer.GREATER -> Operator.GREATER;
      case StrobeLexer.AT_LEAST -> Operator.AT_LEAST;
      case StrobeLexer.IN -> Operator.IN;
      case StrobeLexer.NOT, StrobeLexer.NOT_IN -> Operator.NOT_IN;
      case StrobeLexer.SUBSET -> Operator.SUBSET;
      case StrobeLexer.PLUS -> Operator.PLUS;
      case StrobeLexer.MINUS -> Operator.MINUS;
      case StrobeLexer.TIMES -> Operator.TIMES;
      case StrobeLexer.SLASH -> Operator.DIVIDE;
      case StrobeLexer.PERCENT, StrobeLexer.MOD -> Operator.REMAINDER;
      case StrobeLexer.CARET -> Operator.POWER;
      case StrobeLexer.AMPERSAND -> Operator.MASK;
      case StrobeLexer.SHIFT_LEFT -> Operator.SHIFT_LEFT;
      case StrobeLexer.SHIFT_RIGHT -> Operator.SHIFT_RIGHT;
      case StrobeLexer.DOT -> Operator.RANGE;
      default -> throw new IllegalArgumentException(token.getText());
    };
  }
}
