package org.strobe.web;

import java.util.List;
import java.util.function.Supplier;
import org.strobe.Relation.Stage;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.draw.Pictures;
import org.strobe.draw.diagram.Diagram;
import org.strobe.draw.diagram.Diagrams;
import org.strobe.draw.svg.TooLargeToReadException;
import org.strobe.formula.Formula;
import org.strobe.jobs.FormulaStages;
import org.strobe.jobs.Job;
import org.strobe.jobs.Workspace;
import org.strobe.json.JsonObject;
import org.strobe.machine.Oca;
import org.strobe.mso.automata.UnaryAutomata;

/** The pictures of one stage that a formula goes through. */
final class StageFigures {
  private StageFigures() {}

  static Outcome<List<JsonObject>> of(Workspace workspace, String text, Stage stage, Job job) {
    Formula guard = workspace.guard("formula", text);
    FormulaStages stages = new FormulaStages(workspace, guard, job);
    return switch (stage) {
      case AUTOMATA -> stages.automata().map(automata -> automata(automata, job.budget()));
      case PROGRESSIONS ->
          stages
              .progressions()
              .map(
                  lines ->
                      List.of(
                          figure(
                                  "One colour a progression",
                                  () -> new Pictures(workspace, job).grid(text, guard).orRaise())
                              .with("text", lines)));
      case MARKER -> stages.marker().map(marker -> List.of(marker(marker, job.budget())));
    };
  }

  private static JsonObject marker(Oca marker, Budget budget) {
    Diagram diagram = Diagrams.of(marker, List.copyOf(marker.letters())).withoutDeadStates();
    return figure(
        "It accepts \"$1\"(x) \"$2\"(x') where the formula holds; dead states are left out",
        () -> diagram.svg(budget));
  }

  private static List<JsonObject> automata(UnaryAutomata automata, Budget budget) {
    return List.of(
        figure(
            "B1 reads x boxes, $1, x' - x boxes, $2",
            () -> Diagrams.of("B1", automata.rising()).svg(budget)),
        figure(
            "B2 reads x' boxes, $2, x - x' boxes, $1",
            () -> Diagrams.of("B2", automata.falling()).svg(budget)));
  }

  private static JsonObject figure(String caption, Supplier<String> svg) {
    JsonObject figure = new JsonObject().with("caption", caption);
    try {
      return figure.with("svg", svg.get());
    } catch (TooLargeToReadException refused) {
      return figure.with("note", refused.getMessage() + "; strobe explain prints it as text");
    }
  }
}
