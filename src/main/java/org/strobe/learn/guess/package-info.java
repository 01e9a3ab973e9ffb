/**
 * Internal. Tells from samples of events which rules their values follow, and which bounds they
 * press against.
 */
@NullMarked
package org.strobe.learn.guess;

import org.jspecify.annotations.NullMarked;
