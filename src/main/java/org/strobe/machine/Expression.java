package org.strobe.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.strobe.graph.Domain;

/**
 * A Boolean combination of automata. Through {@link Named} parts may be shared exponentially often,
 * so walk an expression with a memo by identity, and never hash it.
 */
public sealed interface Expression {
  /** The expressions directly below this one, from left to right. */
  List<Expression> operands();

  /**
   * That of its automata, which all agree on the lowest value and on which letters are transient.
   */
  default Domain domain() {
    Expression first = this;
    while (!(first instanceof Leaf)) {
      first = first.operands().get(0);
    }
    return ((Leaf) first).automaton().domain();
  }

  /** The expression behind any names. */
  default Expression unnamed() {
    return this instanceof Named named ? named.definition().unnamed() : this;
  }

  /** Each automaton once, from left to right. Shared parts are visited once. */
  default List<Automaton> automata() {
    List<Automaton> automata = new ArrayList<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Expression> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Expression next = pending.pop();
      if (next instanceof Leaf leaf && seen.add(leaf.automaton())) {
        automata.add(leaf.automaton());
      }
      for (int index = seen.add(next) ? next.operands().size() - 1 : -1; index >= 0; index--) {
        pending.push(next.operands().get(index));
      }
    }
    return automata;
  }

  /** The language of one automaton. */
  record Leaf(Automaton automaton) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** An expression that {@code let} gave a name. */
  record Named(String name, Expression definition) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(definition);
    }
  }

  /** The words over {@code alphabet} that the operand rejects. */
  record Complement(Expression operand, List<String> alphabet) implements Expression {
    public Complement {
      alphabet = List.copyOf(alphabet);
    }

    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }
  }

  /** The words that all of its one or more operands accept. */
  record Intersection(List<Expression> operands) implements Expression {
    public Intersection {
      operands = List.copyOf(operands);
    }
  }

  /** The words that any of its one or more operands accepts. */
  record Union(List<Expression> operands) implements Expression {
    public Union {
      operands = List.copyOf(operands);
    }
  }

  /** The words that the left accepts and the right rejects. */
  record Difference(Expression left, Expression right) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }
  }
}
