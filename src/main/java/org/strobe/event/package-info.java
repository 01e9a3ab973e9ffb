/**
 * Internal. Makes events of a log's records, as a monitor's event lines say. {@link EventLine} is
 * the model, and {@link EventReader} runs it.
 */
@NullMarked
package org.strobe.event;

import org.jspecify.annotations.NullMarked;
