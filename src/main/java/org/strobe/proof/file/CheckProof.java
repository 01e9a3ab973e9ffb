package org.strobe.proof.file;

import java.util.List;
import java.util.Optional;
import org.strobe.proof.CaseProof;

/**
 * What a proof file has for one check.
 *
 * @param check the check's text on one line
 * @param excuse why it has no cases, if no proof could be written
 */
public record CheckProof(String check, List<CaseProof> cases, Optional<String> excuse) {}
