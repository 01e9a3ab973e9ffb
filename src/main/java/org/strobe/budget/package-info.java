/** Internal. Limits, cancellation and progress: passed in, never global. */
@NullMarked
package org.strobe.budget;

import org.jspecify.annotations.NullMarked;
