package org.strobe;

import java.util.List;
import java.util.Locale;
import org.strobe.proof.Verifier;
import org.strobe.source.Unicode;

/** What an SMT solver made of a {@link Proof}. */
public final class Verification {
  /** How the proof fared. */
  public enum Status {
    /** Every obligation is proved. */
    CONFIRMED,
    /** They are, given what some guards with set quantifiers compile to. */
    ASSUMED,
    /** An obligation is false. */
    REFUTED,
    /** There was no proof, or the solver gave up or is absent. */
    UNKNOWN
  }

  private final Verifier.Judgement judgement;

  Verification(Verifier.Judgement judgement) {
    this.judgement = judgement;
  }

  /** {@return how the proof fared} */
  public Status status() {
    return Status.valueOf(judgement.status().name());
  }

  /**
   * {@return the guards that were assumed, the obligation that is false with its values, or why the
   * status is unknown}
   */
  public List<String> reasons() {
    return judgement.reasons();
  }

  /**
   * {@return the obligations in SMT-LIB 2; for a right proof, each <code>(check-sat)</code> answers
   * <code>unsat</code>. A comment says if they rest on an assumption, or are missing}
   */
  public String smtLib() {
    StringBuilder script = new StringBuilder();
    judgement
        .assumed()
        .forEach(
            guard ->
                script.append(
                    "; ASSUMED: the compiled meaning of " + Unicode.printable(guard) + "\n"));
    judgement
        .obligations()
        .ifPresentOrElse(
            all -> all.forEach(obligation -> script.append(obligation.script())),
            () ->
                script.append(
                    "; NOT PROVED: " + Unicode.printable(String.join("; ", reasons())) + "\n\n"));
    return script.toString();
  }

  @Override
  public String toString() {
    return status().name().toLowerCase(Locale.ROOT);
  }
}
