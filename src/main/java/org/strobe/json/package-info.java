/** Internal. Writes JSON, for the commands and the playground alike. */
@NullMarked
package org.strobe.json;

import org.jspecify.annotations.NullMarked;
