/**
 * Internal. Text to model and back, with diagnostics.
 *
 * <p>{@link org.strobe.spec.Specification} is the way in. {@code Imports} finds the files, {@code
 * FileParser} checks their syntax, and {@code Scope} hands each declaration to the reader for its
 * kind. {@link org.strobe.spec.SpecText} is the way back.
 */
@NullMarked
package org.strobe.spec;

import org.jspecify.annotations.NullMarked;
