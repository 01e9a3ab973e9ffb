/**
 * Internal. Turns a question into a search of a product, and the result into a confirmed verdict.
 */
@NullMarked
package org.strobe.decide;

import org.jspecify.annotations.NullMarked;
