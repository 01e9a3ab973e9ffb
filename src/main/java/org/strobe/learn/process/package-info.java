/** Internal. Talks to a running program by the line protocol. */
@NullMarked
package org.strobe.learn.process;

import org.jspecify.annotations.NullMarked;
