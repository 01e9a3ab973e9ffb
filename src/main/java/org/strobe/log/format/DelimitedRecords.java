package org.strobe.log.format;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.strobe.log.Field;
import org.strobe.log.Lines;
import org.strobe.log.LogException;
import org.strobe.log.Row;

/**
 * CSV and TSV, with no object made for a record. FastCSV parses those that hold a quote; any other
 * is one line, and is cut at its separators where it lies.
 */
final class DelimitedRecords extends TableRecords {
  private static final String QUOTE_HELP = "inside quotes, write a quote as \"\"";

  private final LineByLine feed = new LineByLine();

  /** The earlier lines of a record that has several. */
  private final List<Lines.Line> earlier = new ArrayList<>();

  private @Nullable Iterator<Row> parser;

  /** Most writers of TSV know no quoting. This is set once a quote has shown that. */
  private boolean quotesAreText;

  DelimitedRecords(Lines lines, Wishes wishes, Header header) {
    super(lines, wishes, header);
  }

  @Override
  void split(boolean isData) {
    if (!earlier.isEmpty()) {
      earlier.clear();
    }
    if (splitUnquoted()) {
      return;
    }
    restart();
    if (isData) {
      parseQuoted();
    } else {
      for (String cell : Header.split(lines.text(), header.separator())) {
        addCell(cell.toCharArray(), 0, cell.length());
      }
    }
  }

  @Override
  void tooWide() {
    throw errorAt(
        offsetOfCell(header.names().size()),
        describeWidth(),
        "put a field that holds the separator in quotes");
  }

  @Override
  void headerChanged() {
    parser = null;
  }

  @Override
  public long line() {
    return earlier.isEmpty() ? lines.number() : earlier.get(0).number();
  }

  @Override
  public String text() {
    return earlier.stream()
        .map(line -> line.text() + "\n")
        .collect(Collectors.joining("", "", lines.text()));
  }

  @Override
  boolean isWholeLine() {
    return earlier.isEmpty();
  }

  @Override
  public int offsetOf(Field field) {
    return offsetOfCell(field.isPresent() ? field.place() : cells);
  }

  /** Gives up at a quote. */
  private boolean splitUnquoted() {
    char[] chars = lines.chars();
    char separator = header.separator();
    char quote = quotesAreText ? separator : '"';
    int start = lines.start();
    int end = lines.end();
    for (int at = start; at < end; at++) {
      if (chars[at] == separator) {
        addCell(chars, start, at);
        start = at + 1;
      } else if (chars[at] == quote) {
        return false;
      }
    }
    addCell(chars, start, end);
    return true;
  }

  private void restart() {
    cells = 0;
    filledCells = 0;
    row.clear();
  }

  private void parseQuoted() {
    if (parser == null) {
      parser = Header.dialect(header.separator()).build(new Cells(), feed).iterator();
    }
    feed.position = lines.start();
    String fault = "";
    try {
      parser.next();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof LogException unreadable) {
        throw unreadable;
      }
      fault = "a quoted field does not end with a quote and a separator";
    }
    // Every line that the parser gets has an end, so only an open quote makes it ask for more.
    if (feed.refused) {
      fault = "a quote is never closed";
      cells--;
    }
    if (!fault.isEmpty()) {
      if (header.separator() != '\t') {
        throw errorAt(offsetOfCell(cells), fault, QUOTE_HELP)
            .cutIf(feed.refused && earlier.isEmpty());
      }
      readAgainWithoutQuoting();
    }
  }

  private void readAgainWithoutQuoting() {
    earlier.add(lines.current());
    lines.replay(earlier);
    earlier.clear();
    lines.next();
    quotesAreText = true;
    warn(
        "quote",
        () ->
            errorAt(
                text().indexOf('"'),
                "this quote does not enclose a field, so quotes are read as text from here on",
                ""));
    restart();
    splitUnquoted();
  }

  /** Whether a line is as wide as a record, were quotes text. */
  private boolean readsLikeRecord(String line) {
    long separators = line.chars().filter(c -> c == header.separator()).count();
    return separators > 0
        && separators + 1 >= (header.names().isEmpty() ? cells + 1 : header.names().size());
  }

  private int offsetOfCell(int column) {
    String text = text();
    int offset = 0;
    boolean quoted = false;
    for (int passed = 0; passed < column && offset < text.length(); offset++) {
      quoted ^= text.charAt(offset) == '"' && !quotesAreText;
      passed += !quoted && text.charAt(offset) == header.separator() ? 1 : 0;
    }
    return offset;
  }

  /** Copies the wanted cells into the row. */
  private final class Cells extends CsvCallbackHandler<Row> {
    @Override
    protected void beginRecord(long startingLineNumber) {
      restart();
    }

    @Override
    protected void addField(char[] chars, int offset, int length, boolean quoted) {
      addCell(chars, offset, offset + length);
      for (Field field : fieldsAt(cells - 1)) {
        field.detach();
      }
    }

    @Override
    protected Row buildRecord() {
      return row;
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return cells;
    }

    @Override
    protected void setComment(char[] chars, int offset, int length) {}

    @Override
    protected void setEmpty() {}
  }

  /** Gives the parser one line at a time, so that the cursor stays on the record it delivers. */
  private final class LineByLine extends Reader {
    private int position = -1;
    private boolean refused;

    @Override
    public int read(char[] target, int offset, int room) {
      if (position < 0) {
        refused = refused || !continueRecord();
        if (refused) {
          return -1;
        }
        position = lines.start();
      }
      int count = Math.min(room, lines.end() - position);
      System.arraycopy(lines.chars(), position, target, offset, count);
      position += count;
      if (count < room) {
        target[offset + count++] = '\n';
        position = -1;
      }
      return count;
    }

    /**
     * A stray quote would swallow records up to the next one. TSV is then read without quoting, and
     * CSV warns.
     */
    private boolean continueRecord() {
      Lines.Line before = lines.current();
      boolean more = lines.next();
      earlier.add(before);
      if (!more) {
        lines.replay(List.of(earlier.remove(earlier.size() - 1)));
        lines.next();
        return false;
      }
      // A record's own last line may be as wide as one, if the quoted field is its first.
      if (readsLikeRecord(lines.text())
          && (lines.text().indexOf('"') < 0 || readsLikeRecord(earlier.get(0).text()))) {
        if (header.separator() == '\t') {
          return false;
        }
        warn(
            "swallowed",
            () ->
                errorAt(
                    text().length(),
                    "this line reads like a record, but lies inside a quote that opens at line "
                        + line(),
                    "if that quote is a stray one, records are lost; " + QUOTE_HELP));
      }
      return true;
    }

    @Override
    public void close() {}
  }
}
