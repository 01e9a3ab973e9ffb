package org.strobe;

import java.util.List;
import org.strobe.budget.Outcome;
import org.strobe.proof.Claim;
import org.strobe.proof.file.CheckProof;
import org.strobe.spec.resolve.Query;

/** One question of a spec, ready to run. */
public final class Check {
  private final Spec spec;
  private final Query query;

  Check(Spec spec, Query query) {
    this.spec = spec;
    this.query = query;
  }

  /** {@return the question on one line, without the word <code>check</code>} */
  public String text() {
    return query.text();
  }

  /** {@return the path that the spec was loaded from, or a name in angle brackets for a string} */
  public String file() {
    return query.span().source().name();
  }

  /** {@return the line on which the check starts, from 1} */
  public int line() {
    return query.span().line();
  }

  /** {@return the answer, which is worked out anew on each call} */
  public Verdict run() {
    return spec.decide(query);
  }

  /**
   * {@return whether it is of a kind that has proofs: a comparison, <code>empty</code> or
   * <code>universal</code>}
   */
  public boolean isProvable() {
    return Claim.isMadeBy(query.question());
  }

  /**
   * Writes down why it holds. This searches again, under the spec's options.
   *
   * @return a proof, which says why if it is {@link Proof#unproved}
   * @throws IllegalStateException unless it {@link #isProvable}
   */
  public Proof prove() {
    requireProvable();
    return new Proof(
        spec, spec.run(job -> Outcome.done(spec.workspace().proofs().write(query, job))));
  }

  /**
   * Confirms a proof with an SMT solver, and none of Strobe's engines. SMTInterpol must be on the
   * class path.
   *
   * @param proofs of which those with this check's text are judged, by their content alone; the
   *     best counts
   * @return how it fared
   * @throws IllegalStateException unless it {@link #isProvable}
   */
  public Verification verify(List<Proof> proofs) {
    requireProvable();
    List<CheckProof> contents = proofs.stream().map(proof -> proof.content).toList();
    return new Verification(
        spec.run(job -> Outcome.done(spec.workspace().proofs().judge(query, contents, job))));
  }

  private void requireProvable() {
    if (!isProvable()) {
      throw new IllegalStateException(
          "only comparisons, empty and universal have proofs, and not: " + text());
    }
  }

  /** {@return the same as {@link #text}} */
  @Override
  public String toString() {
    return text();
  }
}
