/**
 * Internal. The arithmetic route from a core formula to periodic sets, at a cost that does not grow
 * with its constants.
 */
@NullMarked
package org.strobe.mso.periodic;

import org.jspecify.annotations.NullMarked;
