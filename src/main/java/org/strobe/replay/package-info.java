/**
 * Internal. Runs one word on each automaton alone, to confirm a witness and to say where it is
 * rejected.
 */
@NullMarked
package org.strobe.replay;

import org.jspecify.annotations.NullMarked;
