package org.strobe.mso.linear;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.strobe.formula.Argument;
import org.strobe.formula.CaseSplit;
import org.strobe.formula.Formula;
import org.strobe.formula.FreeVariables;
import org.strobe.formula.Parts;
import org.strobe.formula.Predicate;
import org.strobe.formula.Term;
import org.strobe.strategy.SizeLimits;

/**
 * Finds what the logic cannot say, once arguments are substituted and terms have cancelled.
 *
 * <p>An instance remembers the calls that it has seen, so use one for a whole spec. It is not
 * thread-safe. Costs the formula's length, plus the bodies of the calls that are new.
 */
public final class Expressibility {
  /**
   * A place in a formula.
   *
   * @param node the very {@link Term} or {@link Formula} that is meant
   * @param atom the comparison, membership or call that is the node or holds it
   * @param call the outermost call through which it was reached, if it lies in a predicate's body
   */
  public record Place(Object node, Formula atom, Optional<Formula.Call> call) {
    private static Place of(Formula atom) {
      return new Place(atom, atom, Optional.empty());
    }

    private Place through(Formula.Call outer) {
      return new Place(node, atom, Optional.of(outer));
    }
  }

  /** What is wrong at a place. */
  public record Problem(Place place, Flaw flaw) {}

  /**
   * What a formula holds. Each part is the first of its kind.
   *
   * @param problem what has no meaning
   * @param scaled a comparison outside all quantifiers that relates two variables by a factor
   * @param signed a comparison outside all quantifiers whose truth changes only below the lowest
   *     value, such as {@code x >= 0}
   */
  public record Findings(
      Optional<Problem> problem, Optional<Place> scaled, Optional<Place> signed) {
    private static final Findings NONE =
        new Findings(Optional.empty(), Optional.empty(), Optional.empty());

    private static Findings of(Place place, Flaw flaw) {
      return new Findings(
          Optional.of(new Problem(place, flaw)), Optional.empty(), Optional.empty());
    }

    public boolean isEmpty() {
      return problem.isEmpty() && scaled.isEmpty() && signed.isEmpty();
    }

    private Findings then(Findings later) {
      return later.isEmpty()
          ? this
          : new Findings(
              problem.or(later::problem), scaled.or(later::scaled), signed.or(later::signed));
    }

    private Findings moved(UnaryOperator<Place> move) {
      return new Findings(
          problem.map(each -> new Problem(move.apply(each.place()), each.flaw())),
          scaled.map(move),
          signed.map(move));
    }

    /** For a formula that must lie within the logic: a scaled comparison is then a problem too. */
    public Findings withinTheLogic() {
      return scaled.map(place -> of(place, Flaw.SCALED)).orElse(NONE).then(this);
    }

    private Findings withoutSigned() {
      return new Findings(problem, scaled, Optional.empty());
    }
  }

  private final Map<Instance, Findings> seen = new HashMap<>();
  private int expansions;
  private int cases;
  private long lowest;

  /** Checks a formula, with any free variables, which range from {@code from} up. */
  public Findings check(Formula formula, long from) {
    if (from != lowest) {
      lowest = from;
      seen.clear();
    }
    expansions = 0;
    return visit(formula, Bindings.of(FreeVariables.of(formula), 0), Set.of());
  }

  /** Reports only what is wrong whatever the arguments: atoms that use no number parameter. */
  public Optional<Problem> checkBody(Predicate predicate) {
    expansions = 0;
    Set<String> unknown = new HashSet<>(predicate.parameters());
    unknown.removeIf(Formula::isSetName);
    return visit(predicate.body(), Bindings.of(predicate.parameters(), 0), unknown).problem();
  }

  private Findings visit(Formula formula, Bindings scope, Set<String> unknown) {
    if (formula instanceof Formula.Quantified quantified) {
      Set<String> stillUnknown = unknown;
      if (!unknown.isEmpty()) {
        stillUnknown = new HashSet<>(unknown);
        quantified.variables().forEach(stillUnknown::remove);
      }
      return visit(quantified.body(), scope.bind(quantified.variables(), false), stillUnknown)
          .withinTheLogic()
          .withoutSigned();
    }
    List<Formula> operands =
        formula instanceof Formula.Choice choice
            ? reachable(choice, scope, unknown)
            : Parts.operands(formula);
    if (operands.isEmpty()) {
      return visitAtom(formula, scope, unknown);
    }
    Findings findings = Findings.NONE;
    for (int index = 0; index < operands.size() && findings.problem().isEmpty(); index++) {
      findings = findings.then(visit(operands.get(index), scope, unknown));
    }
    return findings;
  }

  /**
   * The parts of a choice that must have a meaning. With unknown arguments, either branch may be
   * dead.
   */
  private static List<Formula> reachable(
      Formula.Choice choice, Bindings scope, Set<String> unknown) {
    return unknown.isEmpty()
        ? scope.onlyBranch(choice).map(List::of).orElse(Parts.operands(choice))
        : List.of(choice.condition());
  }

  private Findings visitAtom(Formula atom, Bindings scope, Set<String> unknown) {
    try {
      Optional<Formula.Choice> split = CaseSplit.of(atom);
      if (split.isPresent()) {
        return unknown.isEmpty() ? visitCases(atom, split.get(), scope) : Findings.NONE;
      }
      boolean known = true;
      for (Argument argument : unknown.isEmpty() ? List.<Argument>of() : Parts.arguments(atom)) {
        known &= !(argument instanceof Term term) || visitKnownParts(term, scope, unknown);
      }
      return known ? visitLinearAtom(atom, scope) : Findings.NONE;
    } catch (InexpressibleException e) {
      return Findings.of(new Place(e.node(), atom, Optional.empty()), e.flaw());
    }
  }

