/**
 * Internal. Syntax to model. {@link Scope} looks names up, and hands each declaration to the reader
 * for its kind.
 */
@NullMarked
package org.strobe.spec.resolve;

import org.jspecify.annotations.NullMarked;
