/**
 * Internal. The paper's conversions between the forms of an automaton, one a file. {@link
 * Translator} chains them.
 */
@NullMarked
package org.strobe.translate;

import org.jspecify.annotations.NullMarked;
