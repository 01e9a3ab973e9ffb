package org.strobe.log.format;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.strobe.log.Field;
import org.strobe.log.Lines;
import org.strobe.log.LogException;
import org.strobe.log.Numbers;

/**
 * The records of a table, however its cells are set apart. It follows the header, which may change
 * where logs were joined.
 */
abstract class TableRecords extends LineRecords {
  private static final Pattern RULER =
      Pattern.compile("(?=.*[-=]{2})[-=+|:\\s]*+|\\(\\d+ rows?\\)");
  private static final Pattern SPACED_COMMENT = Pattern.compile("\\s*+(#++|//)\\s");
  private static final Pattern NUMERIC_CELL =
      Pattern.compile("(?:^|[,;|\\s\"])[-+.]?\\d[^\\p{L},;|\\s\"]*+(?:$|[,;|\\s\"]|[TEe]\\d)");
  private static final Pattern NO_NUMBER =
      Pattern.compile("(?i)|nan|n/?a|null|none|inf(inity)?|\\P{L}.*");
  private static final Field[] UNWANTED = {};

  final Wishes wishes;
  Header header;

  /** The cells of the present record, and those up to the last that is not empty. */
  int cells;

  int filledCells;

  private final long firstHeaderLine;
  private final long lastHeaderLine;
  private final Set<String> warnedOf = new HashSet<>();
  private Field[][] fieldsOfColumn = {};
  private Set<String> knownNames = Set.of();
  private int width;
  private boolean aboveFirstNumber;

  TableRecords(Lines lines, Wishes wishes, Header header) {
    super(lines, wishes.row());
    this.wishes = wishes;
    this.header = header;
    firstHeaderLine = header.line().number();
    lastHeaderLine = firstHeaderLine == 0 ? 0 : header.lastLine();
    aboveFirstNumber = header.names().isEmpty();
    bindColumns();
  }

  static TableRecords of(Lines lines, Wishes wishes, Header header) {
    return header.separator() == Header.ALIGNED
        ? new AlignedRecords(lines, wishes, header)
        : new DelimitedRecords(lines, wishes, header);
  }

  /** Calls {@link #addCell} for each cell of the record. Only data may go on to further lines. */
  abstract void split(boolean isData);

  /** Called for a record that has more filled cells than the header has names. */
  abstract void tooWide();

  /** Called when a later header has taken the place of the first. */
  abstract void headerChanged();

  @Override
  final boolean read() {
    if (lines.number() <= lastHeaderLine) {
      return readTitle();
    }
    cells = 0;
    filledCells = 0;
    if (role == Role.REMARK) {
      return readComment();
    }
    split(true);
    if (aboveFirstNumber || cells != width || !hasNumber()) {
      return readUnusual();
    }
    return true;
  }

  /** Whether the record has a cell for each of the header's names. */
  final boolean isFull() {
    return cells == width;
  }

  final void addCell(char[] chars, int start, int end) {
    for (Field field : fieldsAt(cells)) {
      field.set(chars, start, end, cells);
    }
    cells++;
    if (Field.skipPadding(chars, start, end) < end) {
      filledCells = cells;
    }
  }

  final Field[] fieldsAt(int column) {
    return column < fieldsOfColumn.length ? fieldsOfColumn[column] : UNWANTED;
  }

  /** Warns of each kind of doubt once a file. */
  final void warn(String kind, Supplier<LogException> warning) {
    if (warnedOf.add(kind)) {
      wishes.warnings().accept(warning.get());
    }
  }

  final String describeWidth() {
    return "the record has "
        + cells
        + (cells == 1 ? " field" : " fields")
        + ", but the header has "
        + width;
  }

  @Override
  public final LogException absenceOf(Field field) {
    return errorAt(
        text().length(),
        field.name().column() > 0
            ? "the record ends before column " + field.name().text()
            : "the record ends before the column " + LogException.quote(field.name().text()),
        "");
  }

  @Override
  public final boolean mayBeCut() {
    return super.mayBeCut() && (cells != width || fieldsAt(cells - 1).length > 0);
  }

  private boolean readTitle() {
    if (lines.number() >= firstHeaderLine) {
      return false;
    }
    cells = 0;
    filledCells = 0;
    if (role == Role.DATA) {
      role = Role.TITLE;
      split(false);
      if (width > 2 && filledCells == width && NUMERIC_CELL.matcher(text()).find()) {
        warn(
            "title",
            () ->
                errorAt(
                    0,
                    "this line is as wide as a record, but stands above the header",
                    "if it is a record, it needs a header above it"));
      }
    }
    return true;
  }

