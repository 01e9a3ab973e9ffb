/**
 * Internal. Deterministic automata over tracks of bits, with BDD-labelled transitions.
 *
 * <p>They stand for weak languages of infinite words, as {@link org.strobe.dfa.Dfa} explains.
 * {@link org.strobe.dfa.Product} and {@link org.strobe.dfa.Projection} are the connectives and the
 * quantifier; both return minimal automata.
 */
@NullMarked
package org.strobe.dfa;

import org.jspecify.annotations.NullMarked;
