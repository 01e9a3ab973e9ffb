package org.strobe.log;

import java.util.List;
import java.util.Optional;

/**
 * What to read from a log.
 *
 * @param alphabet the letters that events may carry
 * @param openAlphabet whether they may carry any other letter too
 * @param lowest the least value that they may have
 * @param letter the letter's field, if the user named it
 * @param value the value's field, if the user named it
 * @param keys the fields that tell traces apart
 * @param skipOther whether to pass over records that lack a field or carry a foreign letter
 */
public record Selection(
    List<String> alphabet,
    boolean openAlphabet,
    long lowest,
    Optional<String> letter,
    Optional<String> value,
    List<String> keys,
    boolean skipOther) {
  public Selection {
    alphabet = List.copyOf(alphabet);
    keys = List.copyOf(keys);
  }

  /** Plain lines have no field names, so naming a field rules them out. */
  boolean allowsPlainLines() {
    return letter.orElse("letter").equals("letter")
        && value.orElse("value").equals("value")
        && keys.isEmpty();
  }

  boolean needsLetter() {
    return letter.isPresent() || openAlphabet || alphabet.size() != 1;
  }
}
