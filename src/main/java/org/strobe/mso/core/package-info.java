/**
 * Internal. The core language that formulas are lowered to, in which equal subformulas are one
 * object.
 */
@NullMarked
package org.strobe.mso.core;

import org.jspecify.annotations.NullMarked;
