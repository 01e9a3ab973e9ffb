/** Internal. The formats of logs. {@link Sniffer} tells them apart, and is the way in. */
@NullMarked
package org.strobe.log.format;

import org.jspecify.annotations.NullMarked;
