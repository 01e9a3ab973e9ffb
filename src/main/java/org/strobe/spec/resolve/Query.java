package org.strobe.spec.resolve;

import java.util.List;
import org.strobe.machine.Question;
import org.strobe.source.Message;
import org.strobe.source.Span;

/**
 * A check as it was written.
 *
 * @param text the question on one line, without the word {@code check}
 * @param operands the text of each language that it asks about, left to right
 * @param warnings what is doubtful in the check's own text
 */
public record Query(
    Span span, String text, Question question, List<String> operands, List<Message> warnings) {
  public Query {
    operands = List.copyOf(operands);
  }
}
