/**
 * Internal. Runs Strobe beside its peers and prints the tables of docs/performance.md. No jar holds
 * this package; {@link org.strobe.bench.Benchmarks} is its entry point.
 */
@NullMarked
package org.strobe.bench;

import org.jspecify.annotations.NullMarked;
