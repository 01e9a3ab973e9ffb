package org.strobe.mso;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.strobe.mso.Formulas.and;
import static org.strobe.mso.Formulas.atMost;
import static org.strobe.mso.Formulas.equal;
import static org.strobe.mso.Formulas.exists;
import static org.strobe.mso.Formulas.forall;
import static org.strobe.mso.Formulas.isSatisfiable;
import static org.strobe.mso.Formulas.number;
import static org.strobe.mso.Formulas.variable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.budget.Meter;
import org.strobe.formula.Assignment;
import org.strobe.formula.DirectEvaluation;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.formula.Term;
import org.strobe.mso.RandomFormulas.Fragment;
import org.strobe.mso.automata.Decomposition;
import org.strobe.mso.automata.FormulaAutomata;
import org.strobe.mso.core.Atoms;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Lowering;
import org.strobe.mso.core.Miniscoping;
import org.strobe.mso.linear.Bindings;
import org.strobe.strategy.FormulaStrategy;

/** Holds the compiler's ways to one another, to direct evaluation, and to MONA. */
class RandomFormulasTest {
  private static final List<String> VALUES = List.of("x", "x'");
  private static final int GRID = 20;

  private final Budget budget = Budget.unlimited();

  @Property(tries = 200, seed = "1")
  void shortCutAgreesWithDirectEvaluation(@ForAll long seed) {
    Formula formula = new RandomFormulas(seed, Fragment.PLAIN).formula(3, VALUES);
    PeriodicRelation relation = FormulaCompiler.relation(formula, 0, budget);
    for (long base : List.of(0L, Long.MAX_VALUE - GRID)) {
      for (long x = base; x < base + GRID; x++) {
        for (long next = 0; next < GRID; next++) {
          assertEquals(
              DirectEvaluation.holds(formula, x, next, Budget.unlimited()),
              Optional.of(relation.contains(x, next)),
              () -> FormulaText.of(formula));
        }
      }
    }
  }

  /** Remainders that would have to be split into 2^32 cases are refused, and prove nothing. */
  @Property(tries = 300, seed = "8")
  void largeConstantsAgreeWithDirectEvaluation(@ForAll long seed) {
    RandomFormulas random =
        new RandomFormulas(seed, Fragment.PLAIN, seed % 2 == 0 ? 1L << 32 : 1L << 58);
    Formula formula = random.formula(1, VALUES);
    PeriodicRelation relation;
    try {
      relation = FormulaCompiler.relation(formula, 0, budget);
    } catch (LimitException refused) {
      throw new TestAbortedException(refused.getMessage());
    }
    for (int point = 0; point < 400; point++) {
      long x = Math.abs(random.near(point % 10));
      long next = Math.abs(random.near(point / 10 % 10));
      assertEquals(
          DirectEvaluation.holds(formula, x, next, Budget.unlimited()),
          Optional.of(relation.contains(x, next)),
          () -> FormulaText.of(formula) + " at " + x + ", " + next);
    }
  }

  @Property(tries = 80, seed = "2")
  void shortCutEqualsTheLongWay(@ForAll long seed) {
    Formula formula = new RandomFormulas(seed, Fragment.PLAIN).formula(2, VALUES);
    assertSamePairs(longWay(formula), FormulaCompiler.relation(formula, 0, budget), formula);
  }

  /** A large constant beside a formula makes the compiler eliminate its quantifiers. */
  @Property(tries = 200, seed = "3")
  void eliminationEqualsTheLongWay(@ForAll long seed) {
    Fragment fragment =
        List.of(Fragment.NUMBERS, Fragment.ARCS, Fragment.FINITE_SETS).get(Math.floorMod(seed, 3));
    Formula formula = new RandomFormulas(seed, fragment).formula(8, VALUES);
    PeriodicRelation below = PeriodicRelation.from(PeriodicSet.range(0, 1L << 40));
    PeriodicRelation eliminated =
        FormulaCompiler.relation(and(formula, atMost(Term.X, number(1L << 40))), 0, budget);
    assertSamePairs(longWay(formula).intersect(below, budget), eliminated, formula);
  }

  /** Not a jqwik property, which would take the missing program for a failure to find cases. */
  @Test
  void finiteSetsAgreeWithMona() throws IOException {
    assumeTrue(Mona.isInstalled() || System.getenv("CI") != null, "mona is not installed");
    for (long seed = 0; seed < 100; seed++) {
      Formula sentence = new RandomFormulas(seed, Fragment.FINITE_SETS).formula(14, List.of());
      assertEquals(Mona.holds(sentence), isSatisfiable(sentence), () -> FormulaText.of(sentence));
    }
  }

  /** The one side compiles the formula for all sets, and the other never sees the two. */
  @Property(tries = 200, seed = "5")
  void freeInfiniteSetsMeanWhatTheirDefinitionsDo(@ForAll long seed) {
    RandomFormulas random = new RandomFormulas(seed, Fragment.ANY_SETS);
    Formula formula = random.formula(9, List.of("A", "B"));
    PeriodicSet first = random.set();
    PeriodicSet second = random.set();
    assertEquals(
        isSatisfiable(Formulas.with(Formulas.with(formula, "A", first), "B", second)),
        isSatisfiable(and(definition("A", first), definition("B", second), formula)),
        () -> FormulaText.of(formula) + " at " + first + " and " + second);
  }

