/**
 * Internal. Recognises quantifiers over sets that say reachability, and decides them as silent
 * moves are decided. {@link org.strobe.mso.reachability.Reachability} is the way in.
 */
@NullMarked
package org.strobe.mso.reachability;

import org.jspecify.annotations.NullMarked;
