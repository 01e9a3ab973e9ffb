/** Internal. Questions about languages: verdicts, witnesses, samples and warnings. */
@NullMarked
package org.strobe.decide;

import org.jspecify.annotations.NullMarked;
