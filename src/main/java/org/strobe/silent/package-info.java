/**
 * Internal. Closes silent moves: where can they lead from which values? {@link
 * org.strobe.silent.SilentClosure} is the way in.
 */
@NullMarked
package org.strobe.silent;

import org.jspecify.annotations.NullMarked;