  @Property(tries = 200, seed = "6")
  void assignmentsSatisfyTheirFormulas(@ForAll long seed) {
    Formula formula =
        new RandomFormulas(seed, Fragment.ANY_SETS).formula(9, List.of("y", "A", "B"));
    Optional<Assignment> found = FormulaCompiler.satisfy(formula, 0, budget);
    Formula claim = found.isPresent() ? formula : Formulas.not(formula);
    Assignment values = found.or(() -> FormulaCompiler.satisfy(claim, 0, budget)).orElseThrow();
    Formula instance = claim;
    for (Map.Entry<String, PeriodicSet> set : values.sets().entrySet()) {
      instance = Formulas.with(instance, set.getKey(), set.getValue());
    }
    Formula fixed = equal(variable("y"), number(values.numbers().getOrDefault("y", 0L)));
    assertTrue(
        isSatisfiable(exists("y", and(fixed, instance))), FormulaText.of(claim) + " at " + values);
  }

  /** Without patience, every projection is given up, and every short cut has the first turn. */
  @Test
  void shortCutsKeepTheVerdict() {
    Map<Enum<?>, Integer> taken = new HashMap<>();
    for (long seed = 0; seed < 400; seed++) {
      Fragment fragment = seed % 2 == 0 ? Fragment.ANY_SETS : Fragment.FINITE_SETS;
      Formula sentence = new RandomFormulas(seed, fragment).formula(12, List.of());
      Meter meter = Meter.of(Budget.unlimited());
      Cores cores = new Cores(meter);
      Atoms atoms = new Atoms(cores, false);
      Miniscoping miniscoping = new Miniscoping(cores, atoms);
      Core core =
          new Lowering(cores, atoms, miniscoping).lower(sentence, Bindings.of(List.of(), 0));
      assertEquals(
          new FormulaAutomata(miniscoping.substitution(), meter, Long.MAX_VALUE)
              .of(core)
              .isConstant(true),
          new FormulaAutomata(miniscoping.substitution(), meter, 0).of(core).isConstant(true),
          () -> FormulaText.of(sentence));
      meter.budget().credited().forEach(shortcut -> taken.merge(shortcut, 1, Integer::sum));
    }
    assertTrue(
        Stream.of(FormulaStrategy.Shortcut.ON_DEMAND, FormulaStrategy.Shortcut.WITHOUT_COMPLEMENT)
            .allMatch(shortcut -> taken.getOrDefault(shortcut, 0) > 20),
        taken::toString);
  }

  @Property(tries = 150, seed = "9")
  void aSetThatIsDefinedMeansItsDefinition(@ForAll long seed) {
    RandomFormulas random = new RandomFormulas(seed, Fragment.ANY_SETS);
    Formula formula = random.formula(7, List.of("A", "B"));
    Formula defined = Formulas.parse("forall i: i in B <=> i + 1 in A and i % 3 != 0");
    Formula unseen =
        Formulas.parse(
            "forall i: (i in B => i + 1 in A and i % 3 != 0) and (i + 1 in A and i % 3 != 0 => i in B)");
    assertEquals(
        isSatisfiable(and(unseen, formula)),
        isSatisfiable(and(defined, formula)),
        () -> FormulaText.of(formula));
  }

  /**
   * Solving an equation first leaves a gap among the variables, which must not be taken for free.
   */
  @Property(tries = 300, seed = "10")
  void aDefinitionCapturesNoVariableBesideAnEquation(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> names = new ArrayList<>(List.of("a", "b", "c", "d"));
    Collections.shuffle(names, random);
    Supplier<String> term = () -> names.get(random.nextInt(4)) + " + " + random.nextInt(2);
    Supplier<String> bound =
        () -> "y " + List.of("<", "=", ">").get(random.nextInt(3)) + " " + term.get();
    String members =
        "(" + bound.get() + (random.nextBoolean() ? " or " : " and ") + bound.get() + ")";
    String equation = names.get(0) + " = " + term.get();
    String member = term.get();
    String bounded = String.join(", ", names.subList(0, 1 + random.nextInt(3)));
    String claim =
        "(exists Y, %s: %s and %s in Y and (forall y: y in Y <=> %s)) <=> (exists %1$s, y: %2$s and y = %3$s and %4$s)"
            .formatted(bounded, equation, member, members);
    assertFalse(isSatisfiable(new Formula.Not(Formulas.parse(claim))), claim);
  }

  private static Formula definition(String name, PeriodicSet set) {
    Term each = variable("each");
    return forall("each", new Formula.Iff(new Formula.InSet(each, name), Formulas.in(each, set)));
  }

  private PeriodicRelation longWay(Formula formula) {
    return Decomposition.relation(FormulaCompiler.automata(formula, 0, budget), budget);
  }

  private void assertSamePairs(
      PeriodicRelation expected, PeriodicRelation actual, Formula formula) {
    assertTrue(
        expected.containsAll(actual, budget) && actual.containsAll(expected, budget),
        () -> FormulaText.of(formula) + " is " + expected + " and not " + actual);
  }
}
