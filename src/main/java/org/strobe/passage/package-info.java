/**
 * Internal. Pairs of values that are too irregular to write down, and are searched for when they
 * are needed.
 */
@NullMarked
package org.strobe.passage;

import org.jspecify.annotations.NullMarked;
