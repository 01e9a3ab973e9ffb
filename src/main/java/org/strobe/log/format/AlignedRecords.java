package org.strobe.log.format;

import java.util.Arrays;
import java.util.List;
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
  /** The offsets in the line at which each column's name starts and ends. */
  private int[] nameStarts = {};

  private int[] nameEnds = {};

  /** For each word of the line: its offsets, and its column. */
  private int[] starts = new int[16];

  private int[] ends = new int[16];
  private int[] columns = new int[16];
  private int words;

  /** Whether rows start with a label that has no name above it, as a data frame's do. */
  private boolean labelled;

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
    List<MatchResult> names =
        namesOf(header.line().text(), row).stream().skip(header.marker()).toList();
    nameStarts = names.stream().mapToInt(MatchResult::start).toArray();
    nameEnds = names.stream().mapToInt(MatchResult::end).toArray();
  }

  @Override
  void split(boolean isData) {
    findWords();
    int names = nameStarts.length;
    boolean hasLabel =
        names > 0
            && words > 1
            && ends[0] < nameStarts[0]
            && (labelled || words == names + 1)
            && place(1);
    labelled |= hasLabel && isData;
    boolean placed = hasLabel || (names > 0 && place(0));
    if (placed
        && !hasLabel
        && isData
        && words == names
        && IntStream.range(0, words).anyMatch(word -> columns[word] != word)) {
      warn(
          "places",
          () ->
              errorAt(
                  0,
                  "this record has a word for each column, but they line up with others; it is read by their places",
                  "if their order is right, --match reads such lines"));
    }
    for (int word = 0; word < words && !placed; word++) {
      columns[word] = word;
    }
    int word = hasLabel ? 1 : 0;
    while (word < words || (placed && cells < names)) {
      int first = word;
      while (word < words && columns[word] == cells) {
        word++;
      }
      addCell(
          lines.chars(),
          lines.start() + (first == word ? 0 : starts[first]),
          lines.start() + (first == word ? 0 : ends[word - 1]));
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
    int at = lines.firstVisible();
    while (at < lines.end()) {
      if (words == starts.length) {
        starts = Arrays.copyOf(starts, 2 * words);
        ends = Arrays.copyOf(ends, 2 * words);
        columns = Arrays.copyOf(columns, 2 * words);
      }
      int end = Field.skipWord(chars, at, lines.end());
      starts[words] = at - lines.start();
      ends[words++] = end - lines.start();
      at = Field.skipPadding(chars, end, lines.end());
    }
  }

  /**
   * Gives each word from the first on the column whose name starts or ends where it does. Any other
   * word belongs to a neighbour that one space sets apart. Fails unless that fits every word, and
   * some gap is wider than one space.
   */
  private boolean place(int first) {
    boolean padded = starts[first] > 0;
    int last = -1;
    for (int word = first; word < words; word++) {
      boolean afterGap = word > first && starts[word] > ends[word - 1] + 1;
      int own = columnAt(word);
      if ((afterGap && (columns[word - 1] < 0 || own == last)) || (own >= 0 && own < last)) {
        return false;
      }
      padded |= afterGap;
      columns[word] = own < 0 && word > first && !afterGap ? columns[word - 1] : own;
      for (int before = word - 1; own >= 0 && before >= first && columns[before] < 0; before--) {
        columns[before] = own;
      }
      last = Math.max(last, own);
    }
    return padded
        && columns[words - 1] >= 0
        && IntStream.range(first, words).noneMatch(this::overflows);
  }

  private int columnAt(int word) {
    int starting = Arrays.binarySearch(nameStarts, starts[word]);
    return starting >= 0 ? starting : Math.max(-1, Arrays.binarySearch(nameEnds, ends[word]));
  }

  /**
   * Whether the word reaches under a neighbouring name, and so has pushed the rest along. A word
   * that starts under its own may reach under the next if one space sets the two apart, as they may
   * be one name.
   */
  private boolean overflows(int word) {
    int own = columns[word];
    boolean reachesNext = own + 1 < nameStarts.length && ends[word] > nameStarts[own + 1];
    return (own > 0 && starts[word] < nameEnds[own - 1])
        || (reachesNext
            && (nameStarts[own + 1] > nameEnds[own] + 1 || starts[word] != nameStarts[own]));
  }
}
