/** Internal. Pictures of automata, relations and words. {@link Pictures} is the way in. */
@NullMarked
package org.strobe.draw;

import org.jspecify.annotations.NullMarked;
