package org.strobe.mona;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.strobe.formula.Formula;
import org.strobe.formula.Problem;
import org.strobe.formula.Term;
import org.strobe.mona.MonaTerms.Members;
import org.strobe.mona.Restrictions.Met;
import org.strobe.mona.Typed.Applied;
import org.strobe.mona.Typed.Routine;
import org.strobe.mona.Typed.Symbol;
import org.strobe.strategy.FormulaStrategy;

/** Says a checked program in Strobe's logic, with MONA's semantics of restrictions. */
final class MonaMeaning {

  /** A routine's body, on its own parameters and on global variables. */
  private record Compiled(
      List<String> parameters, SharedFormula value, Set<SharedFormula> restrictions) {
    boolean restricts(String parameter) {
      for (SharedFormula restriction : restrictions) {
        if (restriction.variables.contains(parameter)) {
          return true;
        }
      }
      return false;
    }
  }

  /** What a symbol stands for now. */
  private static final class Binding {
    final MonaValue value;

    /**
     * What a use brings with it, outside and inside of a default restriction; found when needed.
     */
    final Map<Boolean, Set<SharedFormula>> restrictions = new HashMap<>();

    Binding(MonaValue value) {
      this.value = value;
    }
  }

  private final MonaProgram program;
  private final Restrictions restrictions = new Restrictions();
  private final MonaTerms terms = new MonaTerms(restrictions);

  /** Nothing recurses, so a symbol is bound only once at a time. */
  private final Map<Symbol, Binding> bindings = new HashMap<>();

  private final Map<List<Object>, Compiled> compiled = new HashMap<>();

  /** The variables within a default restriction get none themselves. */
  private boolean inDefault;

  private MonaMeaning(MonaProgram program) {
    this.program = program;
  }

  static Problem of(MonaProgram program) {
    return new MonaMeaning(program).problem();
  }

  private Problem problem() {
    List<Problem.Unknown> unknowns = each(program.globals, this::unknown);
    List<Formula> assumed = new ArrayList<>();
    Met<Formula> claim =
        restrictions.apart(
            () -> {
              program.globals.forEach(global -> assumed.add(withinExtent(global)));
              assumed.addAll(formulas(program.assertions));
              return new Formula.And(formulas(program.formulas));
            });
    assumed.addAll(SharedFormula.calls(claim.restrictions()));
    return new Problem(new Formula.And(assumed), claim.result(), unknowns);
  }

  /** The set of all positions is kept as their number, which arithmetic can work on. */
  private Problem.Unknown unknown(Symbol global) {
    if (global.order() == Order.SET && program.extent.equals(Optional.of(global))) {
      Term.Variable length = new Term.Variable(terms.fresh(Order.NUMBER));
      bindings.put(
          global,
          new Binding(
              new MonaValue(Members.of(it -> MonaTerms.less(it, length)), Optional.empty(), true)));
      return new Problem.Unknown(length.name(), global.name, Problem.Kind.POSITIONS);
    }
    Problem.Kind kind =
        switch (global.order()) {
          case FORMULA -> Problem.Kind.TRUTH;
          case NUMBER -> Problem.Kind.NUMBER;
          case SET -> Problem.Kind.FINITE_SET;
        };
    return new Problem.Unknown(bind(global, true), global.name, kind);
  }

  /** Under lastpos or allpos, the free variables lie within the word. */
  private Formula withinExtent(Symbol global) {
    MonaValue value = use(global);
    if (program.extent.isEmpty() || global.order() == Order.FORMULA) {
      return Formula.TRUE;
    }
    Symbol extent = program.extent.get();
    Members word =
        set(extent.order() == Order.SET ? extent : Typing.interval(new Typed.Known(0), extent));
    return global.order() == Order.SET ? terms.subset(value.set(), word) : word.has(value.number());
  }

  /** Makes the symbol a new variable, and returns its name. */
  private String bind(Symbol symbol, boolean declared) {
    String name = terms.fresh(symbol.order());
    bindings.put(symbol, new Binding(MonaValue.ofVariable(name, symbol.order(), declared)));
    return name;
  }

  private MonaValue use(Symbol symbol) {
    Binding binding = Objects.requireNonNull(bindings.get(symbol));
    Set<SharedFormula> brought = binding.restrictions.get(inDefault);
    if (brought == null) {
      // Within its own restriction, a variable has none.
      Map<Boolean, Set<SharedFormula>> known = Map.copyOf(binding.restrictions);
      binding.restrictions.putAll(Map.of(false, Set.of(), true, Set.of()));
      brought = restrictions.apart(() -> restrict(symbol, binding.value)).restrictions();
      binding.restrictions.clear();
      binding.restrictions.putAll(known);
      binding.restrictions.put(inDefault, brought);
    }
    restrictions.require(brought);
    return binding.value;
  }

