package org.strobe.jobs;

import java.util.List;
import org.strobe.decide.Decision;
import org.strobe.machine.Semantics;
import org.strobe.source.Message;

/**
 * A decided question, with all that a front end shows of it.
 *
 * @param semantics what the witness shows of a run
 * @param explanation the lines that go under the verdict
 */
public record Answer(
    Decision decision, Semantics semantics, List<String> explanation, List<Message> warnings) {}