  /**
   * The cases were never written, so what is found in them is placed at the atom that they come
   * from.
   */
  private Findings visitCases(Formula atom, Formula.Choice split, Bindings scope) {
    boolean outermost = cases == 0;
    try {
      Flaw.TOO_MANY_CASES.unless(++cases <= SizeLimits.CASES, atom);
      return visit(split, scope, Set.of())
          .withoutSigned()
          .moved(
              place ->
                  place.call().isEmpty() && place.node() instanceof Term
                      ? new Place(place.node(), atom, Optional.empty())
                      : Place.of(atom));
    } finally {
      cases = outermost ? 0 : cases;
    }
  }

  private Findings visitLinearAtom(Formula atom, Bindings scope) {
    if (atom instanceof Formula.Compare compare) {
      return visitComparison(
          atom,
          scope.difference(atom, compare.left(), compare.right()),
          Optional.of(compare.comparison()));
    } else if (atom instanceof Formula.InSet in) {
      scope.element(in);
    } else if (atom instanceof Formula.InRanges in) {
      scope.term(in.element());
      Findings findings = Findings.NONE;
      for (Formula.Range range : in.ranges()) {
        // Only a single range is a bound: in a list, or alone, a 0 is just one of the values.
        boolean bounds =
            in.ranges().size() == 1 && !scope.term(range.first()).equals(scope.term(range.last()));
        findings =
            findings
                .then(
                    visitComparison(
                        atom,
                        scope.difference(atom, in.element(), range.first()),
                        Optional.of(
                            bounds ? Formula.Comparison.AT_LEAST : Formula.Comparison.EQUAL)))
                .then(
                    visitComparison(
                        atom,
                        scope.difference(atom, in.element(), range.last()),
                        Optional.empty()));
      }
      return findings;
    } else if (atom instanceof Formula.InProgression in) {
      Findings findings =
          visitComparison(atom, scope.difference(atom, in.element(), in.base()), Optional.empty());
      scope.step(in);
      return findings;
    } else if (atom instanceof Formula.Call call) {
      return visitCall(call, scope);
    }
    return Findings.NONE;
  }

  private Findings visitComparison(
      Formula atom, Quotient difference, Optional<Formula.Comparison> comparison) {
    Linear term = difference.numerator();
    if (!term.isDifference()) {
      Flaw.NOT_A_DIFFERENCE.unless(term.isScaling(), atom);
      return new Findings(Optional.empty(), Optional.of(Place.of(atom)), Optional.empty());
    }
    return comparison.isPresent() && changesOnlyBelowLowest(term, comparison.get())
        ? new Findings(Optional.empty(), Optional.empty(), Optional.of(Place.of(atom)))
        : Findings.NONE;
  }

  /**
   * Whether the term is a multiple of one variable plus a constant, and compares with 0 alike at
   * all values.
   */
  private boolean changesOnlyBelowLowest(Linear term, Formula.Comparison comparison) {
    if (term.variables().size() != 1 || !term.remainders().isEmpty()) {
      return false;
    }
    long factor = term.variables().values().iterator().next();
    int inTheEnd = Long.signum(factor);
    int atLowest =
        BigInteger.valueOf(factor)
            .multiply(BigInteger.valueOf(lowest))
            .add(BigInteger.valueOf(term.constant()))
            .signum();
    return atLowest == inTheEnd
        || (atLowest == 0 && comparison.holdsAt(0) == comparison.holdsAt(inTheEnd));
  }

  /** Checks the subterms that use no unknown name, and tells whether the whole term is one. */
  private static boolean visitKnownParts(Term term, Bindings scope, Set<String> unknown) {
    boolean known = !(term instanceof Term.Variable variable && unknown.contains(variable.name()));
    boolean lastKnown = false;
    for (Term operand : Parts.operands(term)) {
      lastKnown = visitKnownParts(operand, scope, unknown);
      known &= lastKnown;
    }
    if (!known
        && lastKnown
        && term instanceof Term.Binary binary
        && binary.operator() == Term.Operator.REMAINDER) {
      Quotient modulus = scope.term(binary.right());
      Flaw.MODULUS_NOT_POSITIVE.unless(!modulus.isConstant() || modulus.constant() > 0, term);
    }
    try {
      if (known) {
        scope.term(term);
      }
    } catch (InexpressibleException flawed) {
      // A constant that is too large may still be a step toward one that fits.
      if (flawed.flaw() != Flaw.OVERFLOW) {
        throw flawed;
      }
      return false;
    }
    return known;
  }

  private Findings visitCall(Formula.Call call, Bindings scope) {
    Instance.Use use = Instance.of(call.predicate(), scope.arguments(call));
    Findings inner = seen.get(use.instance());
    if (inner == null) {
      Flaw.TOO_MANY_CALLS.unless(++expansions <= SizeLimits.PREDICATE_CALLS, call);
      int outerCases = cases;
      cases = 0;
      inner = visit(call.predicate().body(), use.scope(0), Set.of());
      cases = outerCases;
      if (inner.problem().isEmpty()) {
        seen.put(use.instance(), inner);
      }
    }
    boolean tooMany =
        inner.problem().filter(problem -> problem.flaw() == Flaw.TOO_MANY_CALLS).isPresent();
    return tooMany
        ? Findings.of(Place.of(call), Flaw.TOO_MANY_CALLS)
        : inner.moved(place -> place.through(call));
  }
}
