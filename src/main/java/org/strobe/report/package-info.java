/** Internal. Puts results into words: verdicts, warnings, and the stages of a formula. */
@NullMarked
package org.strobe.report;

import org.jspecify.annotations.NullMarked;
