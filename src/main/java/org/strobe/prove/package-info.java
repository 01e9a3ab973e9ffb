/**
 * Internal. Writing down why a check holds. Nothing here is trusted: the package proof checks what
 * it writes.
 */
@NullMarked
package org.strobe.prove;

import org.jspecify.annotations.NullMarked;
