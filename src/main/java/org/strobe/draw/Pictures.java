package org.strobe.draw;

import java.util.Optional;
import org.strobe.budget.Outcome;
import org.strobe.draw.diagram.Diagram;
import org.strobe.draw.diagram.Diagrams;
import org.strobe.draw.plot.RelationGrid;
import org.strobe.draw.plot.WitnessPlot;
import org.strobe.draw.svg.TooLargeToReadException;
import org.strobe.formula.Formula;
import org.strobe.jobs.Answer;
import org.strobe.jobs.Job;
import org.strobe.jobs.Workspace;
import org.strobe.machine.Expression;
import org.strobe.source.InvalidSpecException;
import org.strobe.spec.Specification;
import org.strobe.spec.resolve.Declaration;
import org.strobe.spec.resolve.Query;
import org.strobe.translate.Form;
import org.strobe.translate.Translation;

/**
 * Draws what a spec holds, as one job. Each method throws {@link TooLargeToReadException} for a
 * picture that nobody could read, and {@link InvalidSpecException} for a text with errors.
 */
public record Pictures(Workspace workspace, Job job) {
  /** A language as SVG. */
  public Outcome<String> automaton(String expression) {
    return job.run(() -> diagram(expression).svg(job.budget()));
  }

  /** A language for Graphviz, at any size. */
  public Outcome<String> dot(String expression) {
    return job.run(() -> diagram(expression).dot());
  }

  /** The pairs that satisfy a formula, as SVG. */
  public Outcome<String> grid(String title, Formula guard) {
    return job.run(
        () ->
            RelationGrid.svg(
                title,
                workspace.compile(guard, job).orRaise(),
                workspace.specification().domain().lowest(),
                job.budget()));
  }

  /** The word that decided a check or that it asks about, as SVG, if it has one with values. */
  public Optional<String> witness(Query query, Answer answer) {
    return WitnessPlot.svg(
        query.text(), query.question(), answer.decision(), workspace.specification().domain());
  }

  /** A single automaton as it was written, and any other language through its strong form. */
  Diagram diagram(String expression) {
    Specification spec = workspace.specification();
    Expression language = workspace.expression(expression);
    for (Declaration declaration : spec.automata()) {
      if (language.unnamed() instanceof Expression.Leaf leaf
          && leaf.automaton().equals(declaration.automaton())) {
        return Diagrams.of(declaration, spec.alphabet());
      }
    }
    if (language.unnamed() instanceof Expression.Leaf leaf) {
      return Diagrams.of(leaf.automaton(), spec.alphabet());
    }
    Translation strong =
        workspace
            .translate(language, spec.alphabet(), Form.STRONG, expression.strip(), job)
            .orRaise();
    return Diagrams.of(strong.automaton(), spec.alphabet());
  }
}
