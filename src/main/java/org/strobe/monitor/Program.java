package org.strobe.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Eoca;
import org.strobe.graph.Domain;
import org.strobe.machine.Automaton;
import org.strobe.machine.Expression;
import org.strobe.mso.GuardCache;
import org.strobe.product.BooleanOperations;
import org.strobe.reach.ValueAnalysis;
import org.strobe.silent.Purpose;
import org.strobe.source.Unicode;
import org.strobe.strategy.ScaledStrategy;

/**
 * A language compiled for monitoring: an eOCA that enters a state only at values from which some
 * word is still accepted. Safe across threads.
 *
 * <p>The states of a Boolean combination's eOCA are an accident of its construction. So a trace
 * also follows each of the user's automata on its own, and that is what it saves. To resume, the
 * combination is compiled again with the automata started in the saved states.
 */
public final class Program {
  private static final int RESUMED_TABLES_KEPT = 256;

  /**
   * Runs work as a job under the user's limits. That takes another thread, and so is left to the
   * rare resumption that compiles.
   */
  public interface Compiler {
    <T> T run(Function<Budget, T> work);
  }

  private final Expression expression;
  private final List<String> alphabet;
  private final GuardCache guardCache;
  private final Map<String, Integer> letterNumbers = new HashMap<>();
  private final Domain domain;
  private final boolean[] transients;
  private final MoveTable whole;
  private final ActiveStates initial;
  private final boolean searches;

  /** One for each automaton of a combination; none if the language is a single automaton. */
  private final List<MoveTable> parts = new ArrayList<>();

  private final Map<List<List<String>>, MoveTable> resumed = new LinkedHashMap<>();

  /** Costs a subset construction for each negated operand, and a backward search. */
  public Program(
      Expression expression, List<String> alphabet, GuardCache guardCache, Budget budget) {
    this.expression = expression;
    this.alphabet = List.copyOf(alphabet);
    this.guardCache = guardCache;
    alphabet.forEach(letter -> letterNumbers.put(letter, letterNumbers.size()));
    domain = expression.domain();
    transients = new boolean[alphabet.size()];
    for (int letter = 0; letter < transients.length; letter++) {
      transients[letter] = domain.isTransient(alphabet.get(letter));
    }
    whole = pruned(expression, budget);
    initial = initial(whole);
    if (!(expression.unnamed() instanceof Expression.Leaf)) {
      for (Automaton automaton : expression.automata()) {
        Eoca eoca =
            BooleanOperations.apply(
                new Expression.Leaf(automaton), Purpose.MONITORING, guardCache, budget);
        List<PeriodicSet> anyValue = Collections.nCopies(eoca.size(), PeriodicSet.ALL);
        parts.add(new MoveTable(eoca, anyValue, letterNumbers, budget));
      }
    }
    searches =
        whole.eoca().hasNonPeriodicEdges()
            || parts.stream().anyMatch(part -> part.eoca().hasNonPeriodicEdges());
  }

  public List<String> alphabet() {
    return alphabet;
  }

  /** Whether an event may take a search of silent moves, which can give up. */
  public boolean searches() {
    return searches;
  }

  public Domain domain() {
    return domain;
  }

  public boolean isTransient(int letter) {
    return transients[letter];
  }

  /**
   * The index in the alphabet of the letter that this one is read as, or -1. Accents count alike,
   * composed or not.
   */
  public int letterNumber(String letter) {
    Integer number = letterNumbers.get(letter);
    return number != null
        ? number
        : letterNumbers.getOrDefault(domain.readAs(Unicode.composed(letter)), -1);
  }

  /** A trace that has seen no event. */
  public Trace start() {
    ActiveStates[] followers = new ActiveStates[parts.size()];
    Arrays.setAll(followers, part -> initial(parts.get(part)));
    return new Trace(this, initial, followers, 0, 0);
  }

  /** The runs before any event, for a caller that keeps x itself and saves no trace. */
  public ActiveStates initialRuns() {
    return initial;
  }

  /**
   * A trace whose automata are in the named states.
   *
   * @throws InvalidStateException if the names do not fit the automata
   */
  Trace resume(List<List<String>> states, long events, long previous, Compiler compiler) {
    if (states.size() != Math.max(1, parts.size())) {
      throw InvalidStateException.damaged();
    }
    ActiveStates[] followers = new ActiveStates[parts.size()];
    Arrays.setAll(followers, part -> named(parts.get(part), states.get(part)));
    ActiveStates live =
        parts.isEmpty() ? named(whole, states.get(0)) : initial(startedIn(states, compiler));
    return new Trace(this, live, followers, events, previous);
  }

  private MoveTable startedIn(List<List<String>> states, Compiler compiler) {
    MoveTable table;
    synchronized (resumed) {
      table = resumed.get(states);
    }
    if (table == null) {
      table = compiler.run(budget -> pruned(Leaves.startedIn(expression, states), budget));
      synchronized (resumed) {
        resumed.put(states, table);
        if (resumed.size() > RESUMED_TABLES_KEPT) {
          resumed.remove(resumed.keySet().iterator().next());
        }
      }
    }
    return table;
  }

  private MoveTable pruned(Expression language, Budget budget) {
    Eoca eoca = BooleanOperations.apply(language, Purpose.MONITORING, guardCache, budget);
    List<PeriodicSet> live = budget.during("finding live values", () -> liveValues(eoca, budget));
    return new MoveTable(eoca, live, letterNumbers, budget);
  }

  /**
   * Exact where all edges are blocks. Under others they may be too many, which only delays a
   * violation.
   */
  private static List<PeriodicSet> liveValues(Eoca eoca, Budget budget) {
    if (!eoca.hasNonPeriodicEdges()) {
      return ValueAnalysis.live(eoca.graph(), Checked.UNBOUNDED, budget).orRaise();
    }
    return ValueAnalysis.live(eoca.graph(), ScaledStrategy.STEPS_FOR_LIVE_VALUES, budget)
        .orElseGet(
            irregular ->
                Arrays.stream(eoca.graph().lettersToAcceptance())
                    .mapToObj(letters -> letters < eoca.size() ? PeriodicSet.ALL : PeriodicSet.NONE)
                    .toList());
  }

  private static ActiveStates initial(MoveTable table) {
    return table.runsIn(table.eoca().initial());
  }

  private static ActiveStates named(MoveTable table, List<String> names) {
    List<Integer> states = new ArrayList<>(names.size());
    for (String name : names) {
      states.add(table.state(name).orElseThrow(InvalidStateException::damaged));
    }
    return table.runsIn(states);
  }
}
