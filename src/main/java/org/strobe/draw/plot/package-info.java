/** Internal. A relation as a grid, and a word as the counter's path over time. */
@NullMarked
package org.strobe.draw.plot;

import org.jspecify.annotations.NullMarked;
