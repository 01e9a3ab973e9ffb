/** Internal. Formulas of monadic second-order logic over (N, +1), and their compiler. */
@NullMarked
package org.strobe.mso;

import org.jspecify.annotations.NullMarked;
