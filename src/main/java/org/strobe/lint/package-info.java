/** Internal. Finds what is almost surely a mistake in an automaton. */
@NullMarked
package org.strobe.lint;

import org.jspecify.annotations.NullMarked;
