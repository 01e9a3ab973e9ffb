/**
 * Internal. What both learners share: the rules by which values change, and the text of a learnt
 * spec.
 */
@NullMarked
package org.strobe.learn;

import org.jspecify.annotations.NullMarked;
