package org.strobe.log;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The records of a CSV or TSV table, parsed by FastCSV with no object made for a record. */
final class TableRecords implements Records {
  private final Lines lines;
  private final Row row;
  private final Header header;
  private final Field[][] fieldsOfColumn;
  private final String valueHeading;
  private final long linesAbove;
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
    linesAbove = lines.number();
    parser = Header.dialect(header.separator()).build(new Cells(), new LineByLine()).iterator();
  }

  @Override
  public boolean next() {
    while (parse()) {
      // Every line that the parser gets has an end, so only an open quote makes it ask for more.
      if (inputEnded) {
        throw errorAt(cells - 1, "a quote is never closed", "inside quotes, write a quote as \"\"");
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

  private boolean parse() {
    try {
      return parser.hasNext() && parser.next() != null;
    } catch (CsvParseException e) {
      if (e.getCause() instanceof LogException unreadable) {
        throw unreadable;
      }
      throw errorAt(
          cells,
          "a quoted field does not end with a quote and a separator",
          "inside quotes, write a quote as \"\"");
    }
  }

  /** Logs that were joined end to end have the header once each. */
  private boolean repeatsHeader() {
    return row.value.length() > 0
        && row.value.chars()[0] > '9'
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
      line = linesAbove + startingLineNumber;
      cells = 0;
      filledCells = 0;
      row.clear();
    }

    @Override
    protected void addField(char[] chars, int offset, int length, boolean quoted) {
      if (cells < fieldsOfColumn.length) {
        for (Field field : fieldsOfColumn[cells]) {
          field.set(chars, offset, offset + length, cells);
        }
      }
      cells++;
      for (int at = offset; at < offset + length && filledCells < cells; at++) {
        filledCells = Field.isPadding(chars[at]) ? filledCells : cells;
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
