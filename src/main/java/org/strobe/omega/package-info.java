/**
 * Internal. Automata for languages of infinite words that need not be weak.
 *
 * <p>{@link org.strobe.omega.OmegaLanguage} has the connectives and the quantifier. {@link
 * org.strobe.omega.Inclusion} asks for a word of one language outside another, with no complement.
 */
@NullMarked
package org.strobe.omega;

import org.jspecify.annotations.NullMarked;
