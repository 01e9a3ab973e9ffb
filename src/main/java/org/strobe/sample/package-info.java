/** Internal. Lists words of a language. */
@NullMarked
package org.strobe.sample;

import org.jspecify.annotations.NullMarked;
