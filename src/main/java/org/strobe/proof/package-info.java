/**
 * Internal. What a proof says, and checking it with an SMT solver. It knows syntax trees, and
 * nothing of the compiler or the engines.
 */
@NullMarked
package org.strobe.proof;

import org.jspecify.annotations.NullMarked;
