package org.strobe;

import java.util.List;
import java.util.Optional;
import org.strobe.proof.file.CheckProof;
import org.strobe.proof.file.ProofWriter;

/**
 * Why a check holds. It comes from {@link Check#prove} or from a file, and {@link Check#verify}
 * judges it.
 */
public final class Proof {
  private final Spec spec;
  final CheckProof content;

  Proof(Spec spec, CheckProof content) {
    this.spec = spec;
    this.content = content;
  }

  /**
   * Writes proofs in the format that {@code strobe verify} and {@link Spec#parseProofs} read.
   *
   * @param proofs of any checks
   * @return the text of a whole file
   */
  public static String text(List<Proof> proofs) {
    return ProofWriter.file(proofs.stream().map(proof -> proof.content).toList());
  }

  /** {@return the text of the check that it is about} */
  public String check() {
    return content.check();
  }

  /** {@return why no proof could be written, if none could} */
  public Optional<String> unproved() {
    return content.excuse();
  }

  /**
   * {@return the ways that things can stand after an event, one to a line, such as <code>Sender in
   * open, Protocol in open: x &lt;= MAX</code>}
   */
  public List<String> invariant() {
    return spec.workspace().proofs().invariant(content);
  }

  @Override
  public String toString() {
    return text(List.of(this));
  }
}
