/** Internal. Strong automata, one-counter automata, words, and the questions asked about them. */
@NullMarked
package org.strobe.machine;

import org.jspecify.annotations.NullMarked;
