/**
 * Internal. Text as users give it: its decoding, places in it, and messages about them. For specs
 * and logs alike.
 */
@NullMarked
package org.strobe.source;

import org.jspecify.annotations.NullMarked;
