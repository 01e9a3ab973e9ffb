/**
 * Internal. Reads MONA's own files, in the modes ws1s and m2l-str. {@link org.strobe.mona.MonaFile}
 * is the way in.
 */
@NullMarked
package org.strobe.mona;

import org.jspecify.annotations.NullMarked;