  private Formula restrict(Symbol symbol, MonaValue value) {
    Routine byDefault = program.defaults.get(symbol.order());
    if (symbol.restriction != null) {
      return restricting(formula(symbol.restriction));
    } else if (byDefault == null || inDefault || !value.declared()) {
      return Formula.TRUE;
    }
    inDefault = true;
    Formula within = terms.defining(() -> called(byDefault, List.of(value)));
    inDefault = false;
    return restricting(within);
  }

  private Formula restricting(Formula formula) {
    restrictions.require(List.of(SharedFormula.of(formula)));
    return Formula.TRUE;
  }

  private List<Formula> formulas(List<Typed> operands) {
    return each(operands, this::formula);
  }

  private Formula formula(Typed expression) {
    if (expression instanceof Symbol symbol) {
      return use(symbol).formula();
    } else if (expression instanceof Typed.Binder binder) {
      return terms.defining(() -> bound(binder));
    } else if (expression instanceof Typed.Invocation invocation) {
      return terms.defining(() -> invoked(invocation));
    }
    Applied applied = (Applied) expression;
    List<Typed> operands = applied.operands();
    return switch (applied.operator()) {
      case NOT -> new Formula.Not(formula(operands.get(0)));
      case AND -> new Formula.And(formulas(operands));
      case OR -> new Formula.Or(formulas(operands));
      case IFF -> new Formula.Iff(formula(operands.get(0)), formula(operands.get(1)));
      case RESTRICT -> restricting(formula(operands.get(0)));
      default ->
          terms.defining(() -> comparison(applied.operator(), operands.get(0), operands.get(1)));
    };
  }

  private Formula comparison(Typed.Operator operator, Typed left, Typed right) {
    return switch (operator) {
      case LESS -> MonaTerms.less(number(left), number(right));
      case IN -> set(right).has(number(left));
      case SUBSET -> terms.subset(set(left), set(right));
      default -> value(left).equalTo(value(right), terms);
    };
  }

  private Term number(Typed expression) {
    if (expression instanceof Symbol symbol) {
      return use(symbol).number();
    } else if (expression instanceof Typed.Known known) {
      return new Term.Literal(known.value());
    }
    Applied applied = (Applied) expression;
    Typed first = applied.operands().get(0);
    return switch (applied.operator()) {
      case SHIFT -> MonaTerms.shifted(number(first), applied.amount());
      case ROTATE ->
          terms.rotated(number(first), applied.amount(), number(applied.operands().get(1)));
      default -> terms.extreme(set(first), applied.operator() == Typed.Operator.GREATEST);
    };
  }

  private Members set(Typed expression) {
    if (expression instanceof Symbol symbol) {
      return use(symbol).set();
    }
    Applied applied = (Applied) expression;
    if (applied.operator() == Typed.Operator.INTERVAL) {
      List<Term> ends = each(applied.operands(), this::number);
      return Members.of(
          it ->
              ends.size() == 1
                  ? MonaTerms.equal(it, ends.get(0))
                  : MonaTerms.and(
                      MonaTerms.atMost(ends.get(0), it), MonaTerms.atMost(it, ends.get(1))));
    }
    List<Members> sets = each(applied.operands(), this::set);
    return switch (applied.operator()) {
      case SHIFT -> terms.shifted(sets.get(0), applied.amount());
      case UNION -> Members.of(it -> new Formula.Or(each(sets, set -> set.has(it))));
      case INTERSECTION ->
          Members.of(it -> MonaTerms.and(sets.get(0).has(it), sets.get(1).has(it)));
      default ->
          Members.of(
              it -> MonaTerms.and(sets.get(0).has(it), new Formula.Not(sets.get(1).has(it))));
    };
  }

  private MonaValue value(Typed expression) {
    return expression instanceof Symbol symbol
        ? use(symbol)
        : MonaValue.ofExpression(
            switch (expression.order()) {
              case FORMULA -> SharedFormula.of(formula(expression)).call();
              case NUMBER -> number(expression);
              case SET -> set(expression);
            });
  }

