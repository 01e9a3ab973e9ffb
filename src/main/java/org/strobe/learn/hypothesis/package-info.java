/**
 * Internal. A deterministic automaton that extends facts to all values, with its searches and its
 * tidying.
 */
@NullMarked
package org.strobe.learn.hypothesis;

import org.jspecify.annotations.NullMarked;
