package org.strobe.watch;

import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strobe.event.EventLine;
import org.strobe.event.EventReader;
import org.strobe.event.Miss;
import org.strobe.graph.Domain;
import org.strobe.log.LogException;
import org.strobe.log.NameTable;
import org.strobe.log.Records;
import org.strobe.log.format.MapRecords;
import org.strobe.log.format.Sniffer;
import org.strobe.log.format.Wishes;
import org.strobe.source.Unicode;

/**
 * Reads the files of a log into events. Every record is an event, or is counted as passed over, or
 * is a {@link LogException}. For one thread.
 */
public final class LogReading {
  private static final String SKIP_HELP = "--skip-other passes over such records";

  private final Handling handling;
  private final Consumer<String> warnings;
  private final EventReader events;
  private final EventTaker taker;
  private final PassedOver passedOver = new PassedOver();
  private final Wishes wishes;

  private String file = "";
  private int files;
  private @Nullable Records lastWithHeader;

  /** {@code warnings} takes texts that are ready for people. */
  public LogReading(
      List<EventLine> lines,
      List<String> alphabet,
      Domain domain,
      Handling handling,
      EventTaker taker,
      Consumer<String> warnings) {
    this.handling = handling;
    this.taker = taker;
    this.warnings = warnings;
    events = new EventReader(lines, alphabet, domain);
    boolean passesOver =
        handling.skipOther() || lines.stream().allMatch(line -> !line.conditions().isEmpty());
    wishes =
        new Wishes(
            events.row(),
            NameTable.of(domain.named(alphabet)),
            domain.open().isPresent(),
            passesOver,
            handling.recordsPath(),
            this::warn);
  }

  /** Reads the log's next file. It does not close the stream. */
  public void read(String name, InputStream in) {
    begin(name);
    Records records = Sniffer.open(in, wishes, lastWithHeader);
    lastWithHeader = Sniffer.hasHeader(records) ? records : lastWithHeader;
    follow(records);
  }

  /** Reads records that the caller has parsed, as the log's next file. */
  public void read(String name, Iterator<? extends Map<String, ?>> records) {
    begin(name);
    follow(new MapRecords(records, events.row()));
  }

  /**
   * Warns if most records were passed over, or there were no events. {@code soThat} ends the
   * sentence about that.
   */
  public void finish(long eventCount, String soThat) {
    passedOver
        .warning(eventCount, soThat)
        .ifPresent(
            text ->
                warnings.accept(
                    Unicode.printable(files == 1 ? file : "strobe") + ": warning: " + text));
  }

  public long passedOver() {
    return passedOver.count();
  }

  private void begin(String name) {
    file = name;
    files++;
    taker.beginFile(name);
  }

  private void follow(Records records) {
    boolean open = handling.open();
    try {
      while (records.next()) {
        if (records.role() != Records.Role.DATA) {
          takeRemark(records);
        } else if (open && records.mayBeCut()) {
          takeUnlessCut(records);
        } else {
          take(records);
        }
      }
    } catch (LogException error) {
      if (!open || !error.isCut()) {
        throw error;
      }
      passOverCut(error);
    }
  }

  private void take(Records records) {
    EventReader.Found found = events.read(records);
    if (found == EventReader.Found.EVENT) {
      taker.take(events, records);
    } else {
      passOver(records, found);
    }
  }

  private void passOver(Records records, EventReader.Found found) {
    if (found == EventReader.Found.UNFIT && !handling.skipOther()) {
      LogException misfit = events.misfit(records);
      Sniffer.refuseOtherFormat(records, wishes);
      throw misfit.saying(
          misfit.reason(), misfit.help().isEmpty() ? SKIP_HELP : misfit.help() + "; " + SKIP_HELP);
    }
    if (passedOver.isSampling()) {
      passedOver.explain(events.miss(records, found), file + ":" + records.line());
      Sniffer.refuseOtherFormat(records, wishes);
    }
    passedOver.add(false);
  }

  private void takeRemark(Records records) {
    boolean title = records.role() == Records.Role.TITLE;
    if (!readsAsEvent(records)) {
      count(
          true,
          title ? "it stands above the header" : "it is a comment or a heading",
          records.line());
    } else if (title) {
      throw records.errorAt(
          0,
          "this line reads like a record, but stands above the header",
          "move the header to the top; sort, for one, moves it among the records");
    } else {
      taker.take(events, records);
    }
  }

  private void takeUnlessCut(Records records) {
    if (!readsAsEvent(records) || !taker.takeIfSafe(events, records)) {
      passOverCut(records.errorAt(records.text().length(), "", ""));
    }
  }

  private boolean readsAsEvent(Records records) {
    try {
      if (events.read(records) != EventReader.Found.EVENT) {
        return false;
      }
      taker.valueOf(events, records);
      return true;
    } catch (LogException unreadable) {
      return false;
    }
  }

  private void passOverCut(LogException place) {
    warn(
        place.saying(
            "the log ends inside this record, so it is passed over",
            "without --open it is taken to be whole"));
    count(false, "the log ends inside it", place.line());
  }

  private void count(boolean isRemark, String reason, long line) {
    if (passedOver.isSampling()) {
      passedOver.explain(Miss.of(reason), file + ":" + line);
    }
    passedOver.add(isRemark);
  }

  private void warn(LogException doubt) {
    warnings.accept(doubt.render(file, false));
  }
}
