/**
 * Internal. Büchi's route from a core formula to finite automata, and from those to the paper's B1,
 * B2 and progressions.
 */
@NullMarked
package org.strobe.mso.automata;

import org.jspecify.annotations.NullMarked;
