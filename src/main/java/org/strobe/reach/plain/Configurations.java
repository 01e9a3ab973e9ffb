package org.strobe.reach.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.ValueWords;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.strategy.SearchStrategy;

/** The configurations that a flood has seen, in pages that are made on demand. */
final class Configurations {
  private static final Obstacle FULL =
      Obstacle.tooLarge("the reachable values are too many to visit one by one");

  /**
   * One control state's pages, in a table with open addressing: a map with boxed keys takes twice
   * as long.
   */
  private static final class Row {
    final List<Arrival> arrivals = new ArrayList<>();
    @Nullable Page[] table = new Page[2];
    int pages;

    /** Where the page is, or would go. */
    int place(long number) {
      int place = (int) ((number * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & (table.length - 1);
      for (Page page = table[place]; page != null && page.number != number; page = table[place]) {
        place = (place + 1) & (table.length - 1);
      }
      return place;
    }

    void add(Page page) {
      if (2 * ++pages > table.length) {
        List<Page> known = all();
        table = new Page[2 * table.length];
        known.forEach(each -> table[place(each.number)] = each);
      }
      table[place(page.number)] = page;
    }

    List<Page> all() {
      List<Page> all = new ArrayList<>(pages);
      for (Page page : table) {
        if (page != null) {
          all.add(page);
        }
      }
      return all;
    }
  }

  /** The words that one flood and those inside it may still take. */
  static final class Room {
    private final long whole;
    private long taken;

    Room(Budget budget) {
      long ofTheHeap =
          Runtime.getRuntime().maxMemory() / Long.BYTES / SearchStrategy.PLAIN_SHARE_OF_THE_HEAP;
      whole =
          Math.min(
              ofTheHeap,
              Checked.cappedProduct(budget.maxStates(), SearchStrategy.PLAIN_WORDS_A_STATE));
    }

    /** Gives up if the values alone take more pages than there is room for. */
    void requireFor(PeriodicSet values) {
      long pages = 0;
      for (PeriodicSet.Stretch stretch :
          values.max() < whole ? List.<PeriodicSet.Stretch>of() : values.stretches()) {
        pages +=
            (stretch.end() - stretch.first())
                / Math.max(stretch.period(), (long) Page.WORDS * Long.SIZE);
      }
      if (!values.isFinite() || pages > whole / (2 * Page.WORDS + Page.OVERHEAD)) {
        throw FULL.raised();
      }
    }

    boolean isPastTheCaches() {
      return taken > SearchStrategy.PLAIN_WORDS_IN_CACHES;
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final Room room;
  private final boolean traced;
  private long words;

  Configurations(Room room, boolean traced) {
    this.room = room;
    this.traced = traced;
  }

  Page page(int control, long word) {
    Row row = row(control);
    long number = word / Page.WORDS;
    Page page = row.table[row.place(number)];
    if (page == null) {
      page = new Page(control, number);
      row.add(page);
      take(page.size() + Page.OVERHEAD);
    }
    return page;
  }

  void see(Page page, int offset, long bits, Arrival arrival) {
    if (traced && arrival.number < 0) {
      List<Arrival> arrivals = row(page.control).arrivals;
      arrival.number = arrivals.size();
      arrivals.add(arrival);
      take(Page.OVERHEAD);
    }
    int size = page.size();
    page.see(offset, bits, traced ? arrival.number : 0);
    take(page.size() - size);
  }

  long seen(int control, long word) {
    Row row = row(control);
    Page page = row.table[row.place(word / Page.WORDS)];
    return page == null ? 0 : page.seen((int) (word % Page.WORDS));
  }

  boolean hasSome(int control) {
    return row(control).pages > 0;
  }

  /** For a configuration that was seen while tracing. */
  Arrival arrival(int control, long value) {
    long word = value / Long.SIZE;
    return row(control)
        .arrivals
        .get(page(control, word).arrival((int) (word % Page.WORDS), (int) (value % Long.SIZE)));
  }

  PeriodicSet values(int control) {
    ValueWords values = new ValueWords();
    List<Page> pages = row(control).all();
    pages.sort(Comparator.comparingLong(page -> page.number));
    for (Page page : pages) {
      for (int offset = 0; offset < Page.WORDS; offset++) {
        values.append(page.number * Page.WORDS + offset, page.seen(offset));
      }
    }
    return values.build();
  }

  void clear() {
    rows.clear();
    take(-words);
  }

  private Row row(int control) {
    while (rows.size() <= control) {
      rows.add(new Row());
    }
    return rows.get(control);
  }

  private void take(long more) {
    words += more;
    room.taken += more;
    if (room.taken > room.whole) {
      throw FULL.raised();
    }
  }
}
