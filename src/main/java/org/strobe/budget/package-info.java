/**
 * Internal. What a job may use, and what happens when it runs out. A {@link Budget} holds the
 * user's limits, a {@link Meter} one method's allowance, and an {@link Outcome} a result or the
 * {@link Obstacle} to it.
 */
@NullMarked
package org.strobe.budget;

import org.jspecify.annotations.NullMarked;
