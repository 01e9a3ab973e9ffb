/** Internal. Visiting every configuration, 64 values at a time. */
@NullMarked
package org.strobe.reach.plain;

import org.jspecify.annotations.NullMarked;
