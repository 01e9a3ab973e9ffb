/** Internal. Model to text: writes words and automata in the syntax of specs. */
@NullMarked
package org.strobe.spec.print;

import org.jspecify.annotations.NullMarked;
