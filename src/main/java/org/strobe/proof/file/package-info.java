/** Internal. Proofs as versioned text. docs/proofs.md gives the format. */
@NullMarked
package org.strobe.proof.file;

import org.jspecify.annotations.NullMarked;
