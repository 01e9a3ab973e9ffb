/**
 * Internal. The searches for an accepted word in a graph with one counter. {@link Emptiness} is the
 * way in. They know nothing of formulas or automata.
 */
@NullMarked
package org.strobe.reach;

import org.jspecify.annotations.NullMarked;
