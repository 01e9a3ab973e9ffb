/** Internal. Deterministic automata over tracks of bits, with BDD-labelled transitions. */
@NullMarked
package org.strobe.dfa;

import org.jspecify.annotations.NullMarked;
