package org.strobe.log.format;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.strobe.log.Lines;
import org.strobe.log.Records;
import org.strobe.log.Row;

/**
 * Tells the format of each file of a log, from the first line that has the wanted fields in some
 * format. It reads no further than that line. The lines above it are then read in that format too,
 * so none is lost.
 *
 * <p>A header that could be prose, as it is a comment or has only spaces between its names, counts
 * once a record bears it out.
 */
public final class Sniffer {
  /** That line must be among this many, blank ones and comments aside. */
  private static final int MAX_LINES = 100;

  private static final int MAX_LINES_PASSED_OVER = 100_000;
  private static final int MAX_CHARACTERS = 8_000_000;
  private static final int MAX_HEADER_LINES = 20;
  private static final Pattern PLAIN_HEADER = Pattern.compile("(?i)\\s*letter value\\s*");

  private final Lines lines;
  private final Wishes wishes;
  private final Row row;
  private final List<Lines.Line> held = new ArrayList<>();
  private final Likeness likeness;
  private final Optional<Header> inherited;
  private List<Header> unconfirmed = List.of();
  private boolean afterPlainLine;

  private Sniffer(Lines lines, Wishes wishes, @Nullable Records before) {
    this.lines = lines;
    this.wishes = wishes;
    row = wishes.row();
    likeness = new Likeness(wishes);
    inherited =
        before instanceof TableRecords table
            ? Optional.of(table.header.inherited())
            : Optional.empty();
  }

  /** Whether the records have a header, which also serves a later file that has none. */
  public static boolean hasHeader(Records records) {
    return records instanceof TableRecords table && !table.header.names().isEmpty();
  }

  /** {@code before} has read the last file with a header, if there was one. */
  public static Records open(InputStream in, Wishes wishes, @Nullable Records before) {
    Lines lines = new Lines(in);
    if (wishes.recordsPath().isPresent()) {
      return new JsonRecords(lines, wishes, false);
    }
    if (wishes.row().fields().length == 0) {
      return new LineRecords(lines, wishes.row());
    }
    Sniffer sniffer = new Sniffer(lines, wishes, before);
    Records records = sniffer.decide();
    lines.replay(sniffer.held);
    return records;
  }

  /**
   * Refuses a record that is no event as it was read, but would be one in a stricter format: an
   * earlier line has then misled the guess. The row's fields are lost.
   */
  public static void refuseOtherFormat(Records records, Wishes wishes) {
    boolean plain = records instanceof PlainRecords;
    boolean loose = plain || records instanceof LogfmtRecords;
    if (!loose && !(records instanceof TableRecords)) {
      return;
    }
    Evidence evidence =
        new Evidence(new Lines.Line(records.line(), records.text(), Lines.End.LINE), wishes);
    String other = "";
    if ((plain || evidence.startsJson())
        && evidence.json() == Evidence.Sign.FIELDS
        && wishes.row().isUsable()) {
      other = "JSON";
    } else if (loose
        && evidence.header().filter(header -> header.separator() != Header.ALIGNED).isPresent()) {
      other = "a table's header";
    } else if (plain && evidence.logfmt() == Evidence.Sign.FIELDS) {
      other = "logfmt";
    }
    if (!other.isEmpty()) {
      throw records.errorAt(
          0,
          "this line is "
              + other
              + ", but earlier ones are "
              + (plain ? "plain" : loose ? "logfmt" : "a table"),
          "a file has one format: cut off the lines above, or read all as text with --match");
    }
  }

  private Records decide() {
    int most = wishes.passesOver() ? MAX_LINES_PASSED_OVER : MAX_LINES;
    long characters = 0;
    while (likeness.lines() < most && characters < MAX_CHARACTERS && lines.nextPiece()) {
      if (!lines.isBlank()) {
        Lines.Line line = lines.current();
        held.add(line);
        characters += line.text().length();
        Optional<Records> told = tell(line, lines.isComment());
        if (told.isPresent()) {
          return told.get();
        }
      }
    }
    return unconfirmed.isEmpty()
            || likeness.hasJsonLine()
            || (likeness.lines() > 0 && unconfirmed.get(0).isComment() && !likeness.isLikeTable())
        ? likeness.bestGuess(lines)
        : table(unconfirmed.get(0));
  }

