package org.strobe.mona;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;

/**
 * Says MONA's terms in Strobe's logic. A set is the formula for its members. A number that is no
 * term there, such as the least member of a set, becomes a variable with a definition.
 */
final class MonaTerms {
  static final Term ZERO = new Term.Literal(0);

  /** A set, with its name if it is a variable. */
  record Members(Function<Term, Formula> test, Optional<String> name) {
    static Members of(Function<Term, Formula> test) {
      return new Members(test, Optional.empty());
    }

    static Members named(String name) {
      return new Members(element -> new Formula.InSet(element, name), Optional.of(name));
    }

    Formula has(Term element) {
      return test.apply(element);
    }
  }

  private final Restrictions restrictions;
  private Map<String, Formula> definitions = new LinkedHashMap<>();
  private int variables;

  MonaTerms(Restrictions restrictions) {
    this.restrictions = restrictions;
  }

  static Formula and(Formula... operands) {
    return new Formula.And(List.of(operands));
  }

  static Formula less(Term left, Term right) {
    return new Formula.Compare(left, Formula.Comparison.LESS, right);
  }

  static Formula atMost(Term left, Term right) {
    return new Formula.Compare(left, Formula.Comparison.AT_MOST, right);
  }

  static Formula equal(Term left, Term right) {
    return new Formula.Compare(left, Formula.Comparison.EQUAL, right);
  }

  /** All of MONA's sets are finite. */
  static Formula exists(List<String> variables, Formula body) {
    return new Formula.Quantified(Formula.Quantifier.EXISTS, true, variables, body);
  }

  /** A variable that no other has the name of. A truth value is a set, which is asked for 0. */
  String fresh(Order order) {
    return (order == Order.NUMBER ? "n" : "S") + variables++;
  }

  /** The formula, under a quantifier for the variables that its terms needed. */
  Formula defining(Supplier<Formula> work) {
    Map<String, Formula> outer = definitions;
    definitions = new LinkedHashMap<>();
    Formula formula = work.get();
    List<String> defined = new ArrayList<>(definitions.keySet());
    Collections.reverse(defined);
    for (String variable : defined) {
      Formula definition = Objects.requireNonNull(definitions.get(variable));
      formula = exists(List.of(variable), and(definition, formula));
      restrictions.replaceBy(definition, variable);
    }
    definitions = outer;
    return formula;
  }

  Formula subset(Members left, Members right) {
    return left.name().isPresent() && right.name().isPresent()
        ? new Formula.Subset(left.name().get(), right.name().get())
        : always(each -> new Formula.Implies(left.has(each), right.has(each)));
  }

  Formula same(Members left, Members right) {
    return left.name().isPresent() && right.name().isPresent()
        ? new Formula.SameSet(left.name().get(), right.name().get())
        : always(each -> new Formula.Iff(left.has(each), right.has(each)));
  }

  /** What would fall below 0 is 0. */
  static Term shifted(Term number, long amount) {
    return amount >= 0
        ? plus(number, amount)
        : new Term.Extremum(true, List.of(plus(number, amount), ZERO));
  }

  Members shifted(Members set, long amount) {
    if (amount >= 0) {
      return Members.of(
          each -> and(atMost(new Term.Literal(amount), each), set.has(plus(each, -amount))));
    }
    Formula reachesZero =
        new Formula.Not(
            always(
                each -> new Formula.Implies(set.has(each), less(new Term.Literal(-amount), each))));
    return Members.of(
        each -> new Formula.Choice(equal(each, ZERO), reachesZero, set.has(plus(each, -amount))));
  }

  /** The least or the greatest member, and 0 for the empty set. */
  Term extreme(Members set, boolean greatest) {
    return defined(
        it -> {
          Formula nothingBeyond =
              always(
                  each ->
                      new Formula.Implies(
                          set.has(each), greatest ? atMost(each, it) : atMost(it, each)));
          Formula empty = always(each -> new Formula.Not(set.has(each)));
          return new Formula.Or(
              List.of(and(set.has(it), nothingBeyond), and(equal(it, ZERO), empty)));
        });
  }

  /**
   * Takes steps round the numbers below {@code circle}. As in MONA, a step from {@code circle}
   * itself leads to one of its neighbours on the circle, and a step from beyond it to 0.
   */
  Term rotated(Term start, long steps, Term circle) {
    Term at = start;
    for (long step = 0; step < Math.abs(steps); step++) {
      Term from = at;
      at =
          defined(
              to ->
                  new Formula.Choice(
                      less(circle, from),
                      equal(to, ZERO),
                      steps > 0 ? forward(from, to, circle) : backward(from, to, circle)));
    }
    return at;
  }

  private static Formula forward(Term from, Term to, Term circle) {
    Term one = new Term.Literal(1);
    return new Formula.Choice(
        less(plus(from, 1), circle),
        equal(to, plus(from, 1)),
        new Formula.Choice(
            and(equal(from, circle), less(one, circle)), equal(to, one), equal(to, ZERO)));
  }

  private static Formula backward(Term from, Term to, Term circle) {
    return new Formula.Choice(
        less(ZERO, from), equal(to, plus(from, -1)), equal(to, shifted(circle, -1)));
  }

  /** The one number that satisfies the definition. */
  private Term defined(Function<Term, Formula> definition) {
    Term.Variable it = new Term.Variable(fresh(Order.NUMBER));
    definitions.put(it.name(), definition.apply(it));
    return it;
  }

  private Formula always(Function<Term, Formula> body) {
    String each = fresh(Order.NUMBER);
    return new Formula.Quantified(
        Formula.Quantifier.FORALL, true, List.of(each), body.apply(new Term.Variable(each)));
  }

  private static Term plus(Term number, long amount) {
    return new Term.Sum(List.of(number, new Term.Literal(amount)));
  }
}
