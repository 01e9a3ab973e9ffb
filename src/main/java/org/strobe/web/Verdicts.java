package org.strobe.web;

import java.util.List;
import java.util.Optional;
import org.strobe.draw.Pictures;
import org.strobe.jobs.Answer;
import org.strobe.jobs.Job;
import org.strobe.jobs.Proofs;
import org.strobe.jobs.Workspace;
import org.strobe.json.JsonObject;
import org.strobe.proof.Claim;
import org.strobe.spec.resolve.Query;
import org.strobe.strategy.ProofStrategy;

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
                    .withOptional("invariant", invariant(workspace, query, answer, job)))
        .orElseGet(
            obstacle ->
                new JsonObject()
                    .with("verdict", "unknown")
                    .with("lines", List.of(obstacle.reason())));
  }

  /** It is only an extra, so it gets few states, and is left out if it takes more. */
  private static Optional<List<String>> invariant(
      Workspace workspace, Query query, Answer answer, Job job) {
    if (!answer.decision().holds() || !Claim.isMadeBy(query.question())) {
      return Optional.empty();
    }
    Proofs proofs = workspace.proofs();
    List<String> lines =
        proofs.invariant(
            proofs.write(
                query,
                new Job(
                    job.budget().narrowedTo(ProofStrategy.STATES_IN_THE_PLAYGROUND),
                    job.engine())));
    return lines.isEmpty() || lines.size() > ProofStrategy.LINES_SHOWN
        ? Optional.empty()
        : Optional.of(lines);
  }

  private static JsonObject decided(Query query, Answer answer, Pictures pictures) {
    return new JsonObject()
        .with("verdict", answer.decision().holds() ? "holds" : "fails")
        .with("lines", answer.explanation())
        .withOptional("svg", pictures.witness(query, answer))
        .withOptional("warning", answer.warnings().stream().findFirst().map(Outline::problem));
  }
}
