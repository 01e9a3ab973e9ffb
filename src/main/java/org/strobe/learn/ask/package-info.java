/** Internal. Asks a system words, and keeps and checks its answers. */
@NullMarked
package org.strobe.learn.ask;

import org.jspecify.annotations.NullMarked;
