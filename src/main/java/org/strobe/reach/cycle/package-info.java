/**
 * Internal. Takes all rounds of a cycle at once, and writes the word that does so as nested
 * repeats.
 */
@NullMarked
package org.strobe.reach.cycle;

import org.jspecify.annotations.NullMarked;
