package org.strobe.watch;

import java.util.Optional;

/**
 * How a log is taken.
 *
 * @param skipOther whether to pass over records that lack a field or carry a foreign letter
 * @param open whether the log may be cut off, in a trace or in a line
 * @param keepGoing whether a trace goes on after a violation
 * @param recordsPath the array that holds the records in a JSON document
 */
public record Handling(
    boolean skipOther, boolean open, boolean keepGoing, Optional<String> recordsPath) {}
