/** Internal. The language server. StrobeServer is the way in. */
@NullMarked
package org.strobe.lsp;

import org.jspecify.annotations.NullMarked;
