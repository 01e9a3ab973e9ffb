/**
 * Internal. Pictures of automata, relations and words, as SVG or DOT text.
 *
 * <p>Text is set in whatever monospace font the viewer has, and pinned to a computed width, so
 * drawing needs no font. Only {@code LayeredLayout} touches ELK.
 */
@NullMarked
package org.strobe.draw;

import org.jspecify.annotations.NullMarked;
