package org.strobe.event;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strobe.log.Field;
import org.strobe.log.NameTable;
import org.strobe.regex.RegexSearch;

/** One condition, bound to its field. A match fills the fields of its groups. */
final class FieldTest {
  final Field subject;
  private final boolean negated;
  private final NameTable wanted;
  private final @Nullable RegexSearch search;
  private final Field[] groups;
  private final int[] groupNumbers;

  FieldTest(EventLine.Condition condition, FieldScope scope) {
    subject = scope.find(condition.field(), true);
    negated = condition.negated();
    wanted =
        NameTable.of(
            condition instanceof EventLine.Equals equals ? List.of(equals.text()) : List.of());
    search = condition instanceof EventLine.Matches matches ? matches.regex().search() : null;
    Map<String, Integer> named =
        condition instanceof EventLine.Matches matches && !negated ? matches.groups() : Map.of();
    groups =
        named.keySet().stream().map(name -> scope.addGroup(name, subject)).toArray(Field[]::new);
    groupNumbers = named.values().stream().mapToInt(Integer::intValue).toArray();
  }

  boolean holds() {
    if (search == null) {
      return (wanted.find(subject) >= 0) != negated;
    }
    int start = subject.length() == 0 ? 0 : subject.start();
    if (!search.find(subject.chars(), start, subject.length())) {
      return negated;
    }
    for (int index = 0; index < groups.length; index++) {
      int from = search.start(groupNumbers[index]);
      if (from < 0) {
        groups[index].clear();
      } else {
        groups[index].set(
            subject.chars(), start + from, start + search.end(groupNumbers[index]), from);
      }
    }
    return !negated;
  }
}
