/**
 * Internal. Reads logs as streams of events.
 *
 * <p>Bytes become characters in {@code Decoder} and lines in {@code Lines}. {@code Sniffer} tells
 * the format, whose {@code Records} fill a {@code Row}, and {@code LogReader} makes an event of it.
 * No stage waits for more input than the line it is on.
 */
@NullMarked
package org.strobe.log;

import org.jspecify.annotations.NullMarked;
