/** Internal. Learns an automaton by asking a system. ProgramLearner is the way in. */
@NullMarked
package org.strobe.learn.program;

import org.jspecify.annotations.NullMarked;
