package org.strobe;

import org.strobe.arith.PeriodicRelation;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.graph.Domain;
import org.strobe.jobs.FormulaStages;
import org.strobe.jobs.Job;
import org.strobe.report.Stages;

/** A compiled formula: the pairs of a previous value x and a present value x' that satisfy it. */
public final class Relation {
  /** What a formula becomes on its way to an automaton. */
  public enum Stage {
    /** Two finite automata, one for rising and one for falling values, as tables. */
    AUTOMATA,
    /** A union of arithmetic progressions, as an equivalent formula without quantifiers. */
    PROGRESSIONS,
    /** A spec that holds the deterministic {@code oca Marker} over "$1" and "$2". */
    MARKER
  }

  private final Spec spec;
  private final Formula formula;
  private final PeriodicRelation pairs;

  Relation(Spec spec, Formula formula, PeriodicRelation pairs) {
    this.spec = spec;
    this.formula = formula;
    this.pairs = pairs;
  }

  /**
   * Tests a pair, at a cost that does not depend on the size of its values.
   *
   * @param previous x
   * @param present x'
   * @return whether both are values of the spec, and satisfy the formula
   */
  public boolean contains(long previous, long present) {
    Domain domain = spec.workspace().specification().domain();
    return Math.min(previous, present) >= domain.lowest()
        && Math.max(previous, present) <= domain.highest()
        && pairs.contains(previous + domain.start(), present + domain.start());
  }

  /**
   * Shows the relation at one stage.
   *
   * @param stage which one
   * @return text that ends in a line break
   * @throws LimitExceededException if the stage is too large, as automata for large constants are
   */
  public String explain(Stage stage) {
    return spec.run(
        job -> {
          FormulaStages stages = new FormulaStages(spec.workspace(), formula, job);
          return switch (stage) {
            case AUTOMATA ->
                stages.automata().map(automata -> Stages.automata(automata, stages.lowest()));
            case PROGRESSIONS -> stages.progressions();
            case MARKER -> stages.marker().map(Stages::marker);
          };
        });
  }

  /** {@return the formula that was compiled} */
  @Override
  public String toString() {
    return Job.contained(() -> FormulaText.of(formula)).orElseThrow(LimitExceededException::new);
  }
}
