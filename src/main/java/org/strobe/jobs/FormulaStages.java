package org.strobe.jobs;

import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.machine.Oca;
import org.strobe.mso.FormulaCompiler;
import org.strobe.mso.automata.UnaryAutomata;
import org.strobe.report.Stages;
import org.strobe.translate.Translator;

/** What one formula in x and x' becomes on its way to an automaton, as one job. */
public record FormulaStages(Workspace workspace, Formula guard, Job job) {
  /** The paper's finite automata for rising and for falling values. */
  public Outcome<UnaryAutomata> automata() {
    return job.run(() -> FormulaCompiler.automata(guard, lowest(), job.budget()));
  }

  /** The union of blocks, as a formula with one block a line. */
  public Outcome<String> progressions() {
    return job.run(
        () -> Stages.progressions(workspace.compile(guard, job).orRaise(), lowest(), job.budget()));
  }

  /** The paper's marker dOCA. */
  public Outcome<Oca> marker() {
    return job.run(
        () -> Translator.marker(workspace.compile(guard, job).orRaise(), lowest(), job.budget()));
  }

  public long lowest() {
    return workspace.specification().domain().lowest();
  }
}
