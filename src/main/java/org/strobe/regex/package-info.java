/** Internal. Regular expressions that no line can make hang. {@link Regex} is the way in. */
@NullMarked
package org.strobe.regex;

import org.jspecify.annotations.NullMarked;
