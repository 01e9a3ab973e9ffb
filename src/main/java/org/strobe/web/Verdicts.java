package org.strobe.web;

import java.util.List;
import java.util.Optional;
import org.strobe.draw.Pictures;
import org.strobe.jobs.Answer;
import org.strobe.jobs.Job;
import org.strobe.jobs.Workspace;
import org.strobe.json.JsonObject;
import org.strobe.spec.resolve.Query;

/** Decides one check of a text, and gives the verdict with its reasons and its plot. */
final class Verdicts {
  private Verdicts() {}

  static JsonObject of(Workspace workspace, long index, Job job) {
    List<Query> queries = workspace.specification().queries();
    if (index >= queries.size()) {
      throw new Refusal(400, "the text has no check number " + index + ", counting from 0");
    }
    Query query = queries.get((int) index);
    return workspace
        .decide(query, job)
        .map(
            answer ->
                decided(query, answer, new Pictures(workspace, job))
                    .withOptional(
                        "invariant",
                        Optional.of(workspace.proofs().briefInvariant(query, answer, job))
                            .filter(lines -> !lines.isEmpty())))
        .orElseGet(
            obstacle ->
                new JsonObject()
                    .with("verdict", "unknown")
                    .with("lines", List.of(obstacle.reason())));
  }

  private static JsonObject decided(Query query, Answer answer, Pictures pictures) {
    return new JsonObject()
        .with("verdict", answer.decision().holds() ? "holds" : "fails")
        .with("lines", answer.explanation())
        .withOptional("svg", pictures.witness(query, answer))
        .withOptional("warning", answer.warnings().stream().findFirst().map(Outline::problem));
  }
}
