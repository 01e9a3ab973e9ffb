/**
 * Internal. Reachability in a graph with one unbounded counter: the two engines of the decision
 * core, and the search for shortest words. It knows nothing of formulas or of automata.
 */
@NullMarked
package org.strobe.reach;

import org.jspecify.annotations.NullMarked;
