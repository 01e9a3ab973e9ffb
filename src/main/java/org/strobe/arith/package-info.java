/**
 * Internal. Ultimately periodic sets and relations over the naturals, at a cost that follows their
 * description and not the size of their numbers.
 *
 * <p>Every operation is exact or raises an {@link org.strobe.budget.Obstacle}.
 */
@NullMarked
package org.strobe.arith;

import org.jspecify.annotations.NullMarked;
