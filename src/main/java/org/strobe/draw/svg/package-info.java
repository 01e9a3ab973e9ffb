/**
 * Internal. Shapes and text in an SVG document. Text is pinned to a computed width, so drawing
 * needs no font.
 */
@NullMarked
package org.strobe.draw.svg;

import org.jspecify.annotations.NullMarked;
