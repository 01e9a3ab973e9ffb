package org.strobe.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strobe.arith.Checked;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;
import org.strobe.strategy.SizeLimits;

/**
 * Reduces the visibly semantics to the observed one: every unit move gets the letter {@code +} or
 * {@code -}. The letters of a word then fix its values. Costs one state for each unit moved.
 */
public final class VisibleMoves {
  private final IdentityHashMap<Expression, Expression> known = new IdentityHashMap<>();
  private final IdentityHashMap<Automaton, Automaton> automata = new IdentityHashMap<>();
  private final Map<List<String>, Expression> universes = new HashMap<>();
  private final Budget budget;

  public VisibleMoves(Budget budget) {
    this.budget = budget;
  }

  /** The expression over OCAs with their moves made visible. */
  public Expression of(Expression expression) {
    Expression visible = known.get(expression);
    if (visible == null) {
      visible = rebuilt(expression);
      known.put(expression, visible);
    }
    return visible;
  }

  /** The word with the counter's values filled in, unless it goes below the lowest value. */
  public static Optional<DataWord> withValues(DataWord word, Domain domain) {
    return lowest(word) < domain.lowest() ? Optional.empty() : Optional.of(withValues(word, 0));
  }

  private Expression rebuilt(Expression expression) {
    if (expression instanceof Expression.Leaf leaf) {
      return new Expression.Leaf(automata.computeIfAbsent(leaf.automaton(), this::withMovesShown));
    }
    List<Expression> operands = expression.operands().stream().map(this::of).toList();
    if (expression instanceof Expression.Complement complement) {
      return new Expression.Difference(
          wellFormed(complement.alphabet(), complement.domain()), operands.get(0));
    }
    if (expression instanceof Expression.Difference) {
      return new Expression.Difference(operands.get(0), operands.get(1));
    }
    return expression instanceof Expression.Union
        ? new Expression.Union(operands)
        : new Expression.Intersection(operands);
  }

  private Expression wellFormed(List<String> alphabet, Domain domain) {
    return universes.computeIfAbsent(
        alphabet,
        unused -> {
          List<Oca.Transition> moves = new ArrayList<>();
          moves.add(new Oca.Transition(0, 0, 1, List.of(DataWord.UP), Formula.TRUE));
          moves.add(new Oca.Transition(0, 0, -1, List.of(DataWord.DOWN), Formula.TRUE));
          moves.add(new Oca.Transition(0, 0, 0, alphabet, Formula.TRUE));
          List<Oca.Accepting> anywhere = List.of(new Oca.Accepting(0, Formula.TRUE));
          return new Expression.Leaf(
              new Oca("all", List.of("q"), List.of(0), anywhere, moves, domain));
        });
  }

  private Automaton withMovesShown(Automaton automaton) {
    if (!(automaton instanceof Oca written)) {
      throw new IllegalArgumentException(automaton.name() + " has no moves to show");
    }
    Oca oca = FixedMoves.all(written);
    List<String> states = new ArrayList<>(oca.states());
    List<Oca.Transition> transitions = new ArrayList<>();
    for (Oca.Transition move : oca.transitions()) {
      long amount = move.move().least();
      long units = Math.abs(amount);
      if (units > SizeLimits.AUTOMATON - transitions.size()) {
        throw Obstacle.tooLarge(
                "under visibly each unit of a move is a letter, and moving by "
                    + units
                    + " takes the automaton past "
                    + SizeLimits.AUTOMATON
                    + " transitions")
            .raised();
      }
      String midway = states.get(move.source()) + " -> " + states.get(move.target());
      List<String> sign = List.of(amount > 0 ? DataWord.UP : DataWord.DOWN);
      long steps = Math.max(1, units + (move.isSilent() ? 0 : 1));
      int source = move.source();
      for (long step = 0; step < steps; step++) {
        budget.tick();
        int target = step == steps - 1 ? move.target() : states.size();
        if (target == states.size()) {
          states.add(midway);
        }
        transitions.add(
            new Oca.Transition(
                source,
                target,
                step < units ? Long.signum(amount) : 0,
                step < units ? sign : move.letters(),
                step == 0 ? move.guard() : Formula.TRUE));
        source = target;
      }
    }
    return new Oca(oca.name(), states, oca.initial(), oca.accepting(), transitions, oca.domain());
  }

  private static DataWord withValues(DataWord word, long start) {
    List<DataWord.Item> items = new ArrayList<>();
    long value = start;
    for (DataWord.Item item : word.items()) {
      long next = Checked.add(value, net(item));
      if (item instanceof DataWord.Event event) {
        items.add(new DataWord.Event(event.letter(), next));
      } else if (item instanceof DataWord.Repeat repeat && repeat.count() > 0) {
        long step = (next - value) / repeat.count();
        items.add(new DataWord.Repeat(repeat.count(), step, withValues(repeat.body(), value)));
      }
      value = next;
    }
    return new DataWord(items);
  }

  private static long net(DataWord.Item item) {
    if (item instanceof DataWord.Repeat repeat) {
      long round =
          repeat.body().items().stream().mapToLong(VisibleMoves::net).reduce(0, Checked::add);
      return Checked.multiply(round, repeat.count());
    }
    String letter = ((DataWord.Event) item).letter();
    return letter.equals(DataWord.UP) ? 1 : letter.equals(DataWord.DOWN) ? -1 : 0;
  }

  /** The lowest that the counter goes, from 0. */
  private static long lowest(DataWord word) {
    long value = 0;
    long lowest = 0;
    for (DataWord.Item item : word.items()) {
      long next = Checked.add(value, net(item));
      if (item instanceof DataWord.Repeat repeat && repeat.count() > 0) {
        long lastRound = next - (next - value) / repeat.count();
        lowest = Math.min(lowest, Checked.add(Math.min(value, lastRound), lowest(repeat.body())));
      }
      value = next;
      lowest = Math.min(lowest, value);
    }
    return lowest;
  }
}
