/**
 * Internal. Formulas and terms as they were written: their trees, their text, and their value at
 * given numbers.
 */
@NullMarked
package org.strobe.formula;

import org.jspecify.annotations.NullMarked;
