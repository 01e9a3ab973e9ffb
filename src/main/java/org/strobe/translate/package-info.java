/** Internal. The constructions between the forms of an automaton, one a file. */
@NullMarked
package org.strobe.translate;

import org.jspecify.annotations.NullMarked;