  private Optional<Records> tell(Lines.Line line, boolean comment) {
    Evidence evidence = new Evidence(line, wishes);
    Evidence.Sign json = comment ? Evidence.Sign.NONE : evidence.json();
    if (json == Evidence.Sign.FIELDS || (!wishes.passesOver() && evidence.startsJson())) {
      boolean isPair =
          !evidence.startsJson()
              && line.text().contains("={")
              && evidence.logfmt() == Evidence.Sign.FIELDS;
      return Optional.of(
          isPair
              ? new LogfmtRecords(lines, row)
              : new JsonRecords(lines, wishes, !evidence.startsJson()));
    }
    if (line.ending() == Lines.End.MORE) {
      throw Lines.tooLong(line.number());
    }
    if (wishes.allowPlainLines() && PLAIN_HEADER.matcher(line.text()).matches()) {
      return Optional.of(new PlainRecords(lines, wishes, line.number()));
    }
    Optional<Header> header =
        evidence.startsJson()
            ? Optional.empty()
            : (comment ? evidence : new Evidence(withRestOfQuote(line), wishes)).header();
    if (header.isPresent() && !comment && header.get().separator() != Header.ALIGNED) {
      return Optional.of(table(header.get()));
    }
    Optional<Header> confirmed = comment ? Optional.empty() : confirmedBy(evidence);
    if (confirmed.isPresent()) {
      return Optional.of(table(confirmed.get()));
    }
    Evidence.Sign plain = evidence.plain();
    // One plain line is too little if its letter could be any word, or a header is still in
    // question.
    if (plain != Evidence.Sign.NONE
        && (afterPlainLine || (plain == Evidence.Sign.FIELDS && unconfirmed.isEmpty()))) {
      return Optional.of(new PlainRecords(lines, wishes, 0));
    }
    header.ifPresent(found -> unconfirmed = found.readings());
    if (comment) {
      return Optional.empty();
    }
    afterPlainLine = plain != Evidence.Sign.NONE;
    Evidence.Sign logfmt = evidence.logfmt();
    if (logfmt == Evidence.Sign.FIELDS) {
      return Optional.of(new LogfmtRecords(lines, row));
    }
    likeness.add(line, json, evidence.startsJson(), logfmt);
    return header.isEmpty() && Evidence.onlyNumbersAreWanted(row) && !evidence.startsJson()
        ? evidence.soleHeaderless().map(this::table)
        : Optional.empty();
  }

  /** The reading that the line fills exactly, or else one of which it is a plausible record. */
  private Optional<Header> confirmedBy(Evidence evidence) {
    return unconfirmed.stream()
        .filter(
            header ->
                evidence.fills(header)
                    && ((header.separator() != Header.ALIGNED && header.names().size() > 1)
                        || row.isPlausible()))
        .findFirst()
        .or(() -> unconfirmed.stream().filter(evidence::isRecordOf).findFirst())
        .or(() -> inherited.filter(header -> evidence.fills(header) && row.isPlausible()));
  }

  private Records table(Header header) {
    return TableRecords.of(lines, wishes, header);
  }

  /**
   * A spreadsheet may break a quoted column name over several lines. Those are looked at, and put
   * back.
   */
  private Lines.Line withRestOfQuote(Lines.Line line) {
    StringBuilder text = new StringBuilder(line.text());
    List<Lines.Line> ahead = new ArrayList<>();
    while (ahead.size() < MAX_HEADER_LINES && opensQuote(text.toString()) && lines.next()) {
      ahead.add(lines.current());
      text.append('\n').append(lines.text());
    }
    lines.replay(ahead);
    return opensQuote(text.toString())
        ? line
        : new Lines.Line(line.number(), text.toString(), line.ending());
  }

  private static boolean opensQuote(String text) {
    int last = text.lastIndexOf('"');
    return text.length() < MAX_CHARACTERS
        && text.chars().filter(c -> c == '"').count() % 2 == 1
        && (last == 0 || ",;\t|".indexOf(text.charAt(last - 1)) >= 0);
  }
}