  private Formula bound(Typed.Binder binder) {
    List<MonaValue> values = each(binder.values(), this::value);
    List<String> names = each(binder.variables(), variable -> bind(variable, true));
    List<Formula> conjuncts = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      conjuncts.add(
          MonaValue.ofVariable(names.get(i), binder.variables().get(i).order(), true)
              .equalTo(values.get(i), terms));
    }
    Formula exists =
        restrictions.exists(
            names,
            () -> {
              Formula body = formula(binder.body());
              conjuncts.add(binder.universal() ? new Formula.Not(body) : body);
              return new Formula.And(conjuncts);
            });
    return binder.universal() ? new Formula.Not(exists) : exists;
  }

  /**
   * A macro brings the restrictions of its arguments where it uses them, and a predicate always.
   */
  private Formula invoked(Typed.Invocation invocation) {
    Routine routine = invocation.routine();
    if (!routine.macro) {
      return called(routine, each(invocation.arguments(), this::value));
    }
    return substituted(
        routine,
        each(invocation.arguments(), argument -> restrictions.apart(() -> value(argument))));
  }

  private Formula substituted(Routine routine, List<Met<MonaValue>> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      Binding binding = new Binding(arguments.get(i).result());
      Set<SharedFormula> brought = arguments.get(i).restrictions();
      binding.restrictions.putAll(Map.of(false, brought, true, brought));
      bindings.put(routine.parameters.get(i), binding);
    }
    return formula(routine.body);
  }

  /**
   * An argument that is no variable gets one, under a quantifier. A small predicate takes formulas
   * and sets in its body instead, if no restriction speaks of them, which spares the projections.
   */
  private Formula called(Routine routine, List<MonaValue> arguments) {
    Compiled callee = compiled(routine, arguments);
    Map<String, String> images = new HashMap<>();
    List<Integer> compound = new ArrayList<>();
    boolean restricted = false;
    boolean onlyNumbers = true;
    for (int i = 0; i < arguments.size(); i++) {
      String parameter = callee.parameters().get(i);
      Order order = routine.parameters.get(i).order();
      images.put(parameter, arguments.get(i).variable().orElseGet(() -> terms.fresh(order)));
      if (arguments.get(i).variable().isEmpty()) {
        compound.add(i);
        restricted |= callee.restricts(parameter);
        onlyNumbers &= order == Order.NUMBER;
      }
    }
    List<SharedFormula> brought =
        each(List.copyOf(callee.restrictions()), restriction -> restriction.renamed(images));
    Formula call = callee.value().renamed(images).call();
    if (compound.isEmpty()
        || (!restricted && !onlyNumbers && routine.size <= FormulaStrategy.INLINED_OPERANDS)) {
      restrictions.require(brought);
      return compound.isEmpty()
          ? call
          : substituted(routine, each(arguments, argument -> new Met<>(argument, Set.of())));
    }
    List<String> names =
        each(compound, i -> Objects.requireNonNull(images.get(callee.parameters().get(i))));
    return restrictions.exists(
        names,
        () -> {
          restrictions.require(brought);
          List<Formula> conjuncts = new ArrayList<>(List.of(call));
          for (int i = 0; i < names.size(); i++) {
            MonaValue argument = arguments.get(compound.get(i));
            Formula same =
                MonaValue.ofVariable(
                        names.get(i), routine.parameters.get(compound.get(i)).order(), false)
                    .equalTo(argument, terms);
            // To MONA the set of all positions is a variable, so no other value can stand in for
            // it.
            conjuncts.add(argument.declared() ? restricting(same) : same);
          }
          return new Formula.And(conjuncts);
        });
  }

  /** A plain loop, as a stream costs many times as much in code that runs once. */
  private static <A, B> List<B> each(List<A> items, Function<A, B> change) {
    List<B> changed = new ArrayList<>(items.size());
    for (A item : items) {
      changed.add(change.apply(item));
    }
    return changed;
  }

  /**
   * A routine is compiled once for each way in which the default restrictions apply to its
   * parameters.
   */
  private Compiled compiled(Routine routine, List<MonaValue> arguments) {
    List<Boolean> declared = new ArrayList<>();
    for (MonaValue argument : arguments) {
      declared.add(argument.declared() && !program.defaults.isEmpty());
    }
    List<Object> variant = List.of(routine, declared, inDefault);
    Compiled known = compiled.get(variant);
    if (known == null) {
      List<String> parameters = new ArrayList<>();
      for (Symbol parameter : routine.parameters) {
        parameters.add(bind(parameter, declared.get(parameters.size())));
      }
      Met<Formula> body = restrictions.apart(() -> formula(routine.body));
      known = new Compiled(parameters, SharedFormula.of(body.result()), body.restrictions());
      compiled.put(variant, known);
    }
    return known;
  }
}
