/** Internal. Text to syntax: finds a spec's files and parses them, with no name looked up yet. */
@NullMarked
package org.strobe.spec.parse;

import org.jspecify.annotations.NullMarked;
