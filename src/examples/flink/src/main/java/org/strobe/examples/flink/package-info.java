/** Monitors a keyed stream on Apache Flink, with one Strobe monitor a key in Flink's state. */
@NullMarked
package org.strobe.examples.flink;

import org.jspecify.annotations.NullMarked;
