/** Internal. Says sets and relations as short formulas. */
@NullMarked
package org.strobe.phrase;

import org.jspecify.annotations.NullMarked;
