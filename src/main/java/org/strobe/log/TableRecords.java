package org.strobe.log;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The records of a CSV or TSV table, with no object made for a record. FastCSV parses those that
 * hold a quote; any other is one line, and is cut at its separators where it lies.
 */
final class TableRecords implements Records {
  private static final String QUOTE_HELP = "inside quotes, write a quote as \"\"";

  private final Lines lines;
  private final Row row;
  private final Header header;
  private final Field[][] fieldsOfColumn;
  private final String valueHeading;
  private final LineByLine feed = new LineByLine();
  private final Iterator<Row> parser;
  private long line;
  private int cells;
  private int filledCells;
  private boolean inputEnded;

  /** The cursor stands on the header's last line. */
  TableRecords(Lines lines, Row row, Header header) {
    this.lines = lines;
    this.row = row;
    this.header = header;
    fieldsOfColumn = new Field[header.names().size()][0];
    for (Field field : row.fields) {
      List<Integer> columns = header.columnsOf(field);
      if (columns.size() > 1) {
        throw header.error(
            columns.size() + " columns are named " + LogException.quote(field.name()),
            "give them different names");
      }
      for (int column : columns) {
        fieldsOfColumn[column] =
            Stream.concat(Stream.of(fieldsOfColumn[column]), Stream.of(field))
                .toArray(Field[]::new);
      }
    }
    valueHeading = header.names().get(header.columnsOf(row.value).get(0));
    parser = Header.dialect(header.separator()).build(new Cells(), feed).iterator();
  }

  @Override
  public boolean next() {
    while (lines.next()) {
      line = lines.number();
      if (!splitUnquoted()) {
        parseQuoted();
      }
      if (filledCells > fieldsOfColumn.length) {
        throw errorAt(
            fieldsOfColumn.length,
            "the record has " + cells + " fields, but the header has " + fieldsOfColumn.length,
            "put a field that holds the separator in quotes");
      }
      if (filledCells > 0 && !repeatsHeader()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public LogException error(Field field, String cause, String help) {
    return errorAt(field.isPresent() ? field.place() : cells, cause, help);
  }

  @Override
  public String describeAbsence(Field field) {
    return "the record ends before the column " + LogException.quote(field.name());
  }

  /** Gives up at a quote. */
  private boolean splitUnquoted() {
    char[] chars = lines.chars();
    char separator = header.separator();
    int start = lines.start();
    int end = lines.end();
    beginCells();
    for (int at = start; at < end; at++) {
      if (chars[at] == separator) {
        addCell(chars, start, at);
        start = at + 1;
      } else if (chars[at] == '"') {
        return false;
      }
    }
    addCell(chars, start, end);
    return true;
  }

  private void beginCells() {
    cells = 0;
    filledCells = 0;
    row.clear();
  }

  private void addCell(char[] chars, int start, int end) {
    if (cells < fieldsOfColumn.length) {
      for (Field field : fieldsOfColumn[cells]) {
        field.set(chars, start, end, cells);
      }
    }
    cells++;
    if (Field.skipPadding(chars, start, end) < end) {
      filledCells = cells;
    }
  }

  private void parseQuoted() {
    feed.position = lines.start();
    try {
      parser.next();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof LogException unreadable) {
        throw unreadable;
      }
      throw errorAt(cells, "a quoted field does not end with a quote and a separator", QUOTE_HELP);
    }
    // Every line that the parser gets has an end, so only an open quote makes it ask for more.
    if (inputEnded) {
      throw errorAt(cells - 1, "a quote is never closed", QUOTE_HELP);
    }
  }

  /** Logs that were joined end to end have the header once each. */
  private boolean repeatsHeader() {
    return row.value.length() > 0
        && row.value.charAt(0) > '9'
        && row.value.text().equals(valueHeading)
        && Header.of(new Lines.Line(line, lines.text()), row).names().equals(header.names());
  }

  private LogException errorAt(int column, String cause, String help) {
    String text = line == lines.number() && !inputEnded ? lines.text() : "";
    int offset = 0;
    boolean quoted = false;
    for (int passed = 0; passed < column && offset < text.length(); offset++) {
      quoted ^= text.charAt(offset) == '"';
      passed += !quoted && text.charAt(offset) == header.separator() ? 1 : 0;
    }
    return new LogException(line, text, offset, cause, help);
  }

  /** Copies the wanted cells into the row. */
  private final class Cells extends CsvCallbackHandler<Row> {
    @Override
    protected void beginRecord(long startingLineNumber) {
      beginCells();
    }

    @Override
    protected void addField(char[] chars, int offset, int length, boolean quoted) {
      addCell(chars, offset, offset + length);
      if (cells <= fieldsOfColumn.length) {
        for (Field field : fieldsOfColumn[cells - 1]) {
          field.detach();
        }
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

    @Override
    public int read(char[] target, int offset, int room) {
      if (position < 0) {
        if (!lines.next()) {
          inputEnded = true;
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

    @Override
    public void close() {}
  }
}
