/**
 * Internal. The formula compiler. {@link FormulaCompiler} is the way in, {@link GuardCache} keeps
 * its results, and {@code Solver} chooses between the arithmetic of {@code mso.periodic} and the
 * automata of {@code mso.automata}.
 */
@NullMarked
package org.strobe.mso;

import org.jspecify.annotations.NullMarked;
