package org.strobe.web;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.decide.Decider;
import org.strobe.decide.Decision;
import org.strobe.decide.Engine;
import org.strobe.draw.WitnessPlot;
import org.strobe.report.Explanation;
import org.strobe.report.WarningMessages;
import org.strobe.spec.Declaration;
import org.strobe.spec.Query;

/** Decides one check of a text, and gives the verdict with its reasons and its plot. */
final class Verdicts {
  private Verdicts() {}

  static JsonObject of(Document document, long index, Budget budget) {
    List<Query> queries = document.spec().queries();
    if (index >= queries.size()) {
      throw new Refusal(400, "the text has no check number " + index + ", counting from 0");
    }
    Query query = queries.get((int) index);
    Decision decision;
    try {
      budget.check();
      decision = Decider.decide(query.question(), Engine.AUTO, document.compilation(), budget);
    } catch (LimitException limit) {
      return new JsonObject()
          .with("verdict", "unknown")
          .with("lines", List.of(String.valueOf(limit.getMessage())));
    }
    Set<String> patterns =
        document.spec().automata().stream()
            .filter(Declaration::isPattern)
            .map(each -> each.automaton().name())
            .collect(Collectors.toSet());
    JsonObject answer =
        new JsonObject()
            .with("verdict", decision.holds() ? "holds" : "fails")
            .with("lines", Explanation.of(query.question(), query.operands(), decision, patterns));
    WitnessPlot.svg(query.text(), query.question(), decision)
        .ifPresent(svg -> answer.with("svg", svg));
    if (decision.vacuous()) {
      answer.with(
          "warning",
          Outline.problem(
              WarningMessages.vacuous(query.question(), query.operands(), query.span())));
    }
    return answer;
  }
}
