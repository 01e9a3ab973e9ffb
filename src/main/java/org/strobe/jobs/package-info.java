/**
 * Internal. The one door between the front ends and the engines. A {@link Workspace} is a spec with
 * every job on it, and a {@link Job} turns limits, full memory and a full stack into values.
 */
@NullMarked
package org.strobe.jobs;

import org.jspecify.annotations.NullMarked;
