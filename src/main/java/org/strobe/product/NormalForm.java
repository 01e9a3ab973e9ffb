package org.strobe.product;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaAssembly;
import org.strobe.formula.Formula;
import org.strobe.machine.Automaton;
import org.strobe.machine.Expression;
import org.strobe.machine.StrongAutomaton;
import org.strobe.mso.GuardCache;
import org.strobe.passage.Passage;
import org.strobe.passage.SearchedPairs;
import org.strobe.silent.Purpose;
import org.strobe.strategy.ProductStrategy;

/**
 * An expression as a union of conjunctions, each of which asks some automata to accept and others
 * to reject. Shared parts are worked out once. Where multiplying out would make too many
 * conjunctions, a factor becomes an automaton of its own.
 */
final class NormalForm {
  /** Automata by their number in {@link #automata}; at least one must accept. */
  record Conjunction(BitSet accepting, BitSet rejecting) {
    // Written out: every check gets here, and linking the generated methods takes milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Conjunction that
          && accepting.equals(that.accepting)
          && rejecting.equals(that.rejecting);
    }

    @Override
    public int hashCode() {
      return 31 * accepting.hashCode() + rejecting.hashCode();
    }
  }

  private final List<Operand> automata = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Map<Set<String>, Automaton> universes = new HashMap<>();
  private final IdentityHashMap<Expression, List<Conjunction>> plain = new IdentityHashMap<>();
  private final IdentityHashMap<Expression, List<Conjunction>> negated = new IdentityHashMap<>();
  private final Set<String> letters = new LinkedHashSet<>();
  private final Expression whole;
  private final Purpose purpose;
  private final GuardCache guardCache;
  private final Budget budget;

  /** Serves the expression and its parts. */
  NormalForm(Expression whole, Purpose purpose, GuardCache guardCache, Budget budget) {
    this.purpose = purpose;
    this.guardCache = guardCache;
    this.budget = budget;
    this.whole = whole;
  }

  /** The automata that the conjunctions so far speak of. */
  List<Operand> automata() {
    return automata;
  }

  List<Conjunction> of(Expression expression) {
    List<Conjunction> conjunctions = new ArrayList<>();
    for (Conjunction conjunction : of(expression, true)) {
      conjunctions.addAll(
          conjunction.accepting().isEmpty()
              ? both(List.of(conjunction), literal(universe(letters()), true))
              : List.of(conjunction));
    }
    return conjunctions;
  }

  /** All letters of the whole expression; only a complement needs them. */
  private Set<String> letters() {
    if (letters.isEmpty()) {
      collectLetters(whole, Collections.newSetFromMap(new IdentityHashMap<>()));
    }
    return letters;
  }

  private void collectLetters(Expression expression, Set<Expression> seen) {
    if (!seen.add(expression)) {
      return;
    }
    if (expression instanceof Expression.Complement complement) {
      letters.addAll(complement.alphabet());
    } else if (expression instanceof Expression.Leaf leaf) {
      letters.addAll(leaf.automaton().letters());
    }
    expression.operands().forEach(operand -> collectLetters(operand, seen));
  }

  private List<Conjunction> of(Expression expression, boolean wanted) {
    IdentityHashMap<Expression, List<Conjunction>> memo = wanted ? plain : negated;
    List<Conjunction> known = memo.get(expression);
    if (known == null) {
      known = expand(expression, wanted);
      memo.put(expression, known);
    }
    return known;
  }

  private List<Conjunction> expand(Expression expression, boolean wanted) {
    if (expression instanceof Expression.Leaf leaf) {
      return literal(leaf.automaton(), wanted);
    }
    List<List<Conjunction>> parts = new ArrayList<>();
    if (expression instanceof Expression.Complement complement) {
      parts.add(of(complement.operand(), !wanted));
      Set<String> alphabet = new LinkedHashSet<>(complement.alphabet());
      if (!alphabet.containsAll(letters())) {
        parts.add(literal(universe(alphabet), wanted));
      }
    } else if (expression instanceof Expression.Difference difference) {
      parts.add(of(difference.left(), wanted));
      parts.add(of(difference.right(), !wanted));
    } else {
      expression.operands().forEach(operand -> parts.add(of(operand, wanted)));
      if ((expression instanceof Expression.Union) != wanted && isTooWide(parts)) {
        for (int index = 0; index < parts.size(); index++) {
          parts.set(index, asOne(expression.operands().get(index), wanted, parts.get(index)));
        }
      }
    }
    return (expression instanceof Expression.Union) == wanted
        ? parts.stream().flatMap(List::stream).distinct().toList()
        : parts.stream().reduce(this::both).orElseThrow();
  }

  private static boolean isTooWide(List<List<Conjunction>> factors) {
    long product = 1;
    int widest = 1;
    for (List<Conjunction> factor : factors) {
      product = Checked.cappedProduct(product, factor.size());
      widest = Math.max(widest, factor.size());
    }
    return product > Math.max(widest, ProductStrategy.CONJUNCTIONS);
  }

  /** A factor as a single literal, unless it is one or its automaton cannot be built. */
  private List<Conjunction> asOne(Expression factor, boolean wanted, List<Conjunction> expanded) {
    if (expanded.size() <= 1) {
      return expanded;
    }
    return Outcome.of(() -> literal(factor, () -> Operand.of(written(factor)), wanted))
        .orElse(expanded);
  }

  private Eoca written(Expression factor) {
    Eoca eoca =
        BooleanOperations.apply(
            factor, purpose == Purpose.SEARCHING ? Purpose.WRITING : purpose, guardCache, budget);
    if (eoca.graph().outgoing().stream()
        .flatMap(List::stream)
        .anyMatch(edge -> edge.pairs() instanceof SearchedPairs)) {
      throw Passage.IRREGULAR.raised();
    }
    return eoca;
  }

  private List<Conjunction> both(List<Conjunction> lefts, List<Conjunction> rights) {
    Set<Conjunction> products = new LinkedHashSet<>();
    for (Conjunction left : lefts) {
      for (Conjunction right : rights) {
        budget.addState(products.size());
        BitSet accepting = joined(left.accepting(), right.accepting());
        BitSet rejecting = joined(left.rejecting(), right.rejecting());
        if (!accepting.intersects(rejecting)) {
          products.add(new Conjunction(accepting, rejecting));
        }
      }
    }
    return List.copyOf(products);
  }

  private static BitSet joined(BitSet left, BitSet right) {
    BitSet joined = (BitSet) left.clone();
    joined.or(right);
    return joined;
  }

  private List<Conjunction> literal(Automaton automaton, boolean wanted) {
    return literal(
        automaton, () -> all -> EocaAssembly.addTo(all, automaton, guardCache, budget), wanted);
  }

  private List<Conjunction> literal(Object origin, Supplier<Operand> operand, boolean wanted) {
    if (!numbers.containsKey(origin)) {
      automata.add(operand.get());
      numbers.put(origin, automata.size() - 1);
    }
    BitSet one = new BitSet();
    one.set(Objects.requireNonNull(numbers.get(origin)));
    return List.of(
        wanted ? new Conjunction(one, new BitSet()) : new Conjunction(new BitSet(), one));
  }

  private Automaton universe(Set<String> alphabet) {
    return universes.computeIfAbsent(
        alphabet,
        unused ->
            StrongAutomaton.always("all", List.copyOf(alphabet), Formula.TRUE, whole.domain()));
  }
}
