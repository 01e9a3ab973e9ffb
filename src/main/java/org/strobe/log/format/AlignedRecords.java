package org.strobe.log.format;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.log.Field;
import org.strobe.log.Lines;
import org.strobe.log.Row;

/**
 * Columns that spaces set apart, as programs print them. Where a line's words line up with the
 * header's, their places tell their columns, so that a cell may be empty or hold spaces. Elsewhere
 * their order does.
 */
final class AlignedRecords extends TableRecords {
  /** The columns whose names start and end at an offset in the line. */
  private final Map<Integer, Integer> columnStarting = new HashMap<>();

  private final Map<Integer, Integer> columnEnding = new HashMap<>();

  /** For each word of the line: its start, its end, and its column. */
  private int[] starts = new int[16];

  private int[] ends = new int[16];
  private int[] columns = new int[16];
  private int words;

  AlignedRecords(Lines lines, Wishes wishes, Header header) {
    super(lines, wishes, header);
    headerChanged();
  }

  /** The words of a header. Those that spell a wanted name together are one. */
  static List<MatchResult> namesOf(String line, Row row) {
    String phrases =
        Stream.of(row.fields())
            .map(field -> field.name().text().strip())
            .filter(name -> name.contains(" "))
            .map(name -> Pattern.quote(name) + "(?!\\S)|")
            .collect(Collectors.joining());
    return Pattern.compile("(?i)" + phrases + "[^\\h\\s]+").matcher(line).results().toList();
  }

  @Override
  void headerChanged() {
    columnStarting.clear();
    columnEnding.clear();
    List<MatchResult> names = namesOf(header.line().text(), row);
    for (int index = header.marker(); index < names.size(); index++) {
      columnStarting.put(names.get(index).start(), index - header.marker());
      columnEnding.put(names.get(index).end(), index - header.marker());
    }
  }

  @Override
  void split(boolean isData) {
    findWords();
    boolean placed = placeWords();
    for (int word = 0; word < words && !placed; word++) {
      columns[word] = word;
    }
    char[] chars = lines.chars();
    int word = 0;
    while (word < words || (placed && cells < header.names().size())) {
      int first = word;
      while (word < words && columns[word] == cells) {
        word++;
      }
      addCell(chars, first == word ? 0 : starts[first], first == word ? 0 : ends[word - 1]);
    }
  }

  @Override
  void tooWide() {
    warn(
        "wide",
        () ->
            errorAt(
                0,
                describeWidth() + "; it is read as if the last held spaces",
                "if another does, the columns have shifted, and --match reads such lines; later wide records are not named"));
  }

  @Override
  public int offsetOf(Field field) {
    return field.length() == 0 ? 0 : field.start() - lines.start();
  }

  private void findWords() {
    char[] chars = lines.chars();
    words = 0;
    for (int at = lines.firstVisible();
        at < lines.end();
        at = Field.skipPadding(chars, ends[words++], lines.end())) {
      if (words == starts.length) {
        starts = Arrays.copyOf(starts, 2 * words);
        ends = Arrays.copyOf(ends, 2 * words);
        columns = Arrays.copyOf(columns, 2 * words);
      }
      starts[words] = at;
      ends[words] = Field.skipWord(chars, at, lines.end());
    }
  }

  /**
   * Gives each word the column whose name starts or ends where it does. Any other word belongs to a
   * neighbour that one space sets apart. Fails unless that fits every word, and some gap is wider
   * than one space.
   */
  private boolean placeWords() {
    boolean padded = words > 0 && starts[0] > lines.start();
    int last = -1;
    for (int word = 0; word < words && !columnStarting.isEmpty(); word++) {
      boolean adjoins = word > 0 && starts[word] == ends[word - 1] + 1;
      int own =
          columnStarting.getOrDefault(
              starts[word] - lines.start(),
              columnEnding.getOrDefault(ends[word] - lines.start(), -1));
      if (word > 0 && !adjoins && (columns[word - 1] < 0 || own == last)) {
        return false;
      }
      padded |= word > 0 && !adjoins;
      columns[word] = own < 0 && adjoins ? columns[word - 1] : own;
      for (int before = word - 1; own >= 0 && before >= 0 && columns[before] < 0; before--) {
        columns[before] = own;
      }
      if (own >= 0 && own < last) {
        return false;
      }
      last = Math.max(last, own);
    }
    return padded
        && last >= 0
        && columns[words - 1] >= 0
        && (words != header.names().size() || leavesNoDoubt());
  }

  /**
   * With a word for each name, places overrule order only if every word that follows a wide gap
   * starts under a name.
   */
  private boolean leavesNoDoubt() {
    return IntStream.range(1, words)
        .allMatch(
            word ->
                columns[word] == columns[word - 1]
                    || (starts[word] > ends[word - 1] + 1
                        && columnStarting.containsKey(starts[word] - lines.start())));
  }
}
