/**
 * Internal. Multi-terminal decision diagrams, and the flat tables of ints that they are kept in.
 */
@NullMarked
package org.strobe.bdd;

import org.jspecify.annotations.NullMarked;
