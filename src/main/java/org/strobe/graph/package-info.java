/**
 * Internal. Graphs with one counter, whose edges carry relations, and the pieces that searches over
 * them share.
 */
@NullMarked
package org.strobe.graph;

import org.jspecify.annotations.NullMarked;
