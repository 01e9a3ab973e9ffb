package org.strobe.event;

import java.util.List;
import org.strobe.graph.Domain;
import org.strobe.log.Field;
import org.strobe.log.NameTable;

/**
 * Numbers letters by their place in the alphabet. The unnamed ones of an open alphabet get the
 * number of their stand-in.
 */
final class EventLetters {
  private final List<String> names;
  private final NameTable table;
  private final int standIn;

  EventLetters(List<String> alphabet, Domain domain) {
    names = alphabet;
    table = NameTable.of(alphabet);
    standIn = domain.open().map(open -> alphabet.indexOf(open.standIn())).orElse(-1);
  }

  List<String> names() {
    return names;
  }

  /** -1 if the field is empty, or its letter is foreign. */
  int numberOf(Field field) {
    int number = table.find(field);
    return number >= 0 || field.length() == 0 ? number : standIn;
  }

  int numberOf(String letter) {
    return names.contains(letter) ? names.indexOf(letter) : standIn;
  }
}
