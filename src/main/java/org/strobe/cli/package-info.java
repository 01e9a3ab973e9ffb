/** Internal. The commands: each parses its arguments, calls the library, and prints. */
@NullMarked
package org.strobe.cli;

import org.jspecify.annotations.NullMarked;
