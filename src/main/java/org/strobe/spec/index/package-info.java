/**
 * Internal. Where the names of a spec are declared and used. It needs only the syntax, and copes
 * with errors.
 */
@NullMarked
package org.strobe.spec.index;

import org.jspecify.annotations.NullMarked;
