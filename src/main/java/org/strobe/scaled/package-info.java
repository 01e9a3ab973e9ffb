/**
 * Internal. Relations that lie outside the logic, such as x' = 2 * x. The image of a periodic set
 * under one is periodic, so the searches can step over it. {@link PairSets} combines them with the
 * paper's relations, and leaves those as they are.
 */
@NullMarked
package org.strobe.scaled;

import org.jspecify.annotations.NullMarked;
