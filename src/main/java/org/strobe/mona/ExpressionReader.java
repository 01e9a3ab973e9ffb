package org.strobe.mona;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.strobe.arith.Checked;
import org.strobe.mona.Typed.Applied;
import org.strobe.mona.Typed.Operator;
import org.strobe.mona.Typed.Routine;
import org.strobe.mona.Typed.Symbol;
import org.strobe.mona.Typing.Placed;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.spec.grammar.MonaLexer;
import org.strobe.spec.grammar.MonaParser.AtomContext;
import org.strobe.spec.grammar.MonaParser.ElementContext;
import org.strobe.spec.grammar.MonaParser.ExpressionContext;
import org.strobe.spec.grammar.MonaParser.LetValueContext;
import org.strobe.spec.grammar.MonaParser.OperandContext;
import org.strobe.spec.grammar.MonaParser.PrefixContext;
import org.strobe.spec.grammar.MonaParser.RestrictedContext;
import org.strobe.spec.parse.Places;

/** Groups the flat expressions of the grammar by MONA's precedences, and looks their names up. */
final class ExpressionReader {
  /** From the loosest to the tightest. A quantifier or a let reaches as far right as it can. */
  private enum Level {
    BINDER,
    IFF,
    IMPLIES,
    OR,
    AND,
    NOT,
    MEMBER,
    COMPARISON,
    EXTREME,
    UNION,
    INTER,
    DIFFERENCE,
    SUM,
    PRODUCT
  }

  private final SymbolTable symbols;
  private long size;

  ExpressionReader(SymbolTable symbols) {
    this.symbols = symbols;
  }

  /** The operands read since the last call, with those of the routines that they call. */
  long takeSize() {
    long taken = size;
    size = 0;
    return taken;
  }

  Placed read(ExpressionContext expression) {
    return new Run(expression.operands, expression.operators).above(Level.BINDER);
  }

  /** Declares the variable in the current scope, where its restriction can see it. */
  Symbol declare(RestrictedContext name, Order order) {
    Symbol symbol = symbols.declare(name.id, order);
    if (name.restriction != null) {
      symbol.restriction = read(name.restriction).as(Order.FORMULA, "'where'");
    }
    return symbol;
  }

  private static Level levelOf(String operator) {
    return switch (operator) {
      case "<=>" -> Level.IFF;
      case "=>" -> Level.IMPLIES;
      case "|" -> Level.OR;
      case "&" -> Level.AND;
      case "in", "notin", "sub" -> Level.MEMBER;
      case "union" -> Level.UNION;
      case "inter" -> Level.INTER;
      case "\\" -> Level.DIFFERENCE;
      case "+", "-" -> Level.SUM;
      case "*", "/", "%" -> Level.PRODUCT;
      default -> Level.COMPARISON;
    };
  }

  /** A cursor in one flat expression. */
  private final class Run {
    private final List<OperandContext> operands;
    private final List<Token> operators;
    private int operand;
    private int prefix;

    /** Whether a {@code %} may end the product being read, as it does after a plus or a minus. */
    private boolean inStep;

    Run(List<OperandContext> operands, List<Token> operators) {
      this.operands = operands;
      this.operators = operators;
    }

    /** Reads on while the operators bind more tightly than the level. */
    Placed above(Level floor) {
      Placed left = prefixed();
      while (!next().isEmpty()
          && levelOf(next()).compareTo(floor) > 0
          && !(inStep && next().equals("%"))) {
        Span first = left.span();
        Typed applied = applied(left, next());
        left = new Placed(applied, first.through(Places.of(operands.get(operand).stop)));
      }
      return left;
    }

    private String next() {
      return operand < operators.size() ? operators.get(operand).getText() : "";
    }

    private Placed afterOperator(Level floor) {
      operand++;
      prefix = 0;
      return above(floor);
    }

    private Typed applied(Placed left, String operator) {
      Level level = levelOf(operator);
      if (level == Level.AND || level == Level.OR) {
        String user = "'" + operator + "'";
        List<Typed> all = new ArrayList<>(List.of(left.as(Order.FORMULA, user)));
        while (next().equals(operator)) {
          all.add(afterOperator(level).as(Order.FORMULA, user));
        }
        return new Applied(level == Level.AND ? Operator.AND : Operator.OR, Order.FORMULA, all);
      } else if (level != Level.SUM) {
        // The two arrows group to the right.
        return Typing.infix(
            left,
            operator,
            afterOperator(
                level == Level.IFF ? Level.BINDER : level == Level.IMPLIES ? Level.IFF : level));
      }
      inStep = true;
      Placed steps = afterOperator(level);
      inStep = false;
      return next().equals("%")
          ? Typing.rotation(left, operator, steps, afterOperator(Level.PRODUCT))
          : Typing.infix(left, operator, steps);
    }

