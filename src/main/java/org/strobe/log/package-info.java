/**
 * Internal. What all formats of logs share. Bytes become lines in {@link Lines}, and a format's
 * {@link Records} fill a {@link Row} of fields. No stage waits for more input than the record it is
 * on.
 */
@NullMarked
package org.strobe.log;

import org.jspecify.annotations.NullMarked;
