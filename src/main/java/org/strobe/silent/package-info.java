/** Internal. Folds silent moves into letters and acceptance. {@link StraightEoca} is the way in. */
@NullMarked
package org.strobe.silent;

import org.jspecify.annotations.NullMarked;
