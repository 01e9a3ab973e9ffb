/**
 * Strobe as a library: decide questions about strong automata and one-counter automata.
 *
 * <p>Start from {@link org.strobe.Spec}:
 *
 * <pre>{@code
 * Spec spec = Spec.load(Path.of("production.strobe"));
 * Verdict verdict = spec.language("Sloppy").isSubsetOf(spec.language("Machine"));
 * verdict.witness().ifPresent(witness -> System.out.println(witness.word()));
 * }</pre>
 *
 * <p>This package is the whole public API. Every other package is internal, and may change in any
 * release. Everything here is immutable and safe across threads, except a monitor. No method takes
 * or returns null.
 *
 * <p>Work stops at the limits of its {@link org.strobe.Options}, when memory runs out, and when the
 * calling thread is interrupted, which it then stays. A question then answers {@link
 * org.strobe.Verdict.Unknown}; anything else throws {@link org.strobe.LimitExceededException}.
 */
@NullMarked
package org.strobe;

import org.jspecify.annotations.NullMarked;
