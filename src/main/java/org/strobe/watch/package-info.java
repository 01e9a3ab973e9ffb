/**
 * Internal. Runs a monitor's rules over a log, one trace a key, in one pass. {@link Watch} is the
 * way in.
 */
@NullMarked
package org.strobe.watch;

import org.jspecify.annotations.NullMarked;
