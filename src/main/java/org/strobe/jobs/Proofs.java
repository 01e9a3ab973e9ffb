package org.strobe.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.strobe.spec.parse.Places;
import org.strobe.spec.resolve.Query;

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
    names.keySet().removeIf(value -> value >= 0 && value <= 2);
    return ProofWriter.invariant(proof.cases(), names);
  }

  /** Reads a proof file. */
  public List<CheckProof> load(Path file) {
    return read(file.toString(), Workspace.read(file.toString(), () -> textOf(file)));
  }

  private static String textOf(Path file) {
    try {
      return Decoder.decode(Files.readAllBytes(file));
    } catch (IOException e) {
      String cause =
          Files.isDirectory(file)
              ? "this is a folder"
              : Files.exists(file) ? "this file cannot be read" : "there is no such file";
      throw InvalidSpecException.of(
          new Mistake(
              Span.ofFile(file.toString()), cause, "strobe check FILE --proof OUT writes a proof"));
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

  /** Judges the first of the proofs that has the check's text. */
  public Verifier.Judgement judge(Query query, List<CheckProof> proofs, Job job) {
    String text = Unicode.printable(query.text());
    Optional<CheckProof> proof =
        proofs.stream().filter(each -> each.check().equals(text)).findFirst();
    Optional<String> excuse =
        proof.isEmpty()
            ? Optional.of("the file has no proof of this check")
            : proof.get().excuse().map(reason -> "no proof was written: " + reason);
    if (excuse.isPresent()) {
      return unknown(excuse.get());
    }
    return job.run(
            () ->
                Verifier.judge(
                    query.question(),
                    proof.orElseThrow().cases(),
                    guard -> compiled(guard, job.budget()),
                    job.budget()))
        .orElseGet(obstacle -> unknown(obstacle.reason()));
  }

  private Formula compiled(Formula guard, Budget budget) {
    return RelationFormula.of(guardCache.pairs(guard, budget), guardCache.lowest(), budget);
  }

  private static Verifier.Judgement unknown(String reason) {
    return new Verifier.Judgement(Verifier.Status.UNKNOWN, List.of(reason), List.of());
  }
}
