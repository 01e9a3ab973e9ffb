/**
 * Internal. The way into a spec: {@link Specification} has {@code spec.parse} read its syntax, and
 * {@code spec.resolve} make the model.
 */
@NullMarked
package org.strobe.spec;

import org.jspecify.annotations.NullMarked;
