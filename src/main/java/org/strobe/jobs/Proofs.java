package org.strobe.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.budget.Budget;
import org.strobe.formula.Formula;
import org.strobe.mso.GuardCache;
import org.strobe.phrase.RelationFormula;
import org.strobe.proof.Claim;
import org.strobe.proof.Verifier;
import org.strobe.proof.file.CheckProof;
import org.strobe.proof.file.ProofReader;
import org.strobe.proof.file.ProofWriter;
import org.strobe.prove.Prover;
import org.strobe.source.Decoder;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.source.Unicode;
import org.strobe.spec.Specification;
import org.strobe.spec.parse.FileChain;
import org.strobe.spec.parse.Places;
import org.strobe.spec.resolve.Query;
import org.strobe.strategy.ProofStrategy;

/** The jobs on a spec's proofs: writing them, reading them and judging them. */
public final class Proofs {
  private final Specification specification;
  private final GuardCache guardCache;

  Proofs(Specification specification, GuardCache guardCache) {
    this.specification = specification;
    this.guardCache = guardCache;
  }

  /**
   * For a check that holds, and that makes a {@link Claim}. An obstacle becomes the proof's excuse.
   */
  public CheckProof write(Query query, Job job) {
    return job.run(
            () ->
                new CheckProof(
                    query.text(),
                    Prover.prove(query.question(), guardCache, job.budget()),
                    Optional.empty()))
        .orElseGet(
            obstacle -> new CheckProof(query.text(), List.of(), Optional.of(obstacle.reason())));
  }

  /**
   * A proof's invariants in the spec's own constants. Small values are left as they are, since they
   * may be equal by chance.
   */
  public List<String> invariant(CheckProof proof) {
    Map<Long, String> names = new HashMap<>();
    specification.constants().forEach((name, value) -> names.putIfAbsent(value, name));
    names.keySet().removeIf(value -> Math.abs(value) < ProofStrategy.LEAST_NAMED_VALUE);
    return proof.excuse().isPresent() ? List.of() : ProofWriter.invariant(proof.cases(), names);
  }

  /** Reads a proof file. */
  public List<CheckProof> load(Path file) {
    return read(file.toString(), Workspace.read(file.toString(), () -> textOf(file)));
  }

  private static String textOf(Path file) {
    try {
      return Decoder.decode(Files.readAllBytes(file));
    } catch (IOException e) {
      throw InvalidSpecException.of(
          new Mistake(
              Span.ofFile(file.toString()),
              "cannot read this file: " + FileChain.reason(file, e),
              "strobe check FILE --proof OUT writes a proof"));
    }
  }

  /** Reads the text of a proof file. */
  public List<CheckProof> read(String origin, String text) {
    return Workspace.read(
        origin,
        () ->
            ProofReader.read(
                Places.source(origin, text), formula -> specification.relation(origin, formula)));
  }

  /**
   * Judges each of the proofs that has the check's text, spaces aside, and gives the best result.
   */
  public Verifier.Judgement judge(Query query, List<CheckProof> proofs, Job job) {
    String text = Unicode.printable(query.text()).replace(" ", "");
    Optional<Verifier.Judgement> best = Optional.empty();
    for (CheckProof proof : proofs) {
      if (proof.check().replace(" ", "").equals(text)
          && best.filter(known -> known.status().compareTo(Verifier.Status.ASSUMED) <= 0)
              .isEmpty()) {
        best =
            Stream.concat(best.stream(), Stream.of(judge(query, proof, job)))
                .min(Comparator.comparing(Verifier.Judgement::status));
      }
    }
    return best.orElse(unknown("the file has no proof of this check"));
  }

  private Verifier.Judgement judge(Query query, CheckProof proof, Job job) {
    return proof.excuse().isPresent()
        ? unknown("no proof was written: " + proof.excuse().get())
        : job.run(
                () ->
                    Verifier.judge(
                        query.question(),
                        proof.cases(),
                        guard -> compiled(guard, job.budget()),
                        job.budget()))
            .orElseGet(obstacle -> unknown(obstacle.reason()));
  }

  private Formula compiled(Formula guard, Budget budget) {
    return RelationFormula.of(guardCache.pairs(guard, budget), guardCache.lowest(), budget);
  }

  private static Verifier.Judgement unknown(String reason) {
    return new Verifier.Judgement(
        Verifier.Status.UNKNOWN, List.of(reason), Optional.empty(), List.of());
  }

  /**
   * The invariant of a check that holds, as an extra beside its verdict. It gets few states, and
   * there are no lines if it takes more or is long.
   */
  public List<String> briefInvariant(Query query, Answer answer, Job job) {
    if (!answer.decision().holds() || !Claim.isMadeBy(query.question())) {
      return List.of();
    }
    List<String> lines = invariant(write(query, job.narrowedTo(ProofStrategy.STATES_AS_AN_EXTRA)));
    return lines.size() > ProofStrategy.LINES_SHOWN ? List.of() : lines;
  }
}