  /**
   * A key may start with # or two slashes. So unless a space follows those, a line as wide as the
   * header is a record like any other.
   */
  private boolean readComment() {
    split(false);
    if (!hasNumber() && adoptsHeader()) {
      return false;
    }
    boolean spaced = SPACED_COMMENT.matcher(text()).lookingAt();
    if (!spaced && cells == width && !header.isComment()) {
      role = Role.DATA;
    } else if (spaced
        ? cells != width || header.separator() == Header.ALIGNED
        : width > 0 && cells != width) {
      row.clear();
    }
    return true;
  }

  private boolean readUnusual() {
    if (filledCells == 0 || (!hasNumber() && adoptsHeader())) {
      return false;
    }
    aboveFirstNumber = aboveFirstNumber && isHeading();
    if (aboveFirstNumber || (!hasNumber() && RULER.matcher(text()).matches())) {
      role = Role.REMARK;
    } else if (width > 0 && filledCells > width) {
      tooWide();
    } else if (cells < width && row.isUsable() && !super.mayBeCut()) {
      warn(
          "short",
          () ->
              errorAt(
                  text().length(),
                  describeWidth() + "; it is read as if the last were left out",
                  "if another is missing, the columns have shifted: write its separator; later short records are not named"));
    }
    return true;
  }

  /** Whether the line has no number, nor what stands for one that is missing. */
  private boolean isHeading() {
    return !NUMERIC_CELL.matcher(text()).find()
        && (filledCells == 1
            || row.numbers().stream()
                .noneMatch(
                    field -> field.isPresent() && NO_NUMBER.matcher(field.text()).matches()));
  }

  /** A cheap sign that the record is no header. */
  private boolean hasNumber() {
    for (Field field : row.fields()) {
      if (field.length() > 0
          && Numbers.isDigit(field.charAt(field.charAt(0) == '-' ? field.length() - 1 : 0))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Logs that were joined end to end have a header each, and its columns may have moved. A record
   * may mention a column too, so most names must be known.
   */
  private boolean adoptsHeader() {
    String text = text();
    String lowered = text.toLowerCase(Locale.ROOT);
    if (knownNames.stream().noneMatch(lowered::contains)) {
      return false;
    }
    boolean aligned = header.separator() == Header.ALIGNED;
    Lines.Line line = new Lines.Line(line(), text, Lines.End.LINE);
    Header read = aligned ? Header.of(line, Header.ALIGNED, row) : Header.of(line, row);
    Header later = role == Role.REMARK ? read.withMarker(header.marker()) : read;
    Set<String> added = later.foldedNames();
    int count = added.size();
    added.removeAll(knownNames);
    if ((later.separator() == Header.ALIGNED) != aligned
        || added.stream().anyMatch(name -> Numbers.parse(name).isPresent())) {
      return false;
    }
    int shared = count - added.size();
    boolean alike =
        (shared > 1 || (shared == 1 && count == 1 && width == 1))
            && 2 * shared >= Math.min(count, knownNames.size());
    Optional<Field> missing = later.missing(row);
    if (alike && missing.isEmpty()) {
      header = later;
      bindColumns();
      headerChanged();
      return true;
    }
    if (alike && role == Role.DATA && 2 * shared >= count) {
      throw later.lacks(
          missing.orElseThrow(),
          "this is a second header; logs with different columns need a run each");
    }
    if (shared > 0 && missing.isEmpty() && !aligned && role == Role.DATA) {
      warn(
          "header",
          () ->
              errorAt(
                  0,
                  "this line is read as a record, though it could be another header",
                  "if it is one, give its table as a file of its own"));
    }
    return false;
  }

  private void bindColumns() {
    width = header.names().size();
    knownNames = header.foldedNames();
    fieldsOfColumn =
        new Field
            [Stream.of(row.fields())
                .flatMap(field -> header.columnsOf(field).stream())
                .mapToInt(column -> column + 1)
                .max()
                .orElse(0)]
            [0];
    for (Field field : row.fields()) {
      List<Integer> columns = header.columnsOf(field);
      if (columns.size() > 1) {
        throw header.error(
            columns.size() + " columns are named " + LogException.quote(field.name().text()),
            "ask for one by its number, " + (columns.get(0) + 1) + " or " + (columns.get(1) + 1));
      }
      for (int column : columns) {
        fieldsOfColumn[column] =
            Stream.concat(Stream.of(fieldsOfColumn[column]), Stream.of(field))
                .toArray(Field[]::new);
      }
    }
  }
}
