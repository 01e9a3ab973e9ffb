/**
 * Internal. The extended one-counter automaton that both kinds of automaton become, and the ways
 * into it.
 */
@NullMarked
package org.strobe.eoca;

import org.jspecify.annotations.NullMarked;