    private Placed prefixed() {
      OperandContext current = operands.get(operand);
      if (prefix == current.prefixes.size()) {
        return new Placed(atom(current.core), Places.of(current.core));
      }
      PrefixContext head = current.prefixes.get(prefix++);
      String symbol = head.start.getText();
      Typed applied =
          switch (head.start.getType()) {
            case MonaLexer.NOT -> Typing.prefix(symbol, above(Level.NOT));
            case MonaLexer.MINUS -> Typing.prefix(symbol, above(Level.SUM));
            case MonaLexer.MIN, MonaLexer.MAX -> Typing.prefix(symbol, above(Level.EXTREME));
            default -> binder(head);
          };
      return new Placed(
          applied, Places.of(head.start).through(Places.of(operands.get(operand).stop)));
    }

    private Typed binder(PrefixContext head) {
      Order order = Order.of(head.start);
      String user = "'" + head.start.getText() + "'";
      List<Typed> values = new ArrayList<>();
      for (LetValueContext value : head.values) {
        values.add(new Run(value.operands, value.operators).above(Level.BINDER).as(order, user));
      }
      return symbols.inScope(
          () -> {
            List<Symbol> variables = new ArrayList<>();
            head.names.forEach(name -> variables.add(declare(name, order)));
            head.ids.forEach(name -> variables.add(symbols.declare(name, order)));
            Typed body = above(Level.BINDER).as(Order.FORMULA, "the body of " + user);
            return new Typed.Binder(
                head.start.getText().startsWith("all"), variables, values, body);
          });
    }
  }

  private Typed atom(AtomContext atom) {
    size = Checked.cappedSum(size, 1);
    return switch (atom.start.getType()) {
      case MonaLexer.NUMBER -> number(atom.start);
      case MonaLexer.TRUE -> Typing.formula(Operator.AND);
      case MonaLexer.FALSE -> Typing.formula(Operator.OR);
      case MonaLexer.NAME -> named(atom);
      case MonaLexer.EMPTY ->
          atom.inner == null
              ? Typing.union(List.of())
              : Typing.formula(
                  Operator.SUBSET,
                  read(atom.inner).as(Order.SET, "'empty'"),
                  Typing.union(List.of()));
      case MonaLexer.RESTRICT ->
          Typing.formula(Operator.RESTRICT, read(atom.inner).as(Order.FORMULA, "'restrict'"));
      case MonaLexer.OPEN_PAREN -> read(atom.inner).expression();
      default -> listed(atom.elements);
    };
  }

  private static Typed number(Token digits) {
    BigInteger value = BigInteger.ZERO;
    for (char digit : digits.getText().toCharArray()) {
      value =
          value.bitLength() > Long.SIZE
              ? value
              : value.multiply(BigInteger.TEN).add(BigInteger.valueOf(digit - '0'));
    }
    return Typing.known(value, Places.of(digits));
  }

  private Typed named(AtomContext atom) {
    String name = Span.brief(atom.start.getText());
    if (atom.open != null && name.equals("pconst")) {
      requireArguments(atom, 1);
      return binaryDigits(read(atom.arguments.get(0)));
    }
    Object meaning = symbols.lookUp(atom.start);
    if (!(meaning instanceof Routine routine)) {
      if (atom.open != null) {
        throw new Mistake(Places.of(atom.start), name + " is no predicate, and takes no arguments");
      }
      return (Typed) meaning;
    }
    requireArguments(atom, routine.parameters.size());
    List<Typed> arguments = new ArrayList<>();
    for (Symbol parameter : routine.parameters) {
      arguments.add(
          read(atom.arguments.get(arguments.size()))
              .as(
                  parameter.order(),
                  "the parameter " + Span.brief(parameter.name) + " of " + name));
    }
    size = Checked.cappedSum(size, routine.size);
    return new Typed.Invocation(routine, arguments);
  }

  private static void requireArguments(AtomContext call, int count) {
    if (call.arguments.size() != count) {
      throw new Mistake(
          Places.of(call),
          Span.brief(call.start.getText())
              + " takes "
              + count
              + (count == 1 ? " argument" : " arguments")
              + ", and gets "
              + call.arguments.size());
    }
  }

  /** The places of the 1s in a constant. */
  private static Typed binaryDigits(Placed constant) {
    constant.as(Order.NUMBER, "pconst");
    List<Typed> ones = new ArrayList<>();
    for (long rest = constant.constant("pconst"); rest != 0; rest &= rest - 1) {
      ones.add(Typing.interval(new Typed.Known(Long.numberOfTrailingZeros(rest))));
    }
    return Typing.union(ones);
  }

  private Typed listed(List<ElementContext> elements) {
    List<Typed> parts = new ArrayList<>();
    int at = 0;
    while (at < elements.size()) {
      Typed first = member(elements, at);
      boolean range = at + 1 < elements.size() && elements.get(at + 1).value == null;
      parts.add(range ? Typing.interval(first, member(elements, at + 2)) : Typing.interval(first));
      at += range ? 3 : 1;
    }
    return Typing.union(parts);
  }

  private Typed member(List<ElementContext> elements, int at) {
    ElementContext element = elements.get(Math.min(at, elements.size() - 1));
    if (element.value == null) {
      throw new Mistake(
          Places.of(element),
          "'...' needs a number of its own on each side",
          "a range reads like {1,...,n}");
    }
    return read(element.value).as(Order.NUMBER, "a set in braces");
  }
}
