/**
 * Internal. Automata as states and arrows, in SVG or DOT. Only {@code LayeredLayout} touches ELK.
 */
@NullMarked
package org.strobe.draw.diagram;

import org.jspecify.annotations.NullMarked;
