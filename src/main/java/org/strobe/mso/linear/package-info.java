/**
 * Internal. Terms as linear forms, once arguments are substituted, and the check that the logic can
 * say a formula.
 */
@NullMarked
package org.strobe.mso.linear;

import org.jspecify.annotations.NullMarked;
