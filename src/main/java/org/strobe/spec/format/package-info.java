/** Internal. Text to the one standard layout. SpecLayout is the way in. */
@NullMarked
package org.strobe.spec.format;

import org.jspecify.annotations.NullMarked;
