/**
 * Internal. Runs words through a language, one event at a time.
 *
 * <p>A {@code Program} is a language compiled once, and a {@code Trace} one word's way through it.
 * {@code SavedState} writes a trace in terms of the user's automata, not of the compiled one.
 */
@NullMarked
package org.strobe.monitor;

import org.jspecify.annotations.NullMarked;
