package org.strobe.web;

import java.util.List;
import java.util.function.Supplier;
import org.strobe.Relation.Stage;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;
import org.strobe.draw.Diagram;
import org.strobe.draw.Diagrams;
import org.strobe.draw.RelationGrid;
import org.strobe.draw.TooLargeToReadException;
import org.strobe.machine.Oca;
import org.strobe.mso.Formula;
import org.strobe.mso.FormulaCompiler;
import org.strobe.mso.MarkerAutomata;
import org.strobe.report.Stages;
import org.strobe.translate.Translator;

/** The pictures of one stage that a formula goes through. */
final class Figures {
  private Figures() {}

  static List<JsonObject> of(Document document, String text, Stage stage, Budget budget) {
    Formula formula = document.spec().relation("formula", text);
    return switch (stage) {
      case AUTOMATA -> automata(FormulaCompiler.automata(formula, budget), budget);
      case PROGRESSIONS -> {
        Relation relation = document.compilation().relation(formula, budget);
        yield List.of(
            figure("One colour a progression", () -> RelationGrid.svg(text, relation, budget))
                .with("text", Stages.progressions(relation, budget)));
      }
      case MARKER -> {
        Oca marker = Translator.marker(document.compilation().relation(formula, budget), budget);
        Diagram diagram = Diagrams.of(marker).withoutDeadStates();
        yield List.of(
            figure(
                "It accepts \"$1\"(x) \"$2\"(x') where the formula holds; dead states are left out",
                () -> diagram.svg(budget)));
      }
    };
  }

  private static List<JsonObject> automata(MarkerAutomata automata, Budget budget) {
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
