package org.strobe.monitor;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.strobe.machine.Automaton;
import org.strobe.machine.Expression;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;

/** Changes the automata that an expression combines. Shared parts are visited once. */
final class Leaves {
  private Leaves() {}

  /**
   * The expression with its automata started in other states, given in the order of {@link
   * Expression#automata}.
   */
  static Expression startedIn(Expression expression, List<List<String>> starts) {
    Iterator<List<String>> next = starts.iterator();
    return replace(expression, automaton -> startedIn(automaton, Set.copyOf(next.next())));
  }

  private static Automaton startedIn(Automaton automaton, Set<String> names) {
    List<String> states = automaton.states();
    List<Integer> initial =
        IntStream.range(0, states.size())
            .filter(q -> names.contains(states.get(q)))
            .boxed()
            .toList();
    if (automaton instanceof Oca oca) {
      return new Oca(oca.name(), states, initial, oca.accepting(), oca.transitions(), oca.domain());
    }
    StrongAutomaton strong = (StrongAutomaton) automaton;
    return new StrongAutomaton(
        strong.name(),
        states,
        initial,
        strong.accepting(),
        strong.transitions(),
        strong.domain(),
        strong.hidesStates());
  }

  private static Expression replace(Expression expression, UnaryOperator<Automaton> change) {
    return replace(expression, change, new IdentityHashMap<>());
  }

  private static Expression replace(
      Expression part, UnaryOperator<Automaton> change, IdentityHashMap<Object, Expression> done) {
    Object key = part instanceof Expression.Leaf leaf ? leaf.automaton() : part;
    Expression result = done.get(key);
    if (result == null) {
      List<Expression> operands = new ArrayList<>();
      for (Expression operand : part.operands()) {
        operands.add(replace(operand, change, done));
      }
      result =
          key instanceof Automaton automaton
              ? new Expression.Leaf(change.apply(automaton))
              : withOperands(part, operands);
      done.put(key, result);
    }
    return result;
  }

  private static Expression withOperands(Expression part, List<Expression> operands) {
    if (part instanceof Expression.Complement complement) {
      return new Expression.Complement(operands.get(0), complement.alphabet());
    } else if (part instanceof Expression.Intersection) {
      return new Expression.Intersection(operands);
    } else if (part instanceof Expression.Union) {
      return new Expression.Union(operands);
    } else if (part instanceof Expression.Difference) {
      return new Expression.Difference(operands.get(0), operands.get(1));
    }
    return operands.get(0);
  }
}
