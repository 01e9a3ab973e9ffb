package org.strobe.mona;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression whose names have been looked up, and whose orders fit. */
sealed interface Typed {
  Order order();

  /** A number that is known. On the way to its use it may be negative. */
  record Known(long value) implements Typed {
    @Override
    public Order order() {
      return Order.NUMBER;
    }
  }

  /** An operator with its operands. {@code amount} is its constant, if it has one. */
  record Applied(Operator operator, Order order, List<Typed> operands, long amount)
      implements Typed {
    Applied(Operator operator, Order order, List<Typed> operands) {
      this(operator, order, operands, 0);
    }
  }

  /** A quantifier, or else a {@code let} with a value for each variable. */
  record Binder(boolean universal, List<Symbol> variables, List<Typed> values, Typed body)
      implements Typed {
    @Override
    public Order order() {
      return Order.FORMULA;
    }
  }

  /** A use of a predicate or a macro. */
  record Invocation(Routine routine, List<Typed> arguments) implements Typed {
    @Override
    public Order order() {
      return Order.FORMULA;
    }
  }

  /** A variable or a parameter. There is one for each declaration, compared by identity. */
  final class Symbol implements Typed {
    final String name;
    private final Order order;

    /** Its {@code where}, which may mention the variable itself. */
    @Nullable Typed restriction;

    Symbol(String name, Order order) {
      this.name = name;
      this.order = order;
    }

    @Override
    public Order order() {
      return order;
    }
  }

  /** A predicate, a macro or a default restriction, compared by identity. */
  final class Routine {
    final boolean macro;
    final List<Symbol> parameters;
    final Typed body;

    /** The operands of the body with all that it calls written out. */
    final long size;

    Routine(boolean macro, List<Symbol> parameters, Typed body, long size) {
      this.macro = macro;
      this.parameters = List.copyOf(parameters);
      this.body = body;
      this.size = size;
    }
  }

  /** What is left of MONA's operators once those that others can say are written out. */
  enum Operator {
    NOT,
    /** Any number of operands; with none it is {@code true}. */
    AND,
    OR,
    IFF,
    /** True where its operand is, and else without a value. */
    RESTRICT,
    EQUAL,
    LESS,
    IN,
    SUBSET,
    /** Adds the amount to a number, or to each member of a set. What falls below 0 becomes 0. */
    SHIFT,
    /** Steps the first operand by the amount, round a circle as long as the second. */
    ROTATE,
    LEAST,
    GREATEST,
    /** Any number of operands; with none it is {@code empty}. */
    UNION,
    INTERSECTION,
    DIFFERENCE,
    /** The numbers from the first operand to the second, or just the only one. */
    INTERVAL
  }
}
