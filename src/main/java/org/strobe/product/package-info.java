/**
 * Internal. The lazy product whose emptiness answers a question about a Boolean combination. {@link
 * Operands} is the way in.
 */
@NullMarked
package org.strobe.product;

import org.jspecify.annotations.NullMarked;
