/** Internal. Learns an automaton from a log. LogLearner is the way in. */
@NullMarked
package org.strobe.learn.log;

import org.jspecify.annotations.NullMarked;
