/** Internal. Where the commands read and write: the terminal, and output files. */
@NullMarked
package org.strobe.cli.io;

import org.jspecify.annotations.NullMarked;
