/** Internal. What commands share: their form, and the options that several of them take. */
@NullMarked
package org.strobe.cli.options;

import org.jspecify.annotations.NullMarked;
